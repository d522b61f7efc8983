// Graphs that come in by drop, paste or picker, and go out as files. The server reads and writes every format.

import { listDrafts, newDraftId, saveDraft } from "../net/drafts.js";
import { resolve, toBase64 } from "../net/sources.js";
import { dataAt, find } from "./dom.js";

/** @import { Graph } from "../model/graph.js" */
/** @import { Actions } from "./controls.js" */
/** @import { Shell } from "./shell.js" */

/** Below the server's limit on a message, once base64 has added a third. */
const MOST_MEGABYTES = 20;

/** Hands the user a file. @param {string} name @param {BlobPart} content */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A name for a file about the instance on show. @param {string} extension */
export function fileName(extension) {
  const stem = (find("#title").textContent ?? "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-");
  return `${stem?.slice(0, 60) ?? "graph"}.${extension}`;
}

export class Files {
  #shell;

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    const picker = /** @type {HTMLInputElement} */ (find("#picker"));
    const pasted = /** @type {HTMLTextAreaElement} */ (find("#pasted"));
    /** @type {Actions} */
    this.actions = {
      "pick-file": () => picker.click(),
      "open-text": () => this.#import([new File([pasted.value], "the pasted text")]),
    };
    picker.addEventListener("change", () => {
      this.#import([...(picker.files ?? [])]);
      picker.value = "";
    });
    document.addEventListener("click", (event) => {
      const format = dataAt(event, "format");
      if (format !== null) this.#save(format).catch(shell.report);
    });
    document.addEventListener("paste", ({ target, clipboardData }) => {
      if (!clipboardData || (target instanceof Element && target.closest("input, textarea"))) return;
      const text = clipboardData.getData("text/plain");
      // A spreadsheet puts a picture of its cells on the clipboard as well as their text.
      this.#import(text.trim() ? [new File([text], "the pasted text")] : [...clipboardData.files]);
    });
    document.addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.add("dropping");
    });
    document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
    document.addEventListener("drop", (event) => {
      document.body.classList.remove("dropping");
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.#import([...event.dataTransfer.files]);
    });
  }

  /** The graph becomes a draft of its own, so what was on show is never overwritten. @param {File[]} files */
  async #import(files) {
    if (files.length === 0) return;
    const shell = this.#shell;
    find("#problem").hidden = true;
    try {
      if (files.reduce((size, file) => size + file.size, 0) > MOST_MEGABYTES * 2 ** 20) {
        throw new Error(`the page opens up to ${MOST_MEGABYTES} MB; the command line takes larger files`);
      }
      const contents = await Promise.all(
        files.map(async (file) => ({ name: file.name, data: toBase64(new Uint8Array(await file.arrayBuffer())) })),
      );
      const reply = await shell.busy("Reading the graph…", shell.connection.ask({ type: "read", files: contents }));
      const { graph, warnings } = /** @type {{graph: Graph, warnings: string[]}} */ (reply);
      const text = JSON.stringify(graph);
      const draft = (await listDrafts()).find((old) => old.text === text)?.id ?? newDraftId();
      const problems = warnings.map((warning) => new Error(warning));
      await saveDraft(draft, graph).catch((error) => problems.push(error));
      await shell.choose({ draft }, true);
      for (const problem of problems) shell.report(problem);
    } catch (error) {
      shell.report(error);
    }
  }

  /** @param {string} format */
  async #save(format) {
    const { source, connection } = this.#shell;
    if (!source) return;
    const reply = await connection.ask({ type: "write", source: await resolve(source), format });
    download(fileName(format), /** @type {{text: string}} */ (reply).text);
  }
}

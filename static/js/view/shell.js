// What every page has around its content: the connection, notices, the example picker, the theme and the URL.

import { ALGORITHMS } from "../model/algorithms.js";
import { readSource, withSource, writeSource } from "../model/link.js";
import { Abandoned, Connection } from "../net/connection.js";
import { portable } from "../net/sources.js";
import { asSentence } from "../words/names.js";
import { dataAt, find } from "./dom.js";
import { Files } from "./files.js";
import { Gallery } from "./gallery.js";
import { manageTheme } from "./theme.js";

/** @import { Source } from "../model/link.js" */
/** @import { Feed } from "../net/feed.js" */
/** @import { Actions } from "./controls.js" */

/** Browsers refuse very frequent changes to the URL. */
const LINK_INTERVAL_MS = 350;

export class Shell {
  connection = new Connection(`${location.protocol === "https:" ? "wss" : "ws"}://${location.host}/ws`);
  /** The pointed-at vertex, core or set. @type {string | null} */
  pointed = null;
  /** @type {Node | null} */
  pointedElement = null;
  #page;
  #frame = 0;
  #lastFrame = 0;
  #linkTimer = 0;
  #waits = 0;
  /** @type {URLSearchParams | null} */
  #link = null;
  /** The instance on show. @type {Source | null} */
  source = null;
  #gallery;

  /**
   * @param {object} page
   * @param {(source: Source, query: URLSearchParams) => Promise<void>} page.open Shows what a link names.
   * @param {(ms: number) => boolean} page.frame Lets time pass and draws; true if it wants another frame.
   * @param {boolean} [page.edits] Whether the page changes drafts. The others put a draft's graph in their link.
   */
  constructor(page) {
    this.#page = page;
    this.#gallery = new Gallery(this);
    const files = new Files(this);
    const showModal = (/** @type {string} */ id) => /** @type {HTMLDialogElement} */ (find(id)).showModal();
    /** @type {Actions} */
    this.actions = {
      theme: manageTheme(this.redraw),
      ...this.#gallery.actions,
      ...files.actions,
      save: () => showModal("#save"),
      help: () => showModal("#help"),
      dismiss: () => this.dismiss(),
    };
    this.connection.watchers.add(() => {
      const notice = find("#connection");
      notice.hidden = this.connection.online;
      notice.textContent = this.connection.online
        ? ""
        : "The connection to moatviz is lost. Reconnecting; your place is kept.";
      this.redraw();
    });
    document.addEventListener("pointerover", (event) => {
      const ref = event.pointerType === "touch" ? null : dataAt(event, "ref");
      if (ref !== this.pointed) this.redraw();
      this.pointed = ref;
      this.pointedElement = event.target instanceof Node ? event.target : null;
    });
    document.addEventListener("click", (event) => {
      // A click on a dialog itself is on its backdrop.
      if (event.target instanceof HTMLDialogElement && !isInside(event, event.target)) event.target.close();
    });
    for (const select of document.querySelectorAll("select")) {
      if (!select.matches(".algorithm")) continue;
      select.append(...Object.entries(ALGORITHMS).map(([value, { name }]) => new Option(name, value)));
      select.addEventListener("change", () => this.change(select.name, select.value));
    }
    addEventListener("popstate", () => this.openLink());
  }

  /** Draws at the next frame, however often it is asked. */
  redraw = () => {
    this.#frame ||= requestAnimationFrame((now) => {
      // A hidden tab gets no frames, and should not leap ahead when it returns.
      const ms = this.#lastFrame ? Math.min(now - this.#lastFrame, 100) : 16;
      const more = this.#page.frame(ms);
      this.#frame = 0;
      this.#lastFrame = more ? now : 0;
      if (more) this.redraw();
    });
  };

  /** @param {unknown} problem An error or a message. */
  report = (problem) => {
    if (problem instanceof Abandoned) return;
    const text = problem instanceof Error ? asSentence(problem.message) : String(problem);
    const [notice, message] = [find("#problem"), find("#problem span")];
    // A modal dialog would cover the notice.
    const host = document.querySelector("dialog[open] .notices") ?? find("body > .notices");
    if (notice.parentElement !== host) notice.hidden = true;
    host.append(notice);
    if (notice.hidden) message.textContent = text;
    else if (!message.textContent?.includes(text)) message.append(` ${text}`);
    notice.hidden = false;
  };

  /** Says what the page is waiting for, if that takes long enough to notice. @template T @param {string} what @param {Promise<T>} work */
  async busy(what, work) {
    const notice = find("#busy");
    this.#waits++;
    const timer = setTimeout(() => Object.assign(notice, { textContent: what, hidden: false }), 400);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
      if (--this.#waits === 0) notice.hidden = true;
    }
  }

  /** For the page's players. */
  listener = { changed: this.redraw, failed: this.report };

  /** Closes the notice or the dialog, whichever is in front. It reports whether there was one. */
  dismiss() {
    const dialog = /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog[open]"));
    const notice = find("#problem");
    const any = dialog !== null || !notice.hidden;
    if (dialog && (notice.hidden || !dialog.contains(notice))) dialog.close();
    else notice.hidden = true;
    return any;
  }

  /** Opens what the URL names. If that fails on a blank page, it says why and opens the default. */
  async openLink() {
    this.#dropLink();
    const query = new URLSearchParams(location.search);
    /** @type {string[]} */
    const problems = [];
    const hasFile = "file" in document.body.dataset;
    const opened = await this.#open(readSource(query, hasFile, problems), query);
    for (const problem of problems) this.report(problem);
    if (opened || document.body.dataset.ready) return;
    await this.#open(readSource(new URLSearchParams(), hasFile, []), new URLSearchParams());
  }

  /** Puts the page's state in the URL: at once, or soon if it has just done so. @param {URLSearchParams} query */
  remember(query) {
    this.#link = query;
    this.#carryOver(query);
    if (this.#linkTimer || `?${query}` === location.search) return;
    history.replaceState(null, "", `?${query}`);
    this.#linkTimer = setTimeout(() => {
      this.#linkTimer = 0;
      if (this.#link) this.remember(this.#link);
    }, LINK_INTERVAL_MS);
  }

  /**
   * Names the instance on show, and says what went wrong in opening it.
   * @param {Source} source @param {Feed[]} feeds Its runs. @param {string[]} problems @param {string} [name]
   */
  present(source, feeds, problems, name = feeds[0].run.header.name) {
    for (const problem of problems) this.report(problem);
    for (const feed of feeds) {
      for (const warning of feed.opened.warnings) this.report(new Error(warning));
      feed.onStale = (cause) => {
        this.report(`The server came back without this run (${cause.message}).`);
        this.#open(source, withSource(this.#link ?? new URLSearchParams(), source));
      };
    }
    this.source = source;
    this.#gallery.present(source, name);
    document.body.dataset.ready = "true";
  }

  /** Points the other views at this instance, and those that play one run at its step too. @param {URLSearchParams} query */
  #carryOver(query) {
    if (!this.source) return;
    for (const link of document.querySelectorAll(".views a")) {
      const carried = writeSource(this.source);
      const oneRun = link.hasAttribute("data-one-run") && document.querySelector(".views [aria-current][data-one-run]");
      for (const [key, value] of query) if (oneRun && ["algorithm", "step"].includes(key)) carried.set(key, value);
      Object.assign(link, { search: String(link.hasAttribute("aria-current") ? query : carried) });
    }
  }

  #dropLink() {
    clearTimeout(this.#linkTimer);
    this.#linkTimer = 0;
    this.#link = null;
  }

  /** @param {Source} source @param {boolean} newEntry Whether Back should return to what is on show now. */
  choose(source, newEntry) {
    /** @type {HTMLDialogElement | null} */ (document.querySelector("dialog[open]"))?.close();
    find("#problem").hidden = true;
    if (newEntry && this.#link) {
      history.replaceState(null, "", `?${this.#link}`);
      history.pushState(null, "", `?${this.#link}`);
    }
    const query = withSource(this.#link ?? new URLSearchParams(), source);
    return this.#open(source, query);
  }

  /** Opens the instance on show again, from its start, with one parameter changed. @param {string} key @param {string} value */
  change(key, value) {
    if (!this.source || !this.#link) return;
    const query = withSource(this.#link, this.source);
    query.set(key, value);
    this.#open(this.source, query);
  }

  /** @param {Source} source @param {URLSearchParams} query @returns {Promise<boolean>} False if it failed. */
  async #open(source, query) {
    try {
      await this.busy(
        "Solving and laying out…",
        this.#page.open(this.#page.edits ? source : await portable(source), query),
      );
    } catch (error) {
      this.report(error);
      return error instanceof Abandoned;
    }
    return true;
  }
}

/** @param {MouseEvent} event @param {Element} element */
function isInside({ clientX, clientY }, element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
}

// Takes the place of net/connection.js in an exported page, and answers from the page's own data.

import { stored } from "./stored.js";

/** @import { Request } from "../net/connection.js" */
/** @import { StoredRun } from "./stored.js" */

export { Abandoned, Unsuited } from "../net/connection.js";

const NEEDS_SERVER = "this file holds the runs of one graph, and anything else needs the moatviz server";

export class Connection {
  online = true;
  /** Never called, as there is nothing to drop. @type {Set<() => void>} */
  watchers = new Set();
  /** Never called, as there is no news. @type {Set<unknown>} */
  listeners = new Set();
  /** @type {Map<unknown, StoredRun>} */
  #runs = new Map();

  /** @param {Request} request @returns {Promise<unknown>} */
  async ask({ type, run: name, source, algorithm, polish, whole, phase }) {
    if (type === "open" && Object(source).file) {
      const run = stored.runs[String(algorithm)];
      if (!run) throw new Error("this file has no room for that algorithm's run, which needs the moatviz server");
      if (whole && run.opened.shown) throw new Error("a layout of the whole graph needs the moatviz server");
      this.#runs.set(name, run);
      const { polished, ...plain } = run.opened.result;
      return { type: "opened", ...run.opened, result: polish ? { ...plain, polished } : plain };
    }
    if (type === "close") {
      this.#runs.delete(name);
      return { type: "closed" };
    }
    const run = this.#runs.get(name);
    if (run && type === "phase") return { type, phase, events: run.phases[Number(phase) - 1] };
    if (run && type === "diagrams") return { type, phase, ...run.diagrams[Number(phase) - 1] };
    if (run?.proof && type === "proof") return { type, proof: run.proof };
    throw new Error(NEEDS_SERVER);
  }

  /** No request is ever left waiting. */
  abandon() {}
}

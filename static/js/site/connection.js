// Takes the place of net/connection.js on the static site, and answers from the replies that were stored with it.

import { dataNamed } from "./data.js";
import { nearestLambda, nearestPartial, needsServer, quotaIn, resultOf, runIn } from "./replies.js";

/** @import { Request } from "../net/connection.js" */
/** @import { StoredGraph, StoredRun } from "./replies.js" */

/** @typedef {{example?: string, family?: string, n?: number, seed?: number, suit?: string, lambda?: string}} Source */

export { Abandoned, Unsuited } from "../net/connection.js";

/** What the user was trying to do, by the type of the request. @type {Record<string, string | undefined>} */
const WISHES = {
  preview: "a graph of your own",
  write: "saving the graph as a file",
  table: "saving the answer as a table",
  export: "saving a picture",
  host: "a room",
  join: "a room",
};

/** @param {Source} source @returns {Promise<StoredGraph>} */
async function graphOf({ example, family, n, seed }) {
  // As in the Go package site.
  const name = ["graph", example ?? family, n, seed].filter((part) => part !== undefined).join("-");
  if (!example && !family) throw needsServer("a graph of your own");
  const stored = /** @type {string[]} */ (await dataNamed("graphs"));
  if (!stored.includes(name)) throw needsServer("this graph");
  return /** @type {StoredGraph} */ (await dataNamed(name));
}

/** The Quota view has only the graphs as they are. @param {Source} source */
function unchangedGraphOf(source) {
  if (source.suit) throw needsServer("this view of the changed graph");
  return graphOf(source);
}

/** The reply names its λ, which is the nearest one that is stored. @param {Source} source @param {string[]} algorithms */
async function resultsOf(source, algorithms) {
  if (source.example === "figure1" && !source.lambda && !source.suit) {
    // Compare asks for every size, whose own files would be most of the site.
    const results = Object(await dataNamed("figure1-results"))[String(source.n)] ?? {};
    if (algorithms.every((name) => name in results)) return { results };
  }
  const graph = await unchangedGraphOf(source);
  const lambda = source.lambda && (nearestLambda(graph, algorithms, source.lambda) ?? source.lambda);
  return { lambda, results: resultsIn(graph, algorithms, { lambda }) };
}

/** @param {StoredGraph} graph @param {string[]} algorithms @param {{suit?: string, lambda?: string}} changes */
const resultsIn = (graph, algorithms, { suit, lambda }) =>
  Object.fromEntries(
    algorithms.map((algorithm) => [algorithm, resultOf(runIn(graph, { algorithm, suit, lambda }), false)]),
  );

export class Connection {
  online = true;
  /** Never called, as there is nothing to drop. @type {Set<() => void>} */
  watchers = new Set();
  /** Never called, as there is no news. @type {Set<unknown>} */
  listeners = new Set();
  /** @type {Map<unknown, {graph: StoredGraph, run: StoredRun}>} */
  #runs = new Map();

  /** @param {Request} request @returns {Promise<unknown>} */
  async ask(request) {
    const source = /** @type {Source} */ (request.source ?? {});
    const algorithms = /** @type {string[]} */ (request.algorithms);
    const open = this.#runs.get(request.run);
    switch (request.type) {
      case "open": {
        const graph = await graphOf(source);
        const threshold = /** @type {string | undefined} */ (request.threshold);
        const run = runIn(graph, { ...source, algorithm: String(request.algorithm), threshold });
        this.#runs.set(request.run, { graph, run });
        return { ...run.opened, result: resultOf(run, request.polish) };
      }
      case "close":
        return this.#runs.delete(request.run);
      case "phase":
        return open?.run.phases[Number(request.phase) - 1];
      case "diagrams":
        return open?.run.diagrams[Number(request.phase) - 1];
      case "proof":
        return open?.run.proof;
      case "results":
        return open ? { results: resultsIn(open.graph, algorithms, open.run) } : resultsOf(source, algorithms);
      case "read":
        return quotaIn(await unchangedGraphOf(source)).read;
      case "sweep":
        return quotaIn(await unchangedGraphOf(source)).sweep;
      case "partial":
        return nearestPartial(await unchangedGraphOf(source), String(request.problem), String(request.limit));
      default:
        throw needsServer(WISHES[request.type] ?? "this");
    }
  }

  /** A request is never left waiting for long. */
  abandon() {}
}

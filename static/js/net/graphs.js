// Instances as the server reads them out for the editor and the λ explorer.

/** @import { Graph } from "../model/graph.js" */
/** @import { Connection } from "./connection.js" */

/** @typedef {{graph: Graph, warnings: string[]}} Read */

/** @param {Connection} connection @param {Record<string, unknown>} request */
export const readGraph = (connection, request) =>
  /** @type {Promise<Read>} */ (connection.ask({ type: "read", ...request }));

/** The same graph, with positions from Graphviz. @param {Connection} connection @param {Graph} graph */
export const laidOut = (connection, graph) =>
  readGraph(connection, { source: { instance: JSON.stringify(graph) }, layout: true });

/** A large graph is read without positions, since a run shows only part of it. @param {Connection} connection @param {Read} read */
export const placed = async (connection, read) => ("x" in read.graph.nodes[0] ? read : laidOut(connection, read.graph));

// An event in a few words, for the log and the scrubber, and its line of pseudocode.

import { momentAt } from "../model/moment.js";
import { byKind, isCall, isReturn } from "../model/timeline.js";
import { count, namesAt, number, say, symbol } from "./names.js";
import { signature } from "./tree.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { ByKind, TimelineEvent } from "../model/timeline.js" */
/** @import { Names, Phrase } from "./names.js" */

/** @type {ByKind<Names, Phrase>} */
const labels = {
  run: () => say`The problem`,
  phase_start: (e) => say`Start with ${count(e.components.length, "component")}`,
  grow: (e) => say`Grow to ${symbol("τ")} = ${number(e.to)}, dual ${number(e.dual)}`,
  deactivate: (e, the) => say`${the.moats(e.sets)} ${e.sets.length === 1 ? "stops" : "stop"}`,
  tight: (e, the) =>
    say`${the.vertex(e.vertex)} is tight: ${e.root ? "next to the root's tree" : e.star ? "(⋆) holds" : "(⋆) fails"}`,
  merge: (e, the) => say`Merge at ${the.vertex(e.vertex)} into ${the.set(e.set)}`,
  core: (e, the) => say`The core of ${the.set(e.set)} is ${the.core(e.core)}`,
  fst_call: signature,
  cvtx_call: signature,
  aux_graph: (e) => say`${symbol("H", "S")} has ${count(e.nodes.length, "node")}`,
  path: (e) => say`Path of ${count(e.nodes.length, "node")}, auxiliary cost ${number(e.cost)}`,
  buy: (e, the) => {
    if (e.vertices.length) return say`Buy ${the.vertices(e.vertices)} for ${number(e.cost)}`;
    return e.cores.length ? say`Connect ${the.cores(e.cores)}` : say`Add an edge`;
  },
  charge: (e, the) => say`Charge ${number(e.amount)} to ${the.core(e.core)} (${e.part})`,
  cvtx_return: () => say`CVtx returns`,
  fst_return: (e) => say`FST returns, Φ = ${number(e.charge)}`,
  absorb: (e, the) => say`Absorb ${the.core(e.core)}`,
  mr_tight: (e, the) => say`${the.vertex(e.vertex)} is tight${e.root ? ", next to the root's component" : ""}`,
  mr_merge: (e, the) => say`Merge at ${the.vertex(e.vertex)} into ${the.set(e.set)}`,
  mr_join: (e, the) => say`${the.moats(e.sets)} ${e.sets.length === 1 ? "joins" : "join"} the root`,
  mr_prune: (e) => say`Prune ${count(e.dropped.length, "vertex", "vertices")}`,
  phase_end: (e) => say`End with dual ${number(e.dual)}`,
  result: (e) =>
    say`${e.unpolished ? "Polished objective" : "Objective"} ${number(e.objective)}, bound ${number(e.lower_bound)}`,
};

/** @type {WeakMap<TimelineEvent[], {labelOf: (event: number) => Phrase, depths: number[]}>} */
const known = new WeakMap();

/** The label of any event in a moment's phase, counted from 1, and each one's depth in the calls.
 * @param {Pick<Moment, "run" | "events" | "position">} moment */
export function entriesOf({ run, events, position }) {
  let entries = known.get(events);
  if (!entries) {
    const the = namesAt(momentAt(run, events, { ...position, event: events.length, t: 1 }));
    let depth = 0;
    const depths = events.map((event) => (isCall(event) ? depth++ : isReturn(event) ? --depth : depth));
    entries = { labelOf: (event) => byKind(labels, events[event - 1], the), depths };
    known.set(events, entries);
  }
  return entries;
}

/** @type {Record<TimelineEvent["kind"], string | null>} */
const lines = {
  run: null,
  phase_start: "start",
  grow: "grow",
  deactivate: "deactivate",
  tight: "tight",
  merge: "merge",
  core: "core",
  fst_call: "fst",
  cvtx_call: "cvtx",
  aux_graph: "aux",
  path: "path",
  buy: "buy",
  charge: "charge",
  cvtx_return: "return",
  fst_return: "return",
  absorb: "end",
  mr_tight: "tight",
  mr_merge: "merge",
  mr_join: "join",
  mr_prune: "prune",
  phase_end: "end",
  result: "result",
};

/** The line to light. A call lights its call site, as a debugger does. @param {Moment} moment */
export function lineOf({ event, call, state, run }) {
  const within = "parent" in event ? state.calls[event.parent - 1] : call;
  if (within) return { procedure: within.entry.kind === "fst_call" ? "fst" : "cvtx", line: lines[event.kind] };
  if (event.kind === "result" && event.unpolished) return { procedure: "polish", line: "result" };
  const last = event.kind === "phase_end" && event.outcome === "exhausted";
  return { procedure: run.header.algorithm, line: "call" in event ? "build" : last ? "result" : lines[event.kind] };
}

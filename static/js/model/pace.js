// How much time, and how much of the scrubber, each event gets.

import { parse, share, sub } from "./rational.js";

/** @import { TimelineEvent } from "./timeline.js" */

/**
 * @typedef {object} Beat
 * @property {boolean} key False for bookkeeping, which playback passes over unless asked not to.
 * @property {number} motion Milliseconds of animation at normal speed.
 * @property {number} hold Milliseconds to read the sentence afterwards.
 * @property {number} from Where the event's stretch of the phase begins, from 0 to 1.
 * @property {number} to
 */

/** @type {WeakMap<TimelineEvent[], Beat[]>} */
const known = new WeakMap();

/** @param {TimelineEvent[]} events @returns {Beat[]} */
export function beatsOf(events) {
  let beats = known.get(events);
  if (!beats) {
    beats = measure(events);
    known.set(events, beats);
  }
  return beats;
}

/** @param {TimelineEvent[]} events @returns {Beat[]} */
function measure(events) {
  const last = events[events.length - 1];
  let total = 0;
  const beats = events.map((event, i) => {
    const key = isKey(event, events[i - 1], events[i + 1]);
    let [motion, hold, width] = key ? [500, 2200, 2] : [250, 1500, 0.5];
    if (event.kind === "grow" && last.kind === "phase_end") {
      const part = Math.sqrt(share(sub(parse(event.to), parse(event.from)), parse(last.time)));
      [motion, hold, width] = [900 + 2600 * part, 500, 3 + 14 * part];
    } else if (event.kind === "phase_end") {
      [motion, hold, width] = [1500, 2400, 4];
    } else if (event.kind === "tight") {
      hold = 3200;
    }
    total += width;
    return { key, motion, hold, from: total - width, to: total };
  });
  return beats.map((beat) => ({ ...beat, from: beat.from / total, to: beat.to / total }));
}

/** @param {TimelineEvent} event @param {TimelineEvent | undefined} before @param {TimelineEvent | undefined} after */
function isKey(event, before, after) {
  /** A path is worth a look if it crosses something. @param {TimelineEvent | undefined} e */
  const crosses = (e) => e?.kind === "path" && e.nodes.length > 2;
  /** @param {TimelineEvent | undefined} e */
  const hasSuper = (e) => e?.kind === "aux_graph" && e.nodes.some((node) => node.role === "super");
  switch (event.kind) {
    case "fst_return":
    case "cvtx_return":
      return false;
    case "charge":
      return event.part === "C3";
    case "cvtx_call":
      return event.level > 0;
    case "aux_graph":
      return crosses(after) || (hasSuper(event) && before?.kind === "fst_call");
    case "path":
      return crosses(event) || (hasSuper(before) && event.nodes.length > 1);
    default:
      return true;
  }
}

/** How far through its phase a position is, from 0 to 1. @param {Beat[]} beats @param {{event: number, t: number}} at */
export function progressOf(beats, { event, t }) {
  const { from, to } = beats[event - 1];
  return from + (to - from) * t;
}

/**
 * The inverse of progressOf. Within `snap` of an event's mark it gives that event, complete.
 * @param {Beat[]} beats @param {number} progress @param {number} snap
 */
export function placeAt(beats, progress, snap) {
  const found = beats.findIndex((beat) => progress <= beat.to);
  const i = found < 0 ? beats.length - 1 : found;
  const { from, to } = beats[i];
  if (to - progress <= snap && to - progress <= progress - from) return { event: i + 1, t: 1 };
  if (progress - from <= snap) return { event: Math.max(i, 1), t: 1 };
  return { event: i + 1, t: Math.min(1, Math.ceil(((progress - from) / (to - from)) * 1000) / 1000) };
}

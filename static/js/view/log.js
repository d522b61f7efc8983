// The events of the current phase; each is a link to its step.

import { momentAt } from "../model/moment.js";
import { isCall, isReturn } from "../model/timeline.js";
import { labelOf } from "../words/labels.js";
import { namesAt, say } from "../words/names.js";
import { h } from "./dom.js";
import { wordsOf } from "./view.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { TimelineEvent } from "../model/timeline.js" */
/** @import { Phrase } from "../words/names.js" */
/** @import { View } from "./view.js" */

/** Rows on either side of the current one. */
const WINDOW = 150;

/** @type {WeakMap<TimelineEvent[], {label: Phrase, depth: number}[]>} */
const known = new WeakMap();

/** Each event of a moment's phase, with its label and its depth in the calls. @param {Moment} moment */
export function entriesOf({ run, events, position }) {
  let entries = known.get(events);
  if (!entries) {
    const the = namesAt(momentAt(run, events, { ...position, event: events.length }));
    let depth = 0;
    entries = events.map((event) => ({
      label: labelOf(event, the),
      depth: isCall(event) ? depth++ : isReturn(event) ? --depth : depth,
    }));
    known.set(events, entries);
  }
  return entries;
}

/** @param {View} view */
export function logOf(view) {
  const { position, run } = view.moment;
  const { phase, event } = position;
  const entries = entriesOf(view.moment);
  const first = Math.max(0, event - 1 - WINDOW);
  const rows = entries.slice(first, event + WINDOW).map(({ label, depth }, i) => {
    const at = first + i + 1;
    const attributes = {
      type: "button",
      tabindex: at === event ? 0 : -1,
      "data-seek": `${phase}.${at}`,
      "--depth": depth,
    };
    return h(
      "li",
      { key: at, class: at > event && "ahead", "aria-current": at === event && "step" },
      h("button", attributes, h("span", { class: "count" }, String(at)), h("span", {}, wordsOf(view, label))),
    );
  });
  /** @param {number} to */
  function link(to) {
    if (to < 0 || to > run.outline.length + 1) return null;
    const name = to === 0 ? say`The problem` : to > run.outline.length ? say`The result` : say`Phase ${to}`;
    const attributes = { type: "button", class: "elsewhere", "data-seek": `${to}.1` };
    return h("button", attributes, to < phase && "← ", wordsOf(view, name), to > phase && " →");
  }
  return [link(phase - 1), h("ol", { key: "events", class: "log" }, rows), link(phase + 1)];
}

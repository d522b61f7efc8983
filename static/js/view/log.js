// The events of the current phase; each is a link to its step.

import { entriesOf } from "../words/labels.js";
import { say } from "../words/names.js";
import { h } from "./dom.js";
import { wordsOf } from "./view.js";

/** @import { View } from "./view.js" */

/** Rows on either side of the current one. */
const WINDOW = 150;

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

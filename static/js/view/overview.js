// What the first panel shows outside the phases: the example's idea before the run, and the phases after it.

import { h } from "./dom.js";
import { amountOf } from "./view.js";

/** @import { View } from "./view.js" */

const MOST_ROWS = 200;
const OUTCOMES = { root: "joins the root", component: "new component", exhausted: "all inactive" };

/** @param {string} description */
export function introductionOf(description) {
  /** @param {string} key */
  const kbd = (key) => h("kbd", {}, key);
  return [
    description && h("p", { class: "idea" }, description),
    h("p", { class: "hint" }, kbd("Space"), " plays the run, and ", kbd("→"), " takes one step."),
    h("p", { class: "hint" }, "Click a vertex at any time to see who loads it."),
  ];
}

/** @param {View} view */
export function summaryOf({ moment: { run } }) {
  const head = h(
    "tr",
    {},
    ["Phase", "τ", "Dual", "Bought", "Outcome"].map((title) => h("th", {}, title)),
  );
  const rows = run.outline.slice(0, MOST_ROWS).map((end) =>
    h(
      "tr",
      { class: end.phase === run.result.best_phase && "best" },
      h("th", { scope: "row" }, h("button", { type: "button", "data-seek": `${end.phase}.1` }, String(end.phase))),
      [end.time, end.dual, end.cost].map((amount) => h("td", {}, amountOf(amount))),
      h("td", {}, OUTCOMES[end.outcome]),
    ),
  );
  const base = run.header.base === "0" ? [] : [", plus the ", amountOf(run.header.base), " that every tree pays,"];
  return [
    h("table", { class: "figures" }, h("thead", {}, head), h("tbody", {}, rows)),
    h(
      "p",
      { class: "hint" },
      `The best dual, phase ${run.result.best_phase}'s`,
      base.length ? base : ",",
      " is the lower bound.",
    ),
  ];
}

// Each core's age against its penalty.

import { ageOf, undrained } from "../model/moment.js";
import { compare, isZero, max, mul, parse, ratio, share } from "../model/rational.js";
import { coreRef } from "../model/refs.js";
import { h } from "./dom.js";
import { amountOf, hueOf, linked, percent, wordsOf } from "./view.js";

/** @import { Core } from "../model/state.js" */
/** @import { View } from "./view.js" */

const MOST_ROWS = 200;

/** @param {View} view */
export function agesOf(view) {
  // The cores that stay active longest come first, and no row moves during a phase.
  const cores = [...view.moment.state.cores.values()].sort((a, b) =>
    a.penalty && b.penalty ? compare(b.penalty, a.penalty) : Number(!b.penalty) - Number(!a.penalty),
  );
  if (cores.length === 0) return [h("p", { class: "empty" }, "This phase has no components.")];
  const head = h("tr", {}, h("th", {}, "Core"), h("th", { colspan: 3 }, "Age, out of its penalty"));
  const rows = cores.slice(0, MOST_ROWS).map((core) => rowOf(view, core));
  return [
    h("table", { class: "bars" }, h("thead", {}, head), h("tbody", {}, rows)),
    cores.length > MOST_ROWS && h("p", { class: "hint" }, `${cores.length - MOST_ROWS} more cores are not listed.`),
  ];
}

/** @param {View} view @param {Core} core */
function rowOf(view, { lead, penalty, stopped }) {
  const { moment, the } = view;
  const age = ageOf(moment, lead);
  // A terminal's bar has no end to reach.
  const full = penalty ?? mul(ratio(2), max(ratio(1), parse(moment.run.outline[moment.position.phase - 1].time)));
  const part = (isZero(full) ? 0 : share(age, full)) * undrained(moment);
  return h(
    "tr",
    { key: lead, class: hueOf(view, lead), ...linked(view, coreRef(lead)) },
    h("th", { scope: "row" }, wordsOf(view, the.core(lead))),
    h("td", { class: "wide" }, h("span", { class: stopped ? "bar stopped" : "bar", "--part": percent(part) })),
    h("td", { class: "age" }, amountOf(age, "age"), " of ", penalty ? amountOf(penalty) : "∞"),
    h("td", { class: "state" }, stopped ? "inactive" : "active"),
  );
}

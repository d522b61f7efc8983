// The bound that each side's present dual gives, over the whole run.

import { Plot, sizeOf } from "../dom/chart.js";
import { h, render } from "../dom/dom.js";
import { startsOf } from "../model/lockstep.js";
import { boundOf, dualOf, undrained } from "../model/moment.js";
import { add, compare, format, max, mul, parse, ratio, ZERO } from "../model/rational.js";
import { onDrag } from "../player/scrubber.js";
import { nameOf } from "../words/comparison.js";
import { SIDES } from "./pair.js";

/** @import { Side } from "../model/lockstep.js" */
/** @import { Moment } from "../model/moment.js" */
/** @import { Rational } from "../model/rational.js" */
/** @import { Datum } from "../dom/chart.js" */
/** @import { Optimum } from "./scoreboard.js" */

/** @typedef {{starts: Rational[], corners: {phase: number, event: number, at: Datum}[]}} Curve */

/** @type {WeakMap<Side, Curve>} */
const known = new WeakMap();

/** A phase whose events are not at hand is drawn straight from its start to its end. @param {Side} side @returns {Curve} */
function curveOf(side) {
  const { run, phases } = side;
  const starts = startsOf(run);
  const corners = run.outline.flatMap(({ phase, time, dual }, i) => {
    /** @param {number} event @param {string} tau @param {string} value */
    const corner = (event, tau, value) => ({
      phase,
      event,
      at: /** @type {Datum} */ ([add(starts[i], parse(tau)), boundOf(run, parse(value))]),
    });
    const bends = phases[i]?.flatMap((e, j) => (e.kind === "grow" ? [corner(j + 1, e.to, e.dual)] : []));
    return [corner(0, "0", "0"), ...(bends ?? [corner(Infinity, time, dual)])];
  });
  return { starts, corners };
}

/** @param {Plot} plot @param {Curve} curve @param {Moment} moment @param {string} side */
function lineOf(plot, { starts, corners }, moment, side) {
  if (corners.length === 0) return null;
  const { phase, event } = moment.position;
  const past = corners.filter((c) => c.phase < phase || (c.phase === phase && c.event < event)).map((c) => c.at);
  if (phase >= 1 && phase < starts.length) {
    const dual = mul(dualOf(moment), ratio(Math.round(undrained(moment) * 100), 100));
    past.push([add(starts[phase - 1], moment.tau), boundOf(moment.run, dual)]);
  }
  const all = corners.map((c) => c.at);
  return h(
    "g",
    { class: side },
    plot.line(all, "curve ahead"),
    plot.line(past, "curve"),
    plot.dot(past.at(-1) ?? all[0], ""),
  );
}

export class DualsChart {
  #root;
  /** @type {Plot | null} */
  #plot = null;

  /** @param {HTMLElement} root @param {(clock: Rational) => void} seek */
  constructor(root, seek) {
    this.#root = root;
    onDrag(root, (across) => {
      if (!this.#plot) return;
      const { size, box, top } = this.#plot;
      const part = Math.max(0, (across * size.width - box.left) / (box.right - box.left));
      seek(mul(top[0], ratio(Math.round(part * 1000), 1000)));
    });
  }

  /** @param {Side[]} sides @param {Moment[]} moments @param {Optimum} optimum */
  draw(sides, moments, optimum) {
    const curves = sides.map((side) => known.get(side) ?? curveOf(side));
    for (const [i, side] of sides.entries()) known.set(side, curves[i]);
    const objectives = sides.map(({ run }) => parse(run.result.objective));
    const end = curves.map(({ starts }) => starts[starts.length - 1]).reduce(max);
    const size = sizeOf(this.#root);
    const wide = size.width > 400;
    const plot = new Plot(size, [compare(end, ZERO) > 0 ? end : ratio(1), objectives.reduce(max)], wide ? 150 : 85);
    this.#plot = plot;

    const levels = sides.flatMap((side, i) => {
      const name = wide ? `${nameOf(side)} ` : "";
      const bound = parse(side.run.result.lower_bound);
      if (side.run.result.search) return [];
      return [
        { value: objectives[i], text: `${name}objective ${format(objectives[i])}`, class: `objective ${SIDES[i]}` },
        { value: bound, text: `${name}bound ${format(bound)}`, class: `bound ${SIDES[i]}` },
      ];
    });
    const best = {
      value: optimum.atMost,
      text: `${optimum.proved ? "optimum" : "best tree"} ${format(optimum.atMost)}`,
      class: "optimum",
    };
    const content = [
      ...[best, ...levels].map((level) => plot.level(level.value, `level ${level.class}`)),
      ...curves.map((curve, i) => lineOf(plot, curve, moments[i], SIDES[i])),
      ...plot.labels([best, ...levels]),
    ];
    render(this.#root, [
      plot.draw("Each side's dual over the run, against the optimum and the objectives", "growth time", content),
    ]);
  }
}

// Optimum ÷ bound on Figure 1 as n grows, from runs that the server makes on request.

import { ALGORITHMS } from "../algorithms/index.js";
import { Plot, sizeOf } from "../dom/chart.js";
import { find, h, render } from "../dom/dom.js";
import { div, max, parse, ratio, rounded } from "../model/rational.js";
import { report } from "../ui/notices.js";
import { SIDES } from "./pair.js";
import { optimumOf } from "./scoreboard.js";

/** @import { Result } from "../model/timeline.js" */
/** @import { Datum } from "../dom/chart.js" */
/** @import { Shell } from "../ui/shell.js" */

const [FIRST, LAST] = [4, 50];

export class RatiosChart {
  /** @type {Map<number, Record<string, Result>>} */
  #results = new Map();
  #started = false;
  #root;
  #shell;

  /** @param {HTMLElement} root @param {Shell} shell */
  constructor(root, shell) {
    this.#root = root;
    this.#shell = shell;
  }

  async #sweep() {
    for (let n = FIRST; n <= LAST; n++) {
      const request = {
        type: "results",
        source: { example: "figure1", n },
        algorithms: ALGORITHMS.map(({ name }) => name),
      };
      const reply = /** @type {{results: Record<string, Result>}} */ (await this.#shell.connection.ask(request));
      // A point is drawn only where the optimum is known.
      if (optimumOf(Object.values(reply.results)).proved) this.#results.set(n, reply.results);
      this.#shell.redraw();
    }
  }

  /** @param {string[]} algorithms Those of the two sides. @param {number} current The n on show. */
  draw(algorithms, current) {
    if (!this.#started) this.#sweep().catch(report);
    this.#started = true;
    const lines = algorithms.map((algorithm) =>
      [...this.#results].map(([n, results]) => {
        const value = div(optimumOf(Object.values(results)).atMost, parse(results[algorithm].lower_bound));
        return /** @type {Datum} */ ([ratio(n), value]);
      }),
    );
    const top = lines
      .flat()
      .map(([, value]) => value)
      .reduce(max, ratio(1));
    const plot = new Plot(sizeOf(this.#root), [ratio(LAST), top], 44);
    const here = lines.map((line) => line.find(([n]) => n.n === BigInt(current)));
    const values = here.flatMap((point, i) => (point ? [" ", h("b", { class: SIDES[i] }, rounded(point[1], 3))] : []));
    render(find("#ratios-here"), values.length ? [`n = ${current}:`, ...values] : []);
    const content = [
      ...lines.map((line, i) => {
        const point = here[i];
        return h(
          "g",
          { class: SIDES[i], "data-points": line.length },
          plot.line(line, "curve"),
          point && plot.dot(point, ""),
        );
      }),
      ...plot.labels(
        lines.flatMap((line, i) =>
          line.slice(-1).map(([, value]) => ({ value, text: rounded(value, 3), class: SIDES[i] })),
        ),
      ),
    ];
    render(this.#root, [plot.draw("Optimum divided by each side's bound, for each size of Figure 1", "n", content)]);
  }
}

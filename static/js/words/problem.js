// Sentences for the two ends of a run: the problem and the result.

import { compare, div, isZero, parse, rounded } from "../model/rational.js";
import { count, number, say, symbol } from "./names.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { Result } from "../model/timeline.js" */
/** @import { Phrase } from "./names.js" */
/** @import { Sentences } from "./sentence.js" */

/** What proves the bound. @param {Result} result @param {Moment["run"]} run @returns {Phrase} */
function witnessOf({ lmp, best_phase }, { outline }) {
  if (lmp) return say`the dual ${symbol("y′")}, worth (${number(lmp.kept)} + ${number(lmp.last)})/2,`;
  return outline.length === 1 ? say`the dual` : say`phase ${best_phase}'s dual`;
}

/** @param {Result} result @param {Moment["run"]} run @returns {Phrase} */
function verdictOf(result, run) {
  const [objective, bound] = [parse(result.objective), parse(result.lower_bound)];
  if (result.search) {
    return result.search.proved
      ? say`a search of ${count(result.search.nodes, "subproblem")} proves that it is optimal`
      : say`this is not proved optimal, as the search reached its work limit, but no tree beats ${number(bound)}`;
  }
  const so =
    compare(objective, bound) === 0
      ? "so it is optimal"
      : isZero(bound)
        ? "which proves nothing here"
        : `so it is within a factor of ${rounded(div(objective, bound), 3)}`;
  return say`by ${witnessOf(result, run)} no tree beats ${number(bound)}, ${so}`;
}

/** @type {Pick<Sentences, "run" | "result">} */
export const problemSentences = {
  run(event, { the }) {
    const must = event.vertices.some((v) => v.terminal) ? " and all the terminals" : "";
    return say`Find the tree through the root ${the.vertex(event.root)}${must} that pays least: a cost for everything
      it holds, and a penalty for each vertex it leaves out.`;
  },

  result(event, { run }) {
    return say`The tree costs ${number(event.cost)} and loses ${number(event.penalty)} in penalties, for an objective of
      ${number(event.objective)}; ${verdictOf(event, run)}.`;
  },
};

// Sentences for the events that only Moss and Rabani's algorithm has.

import { number, say } from "./names.js";

/** @import { Sentences } from "./sentence.js" */

/** @type {Pick<Sentences, "mr_tight" | "mr_merge" | "mr_join" | "mr_prune">} */
export const monotoneSentences = {
  mr_tight({ vertex, sets, root }, { run, the }) {
    const tight = say`${the.vertex(vertex)} is tight, with a load of ${number(run.vertices[vertex].reducedCost)}`;
    if (root) return say`${tight}, and it touches the root's component.`;
    const beside =
      sets.length === 1 ? "the moat beside it takes it in" : `the ${sets.length} moats beside it will merge`;
    return say`${tight}, so ${beside}.`;
  },

  mr_merge({ set, vertex, children, penalty, terminal, spent }, { state, the }) {
    const growing = children.filter((id) => !state.sets[id].inactive).length;
    const joined =
      children.length === 1
        ? say`The moat of ${the.moats(children)} takes in ${the.vertex(vertex)} and becomes ${the.set(set)}`
        : say`${the.vertex(vertex)} and the moats of ${the.moats(children)} merge into ${the.set(set)}`;
    const slower = growing > 1 ? `: ${growing} growing moats become one` : "";
    const budget = terminal ? [] : say`; they add up to ${number(spent)} of its penalty, ${number(penalty)}`;
    return say`${joined}${slower}. The duals inside it stay${budget}.`;
  },

  mr_join({ vertex, sets }, { the }) {
    const one = sets.length === 1;
    return say`${the.vertex(vertex)} and the ${one ? "moat" : "moats"} of ${the.moats(sets)} join the root's component,
      which never grows: ${one ? "its" : "their"} duals stay as they are, and nothing starts again.`;
  },

  mr_prune({ dropped, saved, lost }, { the }) {
    const ours = say`The paper gives no pruning, so ours keeps the best subtree of the root's component`;
    if (dropped.length === 0) return say`${ours}, which here is all of it.`;
    return say`${ours}: dropping ${the.vertices(dropped)} saves ${number(saved)} in cost and loses ${number(lost)} in
      penalties.`;
  },
};

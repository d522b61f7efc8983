// One sentence for each event: what happened and why, with the run's numbers.

import { byKind } from "../model/timeline.js";
import { namesAt } from "./names.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { ByKind } from "../model/timeline.js" */
/** @import { Names, Phrase } from "./names.js" */

/** @typedef {ByKind<Moment & {the: Names}, Phrase>} Sentences */

/** @param {Moment} moment @returns {Phrase} */
export const sentenceOf = (moment) =>
  byKind(moment.run.algorithm.sentences, moment.event, { ...moment, the: namesAt(moment) });

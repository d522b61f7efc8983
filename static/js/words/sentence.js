// One sentence for each event: what happened and why, with the run's numbers.

import { byKind } from "../model/timeline.js";
import { growthSentences } from "./growth.js";
import { monotoneSentences } from "./monotone.js";
import { namesAt } from "./names.js";
import { problemSentences } from "./problem.js";
import { treeSentences } from "./tree.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { ByKind } from "../model/timeline.js" */
/** @import { Names, Phrase } from "./names.js" */

/** @typedef {ByKind<Moment & {the: Names}, Phrase>} Sentences */

/** @type {Sentences} */
const sentences = { ...problemSentences, ...growthSentences, ...treeSentences, ...monotoneSentences };

/** @param {Moment} moment @returns {Phrase} */
export const sentenceOf = (moment) => byKind(sentences, moment.event, { ...moment, the: namesAt(moment) });

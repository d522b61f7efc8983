// What web/internal/export calls, in an interpreter that has no DOM. Data crosses as JSON text.

import { runOf } from "../algorithms/index.js";
import { momentAt } from "../model/moment.js";
import { START } from "../model/position.js";
import { endingOf } from "../model/run.js";
import { layOut } from "../scene/layout.js";
import { THEMES } from "../scene/theme.js";
import { shotsOf } from "./animation.js";
import { Composer } from "./composer.js";
import { svgOf } from "./svg.js";

/** @import { Position } from "../model/position.js" */
/** @import { TimelineEvent } from "../model/timeline.js" */
/** @import { Opened } from "../net/feed.js" */
/** @import { Measure } from "./text.js" */

/**
 * @param {string} opened @param {string} options
 * @param {(phase: number) => string} fetch A phase's events. @param {Measure} measure
 */
export function open(opened, options, fetch, measure) {
  const { header, outline, result, positions, shown } = /** @type {Opened} */ (JSON.parse(opened));
  const { theme, width, caption } = /** @type {{theme: "light" | "dark", width: number, caption: boolean}} */ (
    JSON.parse(options)
  );
  const run = runOf({ header, outline, result });

  /** @type {Map<number, TimelineEvent[]>} */
  const phases = new Map();
  phases.set(0, [header]).set(outline.length + 1, endingOf(result));
  /** @param {number} phase @returns {TimelineEvent[]} */
  function eventsOf(phase) {
    const events = phases.get(phase) ?? JSON.parse(fetch(phase));
    phases.set(phase, events);
    return events;
  }
  /** @param {Position} position */
  const at = (position) => momentAt(run, eventsOf(position.phase), position);
  const composer = new Composer(at(START), layOut(run, positions, shown), THEMES[theme], width, caption, measure);

  /** @type {Record<string, (request: Position & {from: Position, to: Position, most: number}) => unknown>} */
  const methods = {
    picture: (position) => composer.pictureOf(at(position)),
    svg: (position) => svgOf(composer.pictureOf(at(position))),
    animation({ from, to, most }) {
      const shots = shotsOf(eventsOf, from, to, most);
      composer.reserve(shots.filter((shot) => shot.held).map((shot) => () => at(shot.position)));
      return shots;
    },
  };
  return (/** @type {string} */ method, /** @type {string} */ request) =>
    JSON.stringify(methods[method](JSON.parse(request)));
}

// Whatever the sentence names can be found on the stage. A vertex that the layout leaves out gets a place in the
// margin, and a name that is too small to read, or out of view, is written large.

import { vertexOf, vertexRef } from "../model/refs.js";
import { shorten } from "../words/names.js";
import { sentenceOf } from "../words/sentence.js";
import { beside, overlap, widthOf } from "./boxes.js";
import { namedVertices } from "./focus.js";
import { SIDES, SPACING } from "./layout.js";
import { clamp } from "./shapes.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { Room } from "./boxes.js" */
/** @import { Layout } from "./layout.js" */
/** @import { Look } from "./scene.js" */
/** @import { Point, Shape } from "./shapes.js" */

/** In pixels, whatever the zoom. */
const NAME_SIZE = 13.5;

/** The vertices that the sentence names, with a core standing for its lead. @param {Moment} moment */
export function narratedVertices(moment) {
  const vertices = sentenceOf(moment).flatMap(({ style, ref, core }) =>
    style === "name" ? (vertexOf(ref) ?? core ?? []) : [],
  );
  return [...new Set(vertices)];
}

/** @type {WeakMap<Layout, {key: string, layout: Layout}>} */
const latest = new WeakMap();

/**
 * The vertices that a step names, and a layout that has a place for each of them.
 * @param {Moment} moment @param {Layout} layout @returns {{narrated: number[], layout: Layout}}
 */
export function narrate(moment, layout) {
  const narrated = narratedVertices(moment);
  const guests = [...new Set([...narrated, ...namedVertices(moment).keys()])].filter((v) => !layout.isShown[v]);
  if (guests.length === 0) return { narrated, layout };
  const key = String(guests);
  let kept = latest.get(layout);
  if (kept?.key !== key) kept = { key, layout: withGuests(layout, guests) };
  latest.set(layout, kept);
  return { narrated, layout: kept.layout };
}

/** @param {Layout} layout @param {number[]} guests @returns {Layout} */
function withGuests(layout, guests) {
  const { top, bottom, right } = layout.bounds;
  const [at, isShown, reach] = [[...layout.at], [...layout.isShown], [...layout.reach]];
  const gap = Math.min(Math.max(SPACING, (bottom - top) / 9), (bottom - top) / (guests.length + 1));
  for (const [i, v] of guests.entries()) {
    // A zigzag keeps an edge between two guests clear of a third.
    const x = right - layout.margin * (i % 2 ? 0.38 : 0.62);
    at[v] = [x, (top + bottom) / 2 + gap * (i - (guests.length - 1) / 2)];
    isShown[v] = true;
    reach[v] = clamp(gap / 2 - 4, layout.radius[v] + 8, SPACING / 2);
  }
  return { ...layout, at, isShown, reach, guests, shown: [...layout.shown, ...guests] };
}

/** Sets the margin apart while it holds guests, since their places mean nothing.
 * @param {Layout} layout @param {Look} look @returns {Shape[]} */
export function marginShapes({ guests, bounds: { top, bottom, right }, margin }, { theme, zoom }) {
  if (!guests) return [];
  const [x, size] = [right - margin / 2, Math.min(12 / zoom, margin / 5.5)];
  const panel = { at: /** @type {Point} */ ([x, (top + bottom) / 2]), w: 0.94 * margin, h: bottom - top };
  return [
    { type: "box", key: "margin", ...panel, corner: 8 / zoom, stroke: theme.edge, width: 1 / zoom, dash: 4 / zoom },
    { type: "label", key: "margin-title", at: [x, top + 1.2 * size], text: "elsewhere", size, fill: theme.muted },
  ];
}

/** An arrow that points from the edge of the view towards a place beyond it. @param {Point} from @param {Point} to */
function arrowTowards(from, to) {
  const eighths = Math.round((4 * Math.atan2(to[1] - from[1], to[0] - from[0])) / Math.PI);
  return "→↘↓↙←↖↑↗"[(eighths + 8) % 8];
}

/**
 * @param {Moment} moment @param {Layout} layout @param {Look} look
 * @param {(v: number) => boolean} isLegible Whether the scene has the vertex's name already.
 * @returns {Shape[]}
 */
export function calloutShapes({ run }, layout, { narrated = [], visible = layout.bounds, theme, zoom }, isLegible) {
  const size = NAME_SIZE / zoom;
  /** @param {Room} room @returns {Room} */
  const keptInView = ({ at: [x, y], across, down }) => ({
    at: [clamp(x, visible.left + across, visible.right - across), clamp(y, visible.top + down, visible.bottom - down)],
    across,
    down,
  });
  const ringOf = (/** @type {number} */ v) => Math.max(layout.radius[v] + 2 / zoom, 5 / zoom);
  /** @type {Room[]} */
  const taken = narrated.map((v) => ({ at: layout.at[v], across: ringOf(v), down: ringOf(v) }));
  return narrated.flatMap((v) => {
    const [at, ref] = [layout.at[v], vertexRef(v)];
    const nearest = keptInView({ at, across: 0, down: 0 }).at;
    const inView = nearest[0] === at[0] && nearest[1] === at[1];
    if (inView && isLegible(v)) return [];
    const text = shorten(run.vertices[v].name, 14) + (inView ? "" : ` ${arrowTowards(nearest, at)}`);
    const [across, down] = [(0.47 * widthOf(text) + 0.4) * size, 0.72 * size];
    const choices = SIDES.map((side) => {
      const room = keptInView(beside(nearest, ringOf(v) + 3 / zoom, side, across, down));
      return { room, covered: taken.reduce((area, other) => area + overlap(room, other), 0) };
    });
    const { room } = choices.reduce((a, b) => (b.covered < a.covered ? b : a));
    taken.push(room);
    const plate = { at: room.at, w: 2 * across, h: 2 * down, corner: 0.4 * size };
    return [
      { type: "disc", key: `${ref}-called`, at, r: ringOf(v), stroke: theme.ink, width: 1.5 / zoom },
      { type: "box", key: `${ref}-callout`, ref, ...plate, fill: theme.paper, stroke: theme.muted, width: 1 / zoom },
      { type: "label", key: `${ref}-callout-name`, ref, at: room.at, text, size, fill: theme.ink, bold: true },
    ];
  });
}

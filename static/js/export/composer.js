// An exported picture: the readout, the graph and the sentence, in the page's proportions.

import { h } from "../dom/dom.js";
import { readoutOf } from "../panels/readout.js";
import { boundsOf } from "../scene/layout.js";
import { MOST_IN_DETAIL, Overview } from "../scene/overview.js";
import { sceneOf } from "../scene/scene.js";
import { plain } from "../words/names.js";
import { sentenceOf } from "../words/sentence.js";
import { drawable, readoutLines, wrap } from "./text.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { Layout } from "../scene/layout.js" */
/** @import { Point, Shape } from "../scene/shapes.js" */
/** @import { Theme } from "../scene/theme.js" */
/** @import { Line, Measure } from "./text.js" */

/**
 * @typedef {object} Picture In pixels, except for the shapes, which `view` places.
 * @property {number} width
 * @property {number} height
 * @property {string} paper
 * @property {string} title
 * @property {{zoom: number, x: number, y: number}} view
 * @property {Shape[]} shapes
 * @property {Line[]} lines
 */

/** In rem. */
const [MARGIN, READOUT, SENTENCE, LEADING, LARGEST_ZOOM] = [1.3, 2.7, 1.3, 1.76, 0.125];
/** The graph's greatest height, as a share of the width. */
const TALLEST = 0.56;

/** The graph has the same place at every step, so that a run's pictures can follow one another on slides. */
export class Composer {
  /** How many rows the sentence gets, once an animation has fixed that. */
  rows = 0;
  overview = new Overview();

  /**
   * @param {Moment} start @param {Layout} layout @param {Theme} theme @param {number} width
   * @param {boolean} caption @param {Measure} measure
   */
  constructor(start, layout, theme, width, caption, measure) {
    this.layout = layout;
    this.theme = theme;
    this.width = width;
    this.caption = caption;
    this.measure = measure;
    this.rem = Math.max(11, width / 64);

    // A picture cannot be panned, so it must hold every note, even where a full moat pushes it.
    const { left, top, right, bottom } = layout.bounds;
    const labels = this.sceneOf(start, { ...layout, radius: layout.reach }, this.zoomFor(layout.bounds));
    const box = boundsOf([[left, top], [right, bottom], ...labels.flatMap((shape) => cornersOf(shape, measure))]);
    const zoom = this.zoomFor(box);
    const above = (caption ? READOUT : 0) * this.rem + this.rem / 2;
    this.view = { zoom, x: (width - (box.left + box.right) * zoom) / 2, y: above - box.top * zoom };
    this.floor = Math.ceil(above + (box.bottom - box.top) * zoom + this.rem / 2);
  }

  /** @param {Layout["bounds"]} bounds */
  zoomFor({ left, top, right, bottom }) {
    const { width, rem } = this;
    return Math.min(LARGEST_ZOOM * rem, (width - rem) / (right - left), (TALLEST * width) / (bottom - top));
  }

  /** @param {Moment} moment @param {Layout} layout @param {number} zoom */
  sceneOf(moment, layout, zoom) {
    const look = { theme: this.theme, zoom, hot: new Set(), selected: null };
    if (layout.shown.length > MOST_IN_DETAIL) return this.overview.layersOf(moment, layout, look).flat();
    const shapes = sceneOf(moment, layout, look);
    return shapes.map((shape) => (shape.type === "label" ? { ...shape, text: drawable(shape.text) } : shape));
  }

  /** The sentence's rows, in smaller type if they would overrun those reserved. @param {Moment} moment */
  rowsOf(moment) {
    for (let size = SENTENCE * this.rem; ; size *= 0.95) {
      const rows = wrap(sentenceOf(moment), size, this.width - 2 * MARGIN * this.rem, this);
      if (!this.rows || rows.length <= this.rows) return rows;
    }
  }

  /** Gives all later pictures one height, with room for each of these sentences. @param {(() => Moment)[]} moments */
  reserve(moments) {
    if (this.caption) this.rows = Math.max(1, ...moments.map((moment) => this.rowsOf(moment()).length));
  }

  /** @param {Moment} moment @returns {Picture} */
  pictureOf(moment) {
    const { width, rem, view, floor, theme } = this;
    const shapes = this.sceneOf(moment, this.layout, view.zoom);
    const title = drawable(plain(sentenceOf(moment)));
    const picture = { width, height: floor, paper: theme.paper, title, view, shapes, lines: [] };
    if (!this.caption) return picture;

    const left = MARGIN * rem;
    const [from, to] = [left, width - left].map(
      (x) => /** @type {Point} */ ([(x - view.x) / view.zoom, (floor + 0.5 - view.y) / view.zoom]),
    );
    shapes.push({ type: "lines", key: "rule", segments: [[from, to]], stroke: theme.track, width: 1 / view.zoom });
    const rows = this.rowsOf(moment);
    const items = [...readoutOf({ moment }), partOf(moment, this.layout)].flatMap((item) => item || []);
    const lines = readoutLines(items, [left, 2 * rem], rem, width - 2 * left, this);
    for (const [i, spans] of rows.entries()) lines.push({ at: [left, floor + (2.1 + i * LEADING) * rem], spans });
    return {
      ...picture,
      height: Math.ceil(floor + (1.6 + (this.rows || Math.max(2, rows.length)) * LEADING) * rem),
      lines,
    };
  }
}

/** An item of the readout, if vertices are left out. @param {Moment} moment @param {Layout} layout */
function partOf({ run }, { shown, at }) {
  if (shown.length === at.length) return null;
  const some = shown.filter((v) => !run.vertices[v].ends).length;
  return h(
    "div",
    {},
    h("dt", {}, "Vertices drawn"),
    h("dd", {}, `${some} of ${run.vertices.filter((v) => !v.ends).length}`),
  );
}

/** @param {Shape} shape @param {Measure} measure @returns {Point[]} None unless it is a label. */
function cornersOf(shape, measure) {
  if (shape.type !== "label") return [];
  const { at, text, size, bold, anchor = "middle" } = shape;
  const width = size * measure(text, bold ? "bold" : "regular");
  const left = at[0] - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return [
    [left, at[1] - 0.6 * size],
    [left + width, at[1] + 0.6 * size],
  ];
}

// The graph, with the readout and the inspector that float over it.

import { boundSoFar, dualOf } from "../model/moment.js";
import { vertexOf } from "../model/refs.js";
import { hasAges } from "../model/run.js";
import { sceneOf } from "../scene/scene.js";
import { steer } from "./camera.js";
import { dataAt, find, h, render } from "./dom.js";
import { inspectorOf } from "./inspector.js";
import { paintScene } from "./painter.js";
import { amountOf } from "./view.js";

/** @import { Camera } from "./camera.js" */
/** @import { Child } from "./dom.js" */
/** @import { View } from "./view.js" */

let stages = 0;

export class Stage {
  /** Pixels per layout unit, as last drawn. */
  zoom = 1;
  #id = `stage${++stages}`;
  #size = { width: 0, height: 0 };
  #root;
  #svg;
  #camera;

  /**
   * @param {HTMLElement} root @param {Camera} camera
   * @param {{select: (v: number | null) => void, redraw: () => void}} page
   */
  constructor(root, camera, page) {
    this.#root = root;
    this.#camera = camera;
    this.#svg = /** @type {SVGSVGElement} */ (find("svg.canvas", root));
    steer(
      this.#svg,
      camera,
      () => this.zoom,
      (press) => page.select(vertexOf(dataAt(press, "ref"))),
    );
    new ResizeObserver(([{ contentRect }]) => {
      this.#size = contentRect;
      page.redraw();
    }).observe(this.#svg);
  }

  /** @param {View} view */
  draw(view) {
    const { moment, layout, theme, hot, selected } = view;
    render(find(".readout", this.#root), readoutOf(view));
    if (this.#size.width === 0) return;
    const { zoom, x, y } = this.#camera.viewOf(this.#size, layout.bounds);
    this.zoom = zoom;
    const shapes = sceneOf(moment, layout, { theme, zoom, hot, selected });
    render(this.#svg, [h("g", { transform: `translate(${x} ${y}) scale(${zoom})` }, paintScene(shapes, this.#id))]);

    const inspector = find(".inspector", this.#root);
    inspector.hidden = selected === null;
    if (selected === null) return;
    render(inspector, inspectorOf(view, selected));
    const points = layout.at.map((p) => [x + p[0] * zoom, y + p[1] * zoom]);
    inspector.dataset.corner = emptiestCorner(points, selected, this.#size);
  }
}

/**
 * Where the inspector hides the fewest vertices, and never its own.
 * @param {number[][]} points In pixels. @param {number} selected @param {{width: number, height: number}} size
 */
function emptiestCorner(points, selected, { width, height }) {
  const hidden = new Map(["top right", "bottom right", "bottom left", "top left"].map((corner) => [corner, 0]));
  for (const [v, [x, y]] of points.entries()) {
    const corner = `${y < height / 2 ? "top" : "bottom"} ${x < width / 2 ? "left" : "right"}`;
    const outer = Math.abs(x / width - 0.5) > 0.15;
    hidden.set(corner, (hidden.get(corner) ?? 0) + (v === selected ? (outer ? 1e9 : 0.5) : Number(outer)));
  }
  return [...hidden].reduce((a, b) => (b[1] < a[1] ? b : a))[0];
}

/** @param {View} view */
function readoutOf({ moment }) {
  const { event, run, position } = moment;
  /** @param {Child | Child[]} term @param {Child} value @param {string} [title] */
  const item = (term, value, title) =>
    h("div", { title, key: String([term].flat()[0]) }, h("dt", {}, term), h("dd", {}, value));
  if (event.kind === "run") {
    const priced = run.vertices.filter((v) => v.ends).length;
    return [item("Vertices", String(run.vertices.length - priced)), item("Edges", String(event.edges.length - priced))];
  }
  const bound = item("Best bound", amountOf(boundSoFar(moment), "bound"), "No tree has a smaller objective");
  if (event.kind === "result") return [item("Objective", amountOf(event.objective, "objective")), bound];
  return [
    hasAges(run) && item("Phase", `${position.phase} of ${run.outline.length}`),
    item(["Time ", h("i", {}, "τ")], amountOf(moment.tau, "tau"), "How long this phase's moats have grown"),
    item(["Dual Σ", h("i", {}, "y")], amountOf(dualOf(moment), "dual"), "The sum of this phase's dual variables"),
    bound,
  ];
}

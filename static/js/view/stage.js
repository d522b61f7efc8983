// The graph, with the readout and the inspector that float over it.

import { boundSoFar, dualOf } from "../model/moment.js";
import { vertexOf } from "../model/refs.js";
import { hasAges } from "../model/run.js";
import { sceneOf } from "../scene/scene.js";
import { dataAt, find, h, render } from "./dom.js";
import { inspectorOf } from "./inspector.js";
import { Surface } from "./surface.js";
import { amountOf, termsOf } from "./view.js";

/** @import { Camera } from "./camera.js" */
/** @import { Child } from "./dom.js" */
/** @import { View } from "./view.js" */

export class Stage {
  #root;

  /**
   * @param {HTMLElement} root @param {Camera} camera
   * @param {{select: (v: number | null) => void, redraw: () => void}} page
   */
  constructor(root, camera, page) {
    this.#root = root;
    this.surface = new Surface(find("svg.canvas", root), camera, page.redraw, (press) =>
      page.select(vertexOf(dataAt(press, "ref"))),
    );
  }

  /** @param {View} view */
  draw(view) {
    const { moment, layout, theme, hot, selected } = view;
    render(find(".readout", this.#root), readoutOf(view));
    this.surface.draw(layout.bounds, (zoom) => sceneOf(moment, layout, { theme, zoom, hot, selected }));

    const inspector = find(".inspector", this.#root);
    inspector.hidden = selected === null;
    if (selected === null) return;
    render(inspector, inspectorOf(view, selected));
    const points = layout.at.map((p) => this.surface.pixelOf(p));
    inspector.dataset.corner = emptiestCorner(points, selected, this.surface.size);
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
  if (event.kind === "result" && event.weight) {
    const { value, at_most } = event.weight;
    return [
      item("Weight", amountOf(value, "weight")),
      item("Upper bound", amountOf(at_most, "bound"), "No connected subgraph weighs more"),
    ];
  }
  const [term, meaning] =
    run.result.unrooted && event.kind !== "result"
      ? ["Bound for this root", "No tree through this root has a smaller objective"]
      : ["Best bound", "No tree has a smaller objective"];
  const bound = item(term, amountOf(boundSoFar(moment), "bound"), meaning);
  if (event.kind === "result") return [item("Objective", amountOf(event.objective, "objective")), bound];
  return [
    hasAges(run) && item("Phase", `${position.phase} of ${run.outline.length}`),
    item(["Time ", h("i", {}, "τ")], amountOf(moment.tau, "tau"), "How long this phase's moats have grown"),
    item(
      [...termsOf("Dual Σ"), h("i", {}, "y")],
      amountOf(dualOf(moment), "dual"),
      "The sum of this phase's dual variables",
    ),
    bound,
  ];
}

// A place on the page that shows shapes through a camera.

import { steer } from "./camera.js";
import { h, render } from "./dom.js";
import { paintScene } from "./painter.js";

/** @import { Layout } from "../scene/layout.js" */
/** @import { Point, Shape } from "../scene/shapes.js" */
/** @import { Camera } from "./camera.js" */

let surfaces = 0;

export class Surface {
  size = { width: 0, height: 0 };
  #view = { zoom: 1, x: 0, y: 0 };
  #id = `surface${++surfaces}`;
  #svg;
  #camera;

  /**
   * @param {SVGSVGElement} svg @param {Camera} camera @param {() => void} redraw
   * @param {(press: PointerEvent) => void} tapped
   */
  constructor(svg, camera, redraw, tapped) {
    this.#svg = svg;
    this.#camera = camera;
    steer(svg, camera, () => this.zoom, tapped);
    new ResizeObserver(([{ contentRect }]) => {
      this.size = contentRect;
      redraw();
    }).observe(svg);
  }

  /** Pixels per layout unit, as last drawn. */
  get zoom() {
    return this.#view.zoom;
  }

  /** @param {Layout["bounds"]} bounds What fits the view. @param {(zoom: number) => Shape[]} shapesAt */
  draw(bounds, shapesAt) {
    if (this.size.width === 0) return;
    this.#view = this.#camera.viewOf(this.size, bounds);
    const { zoom, x, y } = this.#view;
    render(this.#svg, [
      h("g", { transform: `translate(${x} ${y}) scale(${zoom})` }, paintScene(shapesAt(zoom), this.#id)),
    ]);
  }

  /** In layout units. @param {MouseEvent} event @returns {Point} */
  pointAt({ clientX, clientY }) {
    const [{ left, top }, { zoom, x, y }] = [this.#svg.getBoundingClientRect(), this.#view];
    return [(clientX - left - x) / zoom, (clientY - top - y) / zoom];
  }

  /** @param {Point} point In layout units. @returns {Point} */
  pixelOf([x, y]) {
    return [this.#view.x + x * this.zoom, this.#view.y + y * this.zoom];
  }

  /** Whether a point is well inside the view. @param {Point} point */
  shows(point) {
    const [x, y] = this.pixelOf(point);
    return Math.min(x, y, this.size.width - x, this.size.height - y) > 40;
  }
}

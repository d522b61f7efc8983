// Pan and zoom. The camera is kept relative to the fitted view, so it survives a resize and can serve two stages.

import { clamp } from "../scene/shapes.js";

/** @import { Layout } from "../scene/layout.js" */
/** @import { Point } from "../scene/shapes.js" */

const LARGEST_FIT = 0.125; // zoom per pixel of the root font
export const DRAG_THRESHOLD = 5;
const PAN_PIXELS = 80;
const ZOOM_STEP = 1.3;

export class Camera {
  /** Zoom as a multiple of the fit, and the view's centre as an offset from the drawing's, in layout units. */
  #magnify = 1;
  /** @type {Point} */
  #offset = [0, 0];
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  /** @param {{width: number, height: number}} size @param {Layout["bounds"]} bounds */
  viewOf({ width, height }, { left, top, right, bottom }) {
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const fit = Math.min(LARGEST_FIT * rem, (width - rem) / (right - left), (height - rem) / (bottom - top));
    const zoom = Math.max(fit, 1e-4) * this.#magnify;
    const x = width / 2 - ((left + right) / 2 + this.#offset[0]) * zoom;
    const y = height / 2 - ((top + bottom) / 2 + this.#offset[1]) * zoom;
    return { zoom, x, y };
  }

  /** As a link has it, or "" for the fitted view. */
  get setting() {
    const text = [this.#magnify.toFixed(3), ...this.#offset.map(Math.round)].map(Number).join("_");
    return text === "1_0_0" ? "" : text;
  }

  set setting(text) {
    const [magnify, x, y] = text.split("_").map(Number);
    const valid = magnify >= 0.25 && magnify < 1e4 && Math.abs(x) + Math.abs(y) < 1e9;
    [this.#magnify, this.#offset] = valid ? [magnify, [x, y]] : [1, [0, 0]];
    this.#changed();
  }

  /** Puts a point in the middle, close enough to read. @param {Point} point @param {Layout["bounds"]} bounds @param {number} zoom */
  centre([x, y], { left, top, right, bottom }, zoom) {
    this.#magnify *= Math.max(1, 0.8 / zoom);
    this.#offset = [x - (left + right) / 2, y - (top + bottom) / 2];
    this.#changed();
  }

  fit() {
    this.#magnify = 1;
    this.#offset = [0, 0];
    this.#changed();
  }

  /** Moves the drawing by so many pixels. @param {Point} by @param {number} zoom */
  pan([dx, dy], zoom) {
    this.#offset = [this.#offset[0] - dx / zoom, this.#offset[1] - dy / zoom];
    this.#changed();
  }

  /** Zooms around a point given in pixels from the centre. @param {number} factor @param {number} zoom @param {Point} [around] */
  zoomBy(factor, zoom, around = [0, 0]) {
    const magnify = clamp(this.#magnify * factor, 0.25, Math.max(1, (6 * this.#magnify) / zoom));
    const shift = this.#magnify / magnify - 1;
    this.#magnify = magnify;
    this.pan([around[0] * shift, around[1] * shift], zoom);
  }
}

/** @param {Camera} camera @param {() => number} zoom The present zoom. @returns {import("../ui/controls.js").Actions} */
export function cameraActions(camera, zoom) {
  return {
    fit: () => camera.fit(),
    "zoom-in": () => camera.zoomBy(ZOOM_STEP, zoom()),
    "zoom-out": () => camera.zoomBy(1 / ZOOM_STEP, zoom()),
    "pan-up": () => camera.pan([0, PAN_PIXELS], zoom()),
    "pan-down": () => camera.pan([0, -PAN_PIXELS], zoom()),
    "pan-left": () => camera.pan([PAN_PIXELS, 0], zoom()),
    "pan-right": () => camera.pan([-PAN_PIXELS, 0], zoom()),
  };
}

/**
 * Lets the mouse, the wheel and fingers steer a camera.
 * @param {SVGSVGElement} svg @param {Camera} camera @param {() => number} zoom The present zoom.
 * @param {(event: PointerEvent) => void} tapped Gets the press of a click that was no drag.
 */
export function steer(svg, camera, zoom, tapped) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @type {PointerEvent | null} */
  let press = null;

  /** @param {MouseEvent} event @returns {Point} */
  function fromCentre({ clientX, clientY }) {
    const box = svg.getBoundingClientRect();
    return [clientX - box.left - box.width / 2, clientY - box.top - box.height / 2];
  }

  svg.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    pointers.set(event.pointerId, fromCentre(event));
    press = pointers.size === 1 ? event : null;
    svg.setPointerCapture(event.pointerId);
  });
  svg.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const now = fromCentre(event);
    if (press && Math.hypot(now[0] - before[0], now[1] - before[1]) < DRAG_THRESHOLD) return;
    press = null;
    pointers.set(event.pointerId, now);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const [was, is] = [before, now].map(([x, y]) => Math.hypot(x - other[0], y - other[1]) || 1);
      camera.zoomBy(is / was, zoom(), [(now[0] + other[0]) / 2, (now[1] + other[1]) / 2]);
    }
    camera.pan([(now[0] - before[0]) / pointers.size, (now[1] - before[1]) / pointers.size], zoom());
  });
  svg.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && press) tapped(press);
  });
  svg.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  svg.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      camera.zoomBy(Math.exp(-clamp(pixels, -120, 120) * (event.ctrlKey ? 0.008 : 0.002)), zoom(), fromCentre(event));
    },
    { passive: false },
  );
}

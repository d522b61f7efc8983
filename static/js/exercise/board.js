// The graph of a problem, on which a student can pick a vertex.

import { dataAt } from "../dom/dom.js";
import { vertexOf } from "../model/refs.js";
import { sceneOf } from "../scene/scene.js";
import { Camera } from "../stage/camera.js";
import { Surface } from "../stage/surface.js";
import { verdictShapes } from "./marks.js";

/** @import { View } from "../dom/view.js" */
/** @import { Question } from "./problem.js" */

export class Board {
  #camera;
  #surface;

  /** @param {SVGSVGElement} svg @param {() => void} redraw @param {(v: number | null) => void} picked */
  constructor(svg, redraw, picked) {
    this.#camera = new Camera(redraw);
    this.#surface = new Surface(svg, this.#camera, redraw, (press) => picked(vertexOf(dataAt(press, "ref"))));
  }

  fit() {
    this.#camera.fit();
  }

  /** @param {View} view @param {{question: Question, given: string} | null} answered */
  draw({ moment, layout, theme, hot, selected }, answered) {
    this.#surface.draw(layout.bounds, (zoom) => {
      const look = { theme, zoom, hot, selected };
      const verdict = answered ? verdictShapes(answered.question, answered.given, layout, look) : [];
      return [[...sceneOf(moment, layout, look), ...verdict]];
    });
  }
}

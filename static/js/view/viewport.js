// The camera and the selected vertex, which all the stages of a page share.

import { isSetRef, related, vertexOf } from "../model/refs.js";
import { namesAt } from "../words/names.js";
import { Camera, cameraActions } from "./camera.js";
import { dataAt } from "./dom.js";
import { Stage } from "./stage.js";
import { currentTheme } from "./theme.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { Layout } from "../scene/layout.js" */
/** @import { Actions } from "./controls.js" */
/** @import { Shell } from "./shell.js" */
/** @import { View } from "./view.js" */

export class Viewport {
  /** @type {number | null} */
  #selected = null;
  /** @type {Layout | null} */
  #layout = null;
  #camera;
  #shell;

  /** @param {Shell} shell @param {HTMLElement[]} roots One for each stage. */
  constructor(shell, roots) {
    this.#shell = shell;
    const camera = new Camera(shell.redraw);
    this.#camera = camera;
    this.stages = roots.map((root) => new Stage(root, camera, { select: this.#select, redraw: shell.redraw }));
    /** @type {Actions} */
    this.actions = {
      ...cameraActions(camera, () => this.stages[0].surface.zoom),
      "select-next": () => this.#cycle(1),
      "select-back": () => this.#cycle(-1),
      deselect: () => this.#select(null),
      escape: () => shell.dismiss() || this.#select(null),
    };
    // A vertex's name selects it wherever it stands. The stage tells its own clicks from drags.
    document.addEventListener("click", (event) => {
      const v = vertexOf(dataAt(event, "ref"));
      if (v !== null && dataAt(event, "seek") === null) this.#select(v);
    });
  }

  /** Starts afresh on another graph. @param {Layout} layout */
  reset(layout) {
    this.#layout = layout;
    this.#selected = this.#shell.pointed = null;
    this.#camera.fit();
  }

  /** @param {Moment} moment @param {Element} [part] The part of the page that shows this run. @returns {View} */
  viewOf(moment, part = document.body) {
    if (!this.#layout) throw new Error("there is no graph to show");
    const { pointed, pointedElement } = this.#shell;
    // Vertices and cores are the same in every run of an instance, but each run numbers its own sets.
    const foreign = isSetRef(pointed) && pointedElement?.isConnected && !part.contains(pointedElement);
    const hot = related(moment.state, foreign ? null : pointed);
    return { moment, layout: this.#layout, the: namesAt(moment), theme: currentTheme(), hot, selected: this.#selected };
  }

  /** @param {number | null} v */
  #select = (v) => {
    this.#selected = v;
    this.#shell.redraw();
  };

  /** @param {1 | -1} by */
  #cycle(by) {
    const count = this.#layout?.at.length;
    if (count) this.#select(((this.#selected ?? (by > 0 ? -1 : 0)) + by + count) % count);
  }
}

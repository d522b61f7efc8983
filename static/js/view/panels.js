// The tabs beside the graph.

import { debuggerSteps } from "../model/position.js";
import { isCall } from "../model/timeline.js";
import { agesOf } from "./ages.js";
import { auxGraphOf, auxTitleOf, callTreeOf } from "./calls.js";
import { find, render, reveal } from "./dom.js";
import { familyOf } from "./family.js";
import { logOf } from "./log.js";
import { introductionOf, summaryOf } from "./overview.js";
import { wordsOf } from "./view.js";

/** @import { Diagrams, Feed } from "../net/feed.js" */
/** @import { Child } from "./dom.js" */
/** @import { View } from "./view.js" */

export const TABS = ["ages", "calls", "family", "log"];

/** Stands in when Graphviz fails, so that it is not asked again with every frame. @type {Diagrams} */
const NO_DIAGRAMS = { family: null, calls: null, aux: {} };

/** Scrubbing passes through phases faster than Graphviz can draw them. */
const SETTLE_MS = 60;

export class Panels {
  #tab = TABS[0];
  #root;
  #follow;
  #page;
  /** The step that each scroller last followed, so that the user can scroll away from it. @type {Map<Element, string>} */
  #followed = new Map();
  /** @type {{feed: Feed, phase: number, failed: boolean} | null} */
  #wanted = null;

  /** @param {HTMLElement} root @param {{redraw: () => void, report: (error: unknown) => void}} page */
  constructor(root, page) {
    this.#root = root;
    this.#page = page;
    this.#follow = /** @type {HTMLInputElement} */ (find("#follow", root));
    this.#follow.addEventListener("change", page.redraw);
  }

  /** Shows a tab, and stops following the run. @param {string} tab */
  choose(tab) {
    this.#tab = tab;
    this.#follow.checked = false;
    this.#page.redraw();
  }

  /** @param {View} view @param {Feed} feed */
  draw(view, feed) {
    const { event, events, position } = view.moment;
    if (this.#follow.checked) this.#tab = "call" in event ? "calls" : "ages";
    for (const tab of TABS) {
      find(`#tab-${tab}`, this.#root).setAttribute("aria-selected", String(tab === this.#tab));
      find(`#${tab}`, this.#root).hidden = tab !== this.#tab;
    }
    const outside = { run: "About", result: "Phases" }[/** @type {string} */ (event.kind)];
    render(find("#tab-ages", this.#root), [outside ?? "Ages"]);
    const inNeed =
      !outside && (this.#tab === "family" || ((this.#tab === "calls" || this.#follow.checked) && events.some(isCall)));
    const diagrams = inNeed ? this.#diagrams(feed, position.phase) : undefined;

    /** @param {string} selector @param {Child[]} content */
    const fill = (selector, content) => {
      const element = find(selector, this.#root);
      render(element, content);
      const step = `${feed.opened.digest} ${position.phase}.${position.event} ${Boolean(diagrams)} ${this.#tab}`;
      if (this.#followed.get(element) !== step) reveal(element, element.querySelector("[aria-current], .halo"));
      this.#followed.set(element, step);
    };
    if (this.#tab === "ages") {
      fill(
        "#ages",
        event.kind === "run" ? introductionOf(feed.opened.description) : outside ? summaryOf(view) : agesOf(view),
      );
    } else if (this.#tab === "calls") {
      for (const [step, to] of Object.entries(debuggerSteps(events, position.event))) {
        find(`[data-action="${step}"]`, this.#root).toggleAttribute("disabled", to === 0);
      }
      render(find("#aux-title", this.#root), wordsOf(view, auxTitleOf(view)));
      fill("#aux", [auxGraphOf(view, diagrams)]);
      fill("#call-tree", [callTreeOf(view, diagrams)]);
    } else if (this.#tab === "family") {
      fill("#family .scroller", [familyOf(view, diagrams)]);
    } else {
      fill("#log", logOf(view));
    }
  }

  /** The phase's diagrams if they have arrived; otherwise it asks for them. @param {Feed} feed @param {number} phase */
  #diagrams(feed, phase) {
    const ready = feed.diagrams.peek(phase);
    if (ready) return ready;
    if (this.#wanted?.feed === feed && this.#wanted.phase === phase)
      return this.#wanted.failed ? NO_DIAGRAMS : undefined;
    const wanted = { feed, phase, failed: false };
    this.#wanted = wanted;
    setTimeout(async () => {
      if (this.#wanted !== wanted) return;
      try {
        await feed.diagrams.get(phase);
      } catch (error) {
        wanted.failed = true;
        if (!feed.closed) this.#page.report(error);
      }
      this.#page.redraw();
    }, SETTLE_MS);
    return undefined;
  }
}

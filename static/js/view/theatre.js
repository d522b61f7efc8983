// One run on one stage, with its caption and its controls.

import { readAlgorithm, readStep, sameSource, writeSource, writeStep } from "../model/link.js";
import { Feed } from "../net/feed.js";
import { Latest } from "../net/latest.js";
import { Player } from "../player.js";
import { layOut } from "../scene/layout.js";
import { scriptOf } from "../script.js";
import { drawCaption } from "./caption.js";
import { dataAt, find } from "./dom.js";
import { report } from "./notices.js";
import { Transport } from "./transport.js";
import { Viewport } from "./viewport.js";

/** @import { Source } from "../model/link.js" */
/** @import { Moment } from "../model/moment.js" */
/** @import { Shell } from "./shell.js" */
/** @import { View } from "./view.js" */

export class Theatre {
  /** @type {{source: Source, feed: Feed, player: Player<Moment>} | null} */
  shown = null;
  #opening = new Latest();
  #shell;
  #transport;

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    this.viewport = new Viewport(shell, [find(".stage")]);
    this.#transport = new Transport(find(".transport"), () => this.shown?.player ?? null);
    this.actions = { ...this.viewport.actions, ...this.#transport.actions };
    document.addEventListener("click", (event) => {
      const step = dataAt(event, "seek");
      if (step === null || !this.shown) return;
      const to = readStep(step, this.shown.feed.run.outline.length, []);
      this.shown.player.seek(to.phase, to.event);
    });
  }

  /**
   * The old run stays on show until the new one is ready, and for good if that fails.
   * @param {Source} source @param {URLSearchParams} query @param {boolean} glide
   */
  async open(source, query, glide) {
    const shell = this.#shell;
    /** @type {string[]} */
    const problems = [];
    const algorithm = readAlgorithm(query, "algorithm", "kss", problems);
    const { shown } = this;
    if (
      shown &&
      !shown.feed.stale &&
      !this.#opening.busy &&
      sameSource(shown.source, source) &&
      shown.feed.run.header.algorithm === algorithm
    ) {
      shown.player.goTo(readStep(query.get("step"), shown.player.script.phaseCount, problems), glide);
      this.viewport.restore(query);
      for (const problem of problems) report(problem);
      return;
    }
    const { feed, player } = await this.#opening.run(
      async () => {
        const feed = await Feed.open(shell.connection, source, algorithm);
        const position = readStep(query.get("step"), feed.run.outline.length, problems);
        return { feed, player: await Player.at(scriptOf(feed), position, shell.listener) };
      },
      (late) => late.feed.close(),
    );
    this.shown?.feed.close();
    this.shown = { source, feed, player };
    this.viewport.reset(layOut(feed.run, feed.opened.positions), query);
    Object.assign(find("select.algorithm"), { value: algorithm });
    shell.present(source, [feed], problems);
  }

  /**
   * Lets time pass, and draws.
   * @param {number} ms
   * @param {(view: View, feed: Feed) => Record<string, string>} drawRest Draws the rest of the page, and returns what
   *   the link should say about that.
   * @returns {boolean} Whether it wants another frame.
   */
  frame(ms, drawRest) {
    if (!this.shown) return false;
    const { source, feed, player } = this.shown;
    const more = this.#transport.advance([player], ms, this.#shell.connection.online);
    const view = this.viewport.viewOf(player.moment);
    this.viewport.stages[0].draw(view);
    drawCaption(find(".caption"), view, player.moving);
    this.#transport.draw(player);
    const rest = drawRest(view, feed);

    if (!this.#opening.busy) {
      const query = writeSource(source);
      if (feed.run.header.algorithm !== "kss") query.set("algorithm", feed.run.header.algorithm);
      for (const [key, value] of [...Object.entries(rest), ...this.viewport.link]) query.set(key, value);
      query.set("step", writeStep(player.moment.position, player.script.phaseCount));
      this.#shell.remember(query);
    }
    return more;
  }
}

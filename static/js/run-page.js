// The page that plays one run.

import { readStep, writeSource, writeStep } from "./model/link.js";
import { debuggerSteps } from "./model/position.js";
import { Feed } from "./net/feed.js";
import { Latest } from "./net/latest.js";
import { Player } from "./player.js";
import { layOut } from "./scene/layout.js";
import { drawCaption } from "./view/caption.js";
import { bind } from "./view/controls.js";
import { dataAt, find } from "./view/dom.js";
import { Panels, TABS } from "./view/panels.js";
import { drawPseudocode } from "./view/pseudocode.js";
import { Shell } from "./view/shell.js";
import { Transport } from "./view/transport.js";
import { Viewport } from "./view/viewport.js";

/** @import { Source } from "./model/link.js" */

/** @type {{source: Source, player: Player} | null} */
let shown = null;

const opening = new Latest();
const shell = new Shell({ open, frame });
const viewport = new Viewport(shell, [find(".stage")]);
const transport = new Transport(find(".transport"), () => shown?.player ?? null);
const panels = new Panels(find(".panels"), shell);

/** The old run stays on show until the new one is ready, and for good if that fails.
 * @param {Source} source @param {URLSearchParams} query */
async function open(source, query) {
  /** @type {string[]} */
  const problems = [];
  const player = await opening.run(
    async () => {
      const feed = await Feed.open(shell.connection, source, "kss");
      const position = readStep(query.get("step"), feed.run.outline.length, problems);
      return Player.at(feed, position, { changed: shell.redraw, failed: shell.report });
    },
    (late) => late.feed.close(),
  );
  const { feed } = player;
  shown?.player.feed.close();
  shown = { source, player };
  feed.onStale = (cause) => {
    shell.report(`The server came back without this run (${cause.message}).`);
    open(source, writeSource(source)).catch(shell.report);
  };
  viewport.reset(layOut(feed.run, feed.opened.positions));
  shell.present(source);
  for (const problem of problems) shell.report(problem);
  for (const warning of feed.opened.warnings) shell.report(new Error(warning));
}

/** @param {number} ms */
function frame(ms) {
  if (!shown) return false;
  const { source, player } = shown;
  // Playback waits out a dropped connection, and goes on from the same step.
  const held = player.playing && !shell.connection.online;
  if (!held) player.tick(ms, transport.settings);
  const view = viewport.viewOf(player.moment);
  viewport.stages[0].draw(view);
  drawCaption(find(".caption"), view, player.moving);
  drawPseudocode(find(".pseudocode"), player.moment);
  panels.draw(view, player.feed);
  transport.draw(player);

  const step = writeStep(player.moment.position, player.lastPhase - 1);
  const main = find("main");
  main.dataset.step = step;
  main.setAttribute("aria-busy", String(player.awaited !== null || player.stepping));
  if (!opening.busy) {
    const query = writeSource(source);
    query.set("step", step);
    shell.remember(query);
  }
  return player.moving && !held;
}

/** @param {"into" | "over" | "out"} kind */
function debug(kind) {
  if (!shown) return;
  const { events, position } = shown.player.moment;
  const to = debuggerSteps(events, position.event)[kind];
  if (to) shown.player.seek(position.phase, to);
}

bind({
  ...shell.actions,
  ...viewport.actions,
  ...transport.actions,
  ...Object.fromEntries(TABS.map((tab) => [`tab-${tab}`, () => panels.choose(tab)])),
  into: () => debug("into"),
  over: () => debug("over"),
  out: () => debug("out"),
});
document.addEventListener("click", (event) => {
  const [phase, at] = dataAt(event, "seek")?.split(".").map(Number) ?? [];
  if (at) shown?.player.seek(phase, at);
});
shell.openLink();

// The page that plays one run.

import { find, render } from "../dom/dom.js";
import { debuggerSteps } from "../model/position.js";
import { pseudocodeOf } from "../panels/pseudocode.js";
import { RunScreen } from "../player/run-screen.js";
import { Panels } from "../player/side-panels.js";
import { Quiz } from "../teach/quiz.js";
import { Shell } from "../ui/shell.js";
import { start } from "./start.js";

/** @type {Shell} */
const shell = new Shell({
  async open(source, query, glide) {
    await screen.open(source, query, glide);
    panels.restore(query.get("tab"));
    if (screen.shown) screen.shown.player.gate = quiz.holdsBack;
  },
  frame: (ms) =>
    screen.frame(ms, (view, feed) => {
      render(find(".pseudocode"), pseudocodeOf(view.moment));
      panels.draw(view, feed);
      quiz.draw(view);
      return panels.link;
    }),
});
const screen = new RunScreen(shell);
const quiz = new Quiz(shell, screen);
const panels = new Panels(find(".panels"), shell);

/** @param {"into" | "over" | "out"} kind */
function debug(kind) {
  if (!screen.shown) return;
  const { player } = screen.shown;
  const to = debuggerSteps(player.moment.events, player.moment.position.event)[kind];
  if (to) player.seek(player.moment.position.phase, to);
}

start(
  shell,
  {
    ...screen.actions,
    ...panels.actions,
    ...quiz.actions,
    into: () => debug("into"),
    over: () => debug("over"),
    out: () => debug("out"),
  },
  { quiz },
);

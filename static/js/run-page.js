// The page that plays one run.

import { debuggerSteps } from "./model/position.js";
import { start } from "./start.js";
import { Quiz } from "./teach/quiz.js";
import { find } from "./view/dom.js";
import { Panels } from "./view/panels.js";
import { drawPseudocode } from "./view/pseudocode.js";
import { Shell } from "./view/shell.js";
import { Theatre } from "./view/theatre.js";

/** @type {Shell} */
const shell = new Shell({
  async open(source, query, glide) {
    await theatre.open(source, query, glide);
    panels.restore(query.get("tab"));
    if (theatre.shown) theatre.shown.player.gate = quiz.holdsBack;
  },
  frame: (ms) =>
    theatre.frame(ms, (view, feed) => {
      drawPseudocode(find(".pseudocode"), view.moment);
      panels.draw(view, feed);
      quiz.draw(view);
      return panels.link;
    }),
});
const theatre = new Theatre(shell);
const quiz = new Quiz(shell, theatre);
const panels = new Panels(find(".panels"), shell);

/** @param {"into" | "over" | "out"} kind */
function debug(kind) {
  if (!theatre.shown) return;
  const { player } = theatre.shown;
  const to = debuggerSteps(player.moment.events, player.moment.position.event)[kind];
  if (to) player.seek(player.moment.position.phase, to);
}

start(
  shell,
  {
    ...theatre.actions,
    ...panels.actions,
    ...quiz.actions,
    into: () => debug("into"),
    over: () => debug("over"),
    out: () => debug("out"),
  },
  { quiz },
);

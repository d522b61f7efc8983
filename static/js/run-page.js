// The page that plays one run.

import { debuggerSteps } from "./model/position.js";
import { bind } from "./view/controls.js";
import { find } from "./view/dom.js";
import { Panels } from "./view/panels.js";
import { drawPseudocode } from "./view/pseudocode.js";
import { Shell } from "./view/shell.js";
import { Theatre } from "./view/theatre.js";

/** @type {Shell} */
const shell = new Shell({
  open: (source, query) => theatre.open(source, query),
  frame: (ms) =>
    theatre.frame(ms, (view, feed) => {
      drawPseudocode(find(".pseudocode"), view.moment);
      panels.draw(view, feed);
      return {};
    }),
});
const theatre = new Theatre(shell);
const panels = new Panels(find(".panels"), shell);

/** @param {"into" | "over" | "out"} kind */
function debug(kind) {
  if (!theatre.shown) return;
  const { player } = theatre.shown;
  const to = debuggerSteps(player.moment.events, player.moment.position.event)[kind];
  if (to) player.seek(player.moment.position.phase, to);
}

bind({
  ...theatre.actions,
  ...panels.actions,
  into: () => debug("into"),
  over: () => debug("over"),
  out: () => debug("out"),
});
shell.openLink();

import { lineOf } from "../words/labels.js";
import { find } from "./dom.js";

/** @import { Moment } from "../model/moment.js" */

/** Shows the running procedure and lights its line. @param {HTMLElement} root @param {Moment} moment */
export function drawPseudocode(root, moment) {
  const { procedure, line } = lineOf(moment);
  const block = find(`[data-procedure="${procedure}"]`, root);
  for (const other of root.children) other.toggleAttribute("hidden", other !== block);
  const lit = block.querySelector(`[data-line="${line}"]`);
  const before = root.querySelector("[aria-current]");
  if (lit === before) return;
  before?.removeAttribute("aria-current");
  lit?.setAttribute("aria-current", "step");
}

// The page that shows the proof beside the run that it is about.

import { bucketsOf } from "./proof/buckets.js";
import { chargesOf } from "./proof/charges.js";
import { lpOf } from "./proof/lp.js";
import { theoremsOf } from "./proof/theorems.js";
import { start } from "./start.js";
import { find, h, render } from "./view/dom.js";
import { report } from "./view/notices.js";
import { Shell } from "./view/shell.js";
import { Tabs } from "./view/tabs.js";
import { Theatre } from "./view/theatre.js";

/** @import { Result } from "./model/timeline.js" */
/** @import { Feed } from "./net/feed.js" */
/** @import { Proof } from "./proof/types.js" */
/** @import { Child } from "./view/dom.js" */
/** @import { View } from "./view/view.js" */

/** @type {Record<string, string | undefined>} */
const NO_PROOF = {
  "moss-rabani":
    "No such proof exists for Moss–Rabani. Its dual is feasible, as the first tab shows, but on Figure 1 it is Ω(n) times too small to pay for any tree.",
  exact: "The exact search has no charges and no phases. Choose KSS or LMP above.",
};

/** @typedef {{proof?: Proof, exact?: Result, failed?: boolean, settled?: boolean}} Arrived */

/** What has arrived for each run. @type {WeakMap<Feed, Arrived>} */
const known = new WeakMap();

/** The section that a link names, until another tab is chosen. @type {{name: string, reached: boolean} | null} */
let section = null;

/** @type {Shell} */
const shell = new Shell({
  async open(source, query, glide) {
    await theatre.open(source, query, glide);
    tabs.current = tabs.names.find((name) => name === query.get("tab")) ?? tabs.names[0];
    const name = query.get("section");
    if (name !== section?.name) section = name ? { name, reached: false } : null;
  },
  frame: (ms) =>
    theatre.frame(ms, (view, feed) => {
      tabs.draw();
      const panel = find(`#${tabs.current}`);
      render(panel, contentOf(view, feed));
      scrollToSection(panel);
      return { tab: tabs.current, ...(section && { section: section.name }) };
    }),
});
const theatre = new Theatre(shell);
const tabs = new Tabs(find(".panels"), () => {
  section = null;
  shell.redraw();
});

/** Only once, so that the user can scroll away. @param {HTMLElement} panel */
function scrollToSection(panel) {
  const target = section?.reached === false && panel.querySelector(`[data-section="${CSS.escape(section.name)}"]`);
  if (!section || !target) return;
  panel.scrollTop += target.getBoundingClientRect().top - panel.getBoundingClientRect().top - 4;
  // A panel that cannot scroll that far yet may still grow, when the exact search ends.
  const feed = theatre.shown?.feed;
  const atEnd = panel.scrollTop + panel.clientHeight >= panel.scrollHeight - 1;
  section.reached = !atEnd || !feed || Boolean(known.get(feed)?.settled);
}

/** The proof comes first, and then the optimum, which only ends its chains. @param {Feed} feed */
async function fetchProof(feed) {
  /** @type {Arrived} */
  const got = {};
  known.set(feed, got);
  try {
    got.proof = /** @type {{proof: Proof}} */ (await feed.ask({ type: "proof" })).proof;
    shell.redraw();
    // With no root, the chains are about the chosen one, and the search would not be.
    if (!feed.run.result.unrooted) {
      const reply = await feed.ask({ type: "results", algorithms: ["exact"] });
      got.exact = /** @type {{results: {exact: Result}}} */ (reply).results.exact;
    }
  } catch (error) {
    got.failed = true;
    report(error);
  }
  got.settled = true;
  shell.redraw();
}

/** @param {View} view @param {Feed} feed @returns {Child[]} */
function contentOf(view, feed) {
  if (tabs.current === "lp") return lpOf(view);
  const excuse = NO_PROOF[feed.run.header.algorithm];
  if (!excuse && !known.has(feed)) fetchProof(feed);
  const { proof, exact = null, failed } = known.get(feed) ?? {};
  if (!proof)
    return [
      h(
        "p",
        { class: "empty" },
        excuse ?? (failed ? "The proof could not be worked out." : "Going through every phase…"),
      ),
    ];
  if (tabs.current === "theorems") return theoremsOf(view, proof, exact);
  return (tabs.current === "charges" ? chargesOf : bucketsOf)(view, proof);
}

start(shell, { ...theatre.actions, ...tabs.actions });

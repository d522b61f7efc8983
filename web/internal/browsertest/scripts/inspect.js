// Finds faults that only a laid-out page can show.

import { $$, load } from "./basics.js";

/** The visible elements that cover each other, run off the page or are cut short. */
export function collisions(selector) {
  const elements = $$(selector).filter((element) => element.checkVisibility());
  const nameOf = (element) => element.name || element.textContent || element.tagName;
  return elements.flatMap((element, i) => {
    const a = element.getBoundingClientRect();
    const covered = elements.slice(0, i).filter((other) => {
      const b = other.getBoundingClientRect();
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      return across > 1 && down > 1;
    });
    const overflows = element instanceof HTMLElement && element.scrollWidth > element.clientWidth + 1;
    const cut = a.right > innerWidth + 1 || overflows ? [`${nameOf(element)} is cut`] : [];
    return [...covered.map((other) => `${nameOf(element)} covers ${nameOf(other)}`), ...cut];
  });
}

/** The shapes that reach beyond their drawing's frame. */
export function outsideTheStage(selector) {
  const outside = $$(selector).filter((shape) => {
    const [a, b] = [shape, shape.closest("svg")].map((element) => element.getBoundingClientRect());
    return a.left < b.left || a.right > b.right || a.top < b.top || a.bottom > b.bottom;
  });
  return outside.map((shape) => shape.textContent || shape.dataset.ref);
}

/** How many vertices' names are large enough to read, and how many of those cover another. */
export function readableNames() {
  const boxes = $$('.canvas [data-key$="-name"]')
    .map((name) => name.getBoundingClientRect())
    .filter(({ height }) => height >= 11);
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  return { count: boxes.length, overlapping: boxes.filter((a, i) => boxes.slice(0, i).some((b) => meet(a, b))).length };
}

/** Counts the pixels that the canvases have painted. */
export function inkedPixels() {
  let count = 0;
  for (const canvas of $$(".surface canvas")) {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha]) count++;
  }
  return count;
}

/** The symbols on the page that the glossary lacks. */
export async function unexplainedSymbols() {
  const { entryOf } = await load("teach/glossary.js");
  return $$("main :is(i, mi, .symbol, .star, .term), #lesson :is(mi, .term)")
    .filter((element) => !entryOf(element) && !/^(min|max|log|cost|penalty)$/.test(element.textContent))
    .map((element) => element.textContent);
}

/** What axe, which the test has loaded, finds serious. Without `rules` it applies them all. */
export async function axeFindings(rules) {
  const { violations } = await globalThis.axe.run({ resultTypes: ["violations"], preload: false, runOnly: rules });
  return violations
    .filter(({ impact }) => ["serious", "critical"].includes(impact))
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
}

// Reads what the page shows at a step of a run.

import { $, $$, frame, press, text, texts } from "./basics.js";

const attributesOf = (element) =>
  element
    .getAttributeNames()
    .sort()
    .map((name) => element.getAttribute(name));

/** By vertex. A long load, "3 of 5", takes two lines. */
function notes() {
  const lines = $$('.canvas [data-key*="-note"]');
  const entries = lines.map(({ dataset, textContent }, i) => [
    dataset.key.split("-")[0],
    textContent.startsWith("of ") ? `${lines[i - 1].textContent} ${textContent}` : textContent,
  ]);
  return Object.fromEntries(entries);
}

/** The Go type of the same name receives this. */
export function snapshot() {
  const ageRows = $$("#ages:not([hidden]) tr[data-ref]");
  return {
    step: $("main").dataset.step,
    sentence: text(".sentence"),
    line: $(".pseudocode [aria-current]")?.dataset.line,
    drawing: $$(".canvas > g > *")
      .map((shape) => attributesOf(shape) + shape.textContent)
      .join(),
    ...Object.fromEntries($$(".readout [data-amount]").map((figure) => [figure.dataset.amount, figure.textContent])),
    numbers: texts(".sentence .number"),
    ages: Object.fromEntries(ageRows.map((row) => [row.dataset.ref, row.querySelector("[data-amount]").textContent])),
    notes: notes(),
    clipped: $(".sentence").scrollHeight > $(".sentence").clientHeight + 1,
  };
}

/** Presses a key until the step stops changing, with a snapshot of each step. */
export async function walk(key) {
  const seen = [];
  while (seen.at(-1)?.step !== $("main").dataset.step) {
    seen.push(snapshot());
    await press(key);
  }
  return seen;
}

/** Plays for some frames and pauses. Says how a shape's width went, and where the page stood then and a little later. */
export async function playBriefly(selector) {
  await press(" ");
  const widths = [];
  for (let i = 0; i < 10; i++) {
    widths.push($(selector).getBBox().width);
    await frame();
  }
  await press(" ");
  const paused = $("main").dataset.step;
  for (let i = 0; i < 10; i++) await frame();
  return { widths, paused, later: $("main").dataset.step };
}

// One slide in the lesson's panel: its text, its task, and what follows once the task is done.

import { h } from "../dom/dom.js";

/** @import { Child } from "../dom/dom.js" */
/** @import { Slide } from "./lesson.js" */
/** @import { SlideWriter } from "./slide.js" */

/**
 * @typedef {object} Standing
 * @property {boolean} done
 * @property {URL | null} shown The link that the text after the task is about, once the picture has reached it.
 * @property {number | null} mistake The wrong choice that the reader made last.
 */

/** @param {SlideWriter} writer @param {Slide} slide @param {Standing} standing @returns {Promise<Child[]>} */
async function choicesOf(writer, { choices = [], link }, { done, mistake }) {
  const items = choices.map(async ({ text, right, why }, i) => {
    if (done && !right) return null;
    const attributes = {
      type: "button",
      "data-option": i,
      class: done ? "right" : i === mistake && "wrong",
      "aria-disabled": done && "true",
    };
    const reason =
      !done && i === mistake && h("p", { class: "why" }, await writer.write(why || "Not quite. Try another.", link));
    return h("li", { key: i }, h("button", attributes, h("span", {}, await writer.write(text, link))), reason);
  });
  return Promise.all(items);
}

/** @param {SlideWriter} writer @param {Slide} slide @param {Standing} standing @returns {Promise<Child[]>} */
export async function slideContent(writer, slide, standing) {
  const { link, title, text, task, choices, after } = slide;
  /** @param {string[]} paragraphs @param {URL} about */
  const write = (paragraphs, about) =>
    Promise.all(paragraphs.map(async (paragraph) => h("p", {}, await writer.write(paragraph, about))));
  return [
    title && h("h3", { key: "title" }, await writer.write(title, link)),
    ...(await write(text, link)),
    task &&
      h("p", { key: "task", class: standing.done && !choices ? "task done" : "task" }, await writer.write(task, link)),
    choices && h("ul", { key: "choices", class: "options-list" }, await choicesOf(writer, slide, standing)),
    after &&
      standing.shown &&
      after.text.length > 0 &&
      h("div", { key: "after", class: "after" }, await write(after.text, standing.shown)),
  ];
}

// The sentence under the graph, and the picture beside it.

import { plain } from "../words/names.js";
import { sentenceOf } from "../words/sentence.js";
import { find, render } from "./dom.js";
import { pictureOf } from "./pictures.js";
import { wordsOf } from "./view.js";

/** @import { View } from "./view.js" */

/** @param {HTMLElement} root @param {View} view @param {boolean} moving Whether the next frame will differ. */
export function drawCaption(root, view, moving) {
  const sentence = sentenceOf(view.moment);
  const text = plain(sentence);
  const shown = find(".sentence", root);
  shown.classList.toggle("long", text.length > 165);
  render(shown, wordsOf(view, sentence));
  if (!moving || view.moment.position.t === 1) render(find(".spoken", root), [text]);
  const picture = root.querySelector(".picture");
  if (picture) render(picture, pictureOf(view));
}

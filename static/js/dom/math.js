// Formulas as MathML, from text such as "Σ_{j<l} β_j(t_j)".

import { h } from "./dom.js";
import { termsOf } from "./view.js";

/** @import { Description } from "./dom.js" */

const TOKENS = /[_^](?:\{[^}]*\}|\P{M}\p{M}*)|\d+(?:\.\d+)?|[A-Za-z]{3,}|LB|\P{M}\p{M}*/gu;

/** @param {string} token */
function atomOf(token) {
  if (token === " ") return h("mspace", { width: "0.22em" });
  if (/^\d/.test(token)) return h("mn", {}, token);
  // Few fonts place a combining bar well on an italic letter.
  if (token.endsWith("\u0304"))
    return h("mi", { mathvariant: "normal", class: "variable barred", "data-term": token }, token.slice(0, -1));
  // Operators are text, so that the spaces written are the only ones.
  if (!/^\p{L}/u.test(token)) return h("mtext", {}, token);
  return h("mi", { mathvariant: "normal", class: !/^([A-Za-z]{2,}|[ΣΦΓΩ])$/.test(token) && "variable" }, token);
}

/** @param {string} text @returns {Description[]} */
function rowOf(text) {
  /** @type {Description[]} */
  const row = [];
  for (const token of text.match(TOKENS) ?? []) {
    const base = /^[_^]./.test(token) && row.pop();
    const script = token.slice(1).replace(/^\{|\}$/g, "");
    row.push(base ? h(token[0] === "_" ? "msub" : "msup", {}, base, h("mrow", {}, rowOf(script))) : atomOf(token));
  }
  return row;
}

/** @param {string} text */
export const math = (text) => h("math", {}, rowOf(text));

/** Prose with $formulas$ and **bold** words. @param {string} text */
export function prose(text) {
  return text.split(/(\$[^$]*\$|\*\*.*?\*\*)/).flatMap((part, i) => {
    if (i % 2 === 0) return termsOf(part);
    return part[0] === "$" ? [math(part.slice(1, -1))] : [h("b", {}, part.slice(2, -2))];
  });
}

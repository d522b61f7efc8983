// Formulas as MathML, from text such as "Σ_{j<l} β_j(t_j) ≤ \frac{2Y}{k}".
//
// The spaces around operators are the usual ones of print, whatever is written. A space between two operands is kept.

import { h } from "./dom.js";
import { termsOf } from "./view.js";

/** @import { Description } from "./dom.js" */

/** A command, a number, a word, or one character with its accents. */
const TOKENS = /\\frac|\d+(?:\.\d+)?|[A-Za-z]{3,}|LB|ln|\P{M}\p{M}*/gu;

/** Braces that are nested deeper than this are shown as written. */
const DEEPEST = 8;

/** The proper sign for what a keyboard offers. @type {Record<string, string | undefined>} */
const SIGNS = { "-": "−", "'": "′", "*": "∗" };

const RELATION = /^[=<>≤≥≠≈≡≪≫∈∉∋⊂⊃⊆⊇←→↦⇒⇔≔]$/;
const OPERATION = /^[+−±×·⋅∩∪∖]$/;
const PUNCTUATION = /^[,;:]$/;
const OPENING = /^[([{⌈⌊⟨]$/;
const FUNCTION = /^(Σ|∑|log|ln|min|max)$/;

/**
 * @typedef {object} Atom
 * @property {string} text That of its base, if it has scripts.
 * @property {Description} base
 * @property {boolean} spaced Whether a space was written before it.
 * @property {Description} [sub]
 * @property {Description} [sup]
 */

/** One letter is italic unless it is a Greek capital, and a word is upright. @param {string} text */
function identifierOf(text) {
  // Browsers disagree on where <mover> puts an accent, but the italic text font places it itself. That font's v
  // also looks less like an upsilon.
  const inTextFont = text === "v" || /\p{M}/u.test(text.normalize("NFD"));
  const upright = inTextFont || /^[Α-Ω]$/.test(text);
  return h("mi", { mathvariant: upright && "normal", class: inTextFont && "text-italic" }, text.normalize("NFC"));
}

/** All spacing is rowOf's, so that every browser sets a formula alike. @param {string} text */
const operatorOf = (text) => h("mo", { lspace: "0", rspace: "0", stretchy: "false" }, text);

/** @param {string} token */
function elementOf(token) {
  if (/^\d/.test(token)) return h("mn", {}, token);
  return /^\p{L}/u.test(token) ? identifierOf(token) : operatorOf(token);
}

/** Takes the next token, or all that the next braces hold. @param {string[]} tokens @returns {string[]} */
function takeArgument(tokens) {
  if (tokens[0] !== "{") return tokens.splice(0, 1);
  let depth = 0;
  const closing = tokens.findIndex((token) => {
    depth += Number(token === "{") - Number(token === "}");
    return depth === 0;
  });
  return closing < 0 ? tokens.splice(0).slice(1) : tokens.splice(0, closing + 1).slice(1, -1);
}

/** @param {string[]} tokens These are used up. @param {number} depth @returns {Atom[]} */
function atomsOf(tokens, depth) {
  /** @type {Atom[]} */
  const atoms = [];
  const argument = () => h("mrow", {}, rowOf(takeArgument(tokens), depth + 1));
  let spaced = false;
  while (tokens.length) {
    const token = tokens.shift() ?? "";
    const last = atoms.at(-1);
    const mayNest = depth < DEEPEST && tokens.length > 0;
    if (mayNest && last && token === "_") last.sub = argument();
    else if (mayNest && last && token === "^") last.sup = argument();
    else if (mayNest && token === "\\frac")
      atoms.push({ text: token, spaced, base: h("mfrac", { displaystyle: "true" }, argument(), argument()) });
    else if (token !== " ") atoms.push({ text: token, spaced, base: elementOf(token) });
    spaced = token === " ";
  }
  return atoms;
}

/** @param {Atom} atom */
function withScripts({ base, sub, sup }) {
  if (sub && sup) return h("msubsup", {}, base, sub, sup);
  if (sub) return h("msub", {}, base, sub);
  return sup ? h("msup", {}, base, sup) : base;
}

/** The space before an atom, in ems. @param {Atom[]} atoms @param {number} i @param {boolean} nested */
function spaceBefore(atoms, i, nested) {
  if (i === 0) return 0;
  const [left, right] = [atoms[i - 1].text, atoms[i].text];
  if (nested) return atoms[i].spaced ? 0.17 : 0;
  /** A sign with no operand on its left, as in −1, is no operation. @param {number} at */
  const isOperation = (at) =>
    at > 0 &&
    OPERATION.test(atoms[at].text) &&
    ![RELATION, OPERATION, PUNCTUATION, OPENING].some((kind) => kind.test(atoms[at - 1].text));
  if (RELATION.test(left) || RELATION.test(right)) return 0.28;
  if (isOperation(i - 1) || isOperation(i)) return 0.2;
  const applied = FUNCTION.test(left) && /^[\p{L}\d]/u.test(right);
  return atoms[i].spaced || applied || PUNCTUATION.test(left) ? 0.17 : 0;
}

/** @param {string[]} tokens @param {number} depth @returns {Description[]} */
function rowOf(tokens, depth) {
  const atoms = atomsOf(tokens, depth);
  return atoms.flatMap((atom, i) => {
    const space = spaceBefore(atoms, i, depth > 0);
    return space ? [h("mspace", { width: `${space}em` }), withScripts(atom)] : [withScripts(atom)];
  });
}

/** @param {string} text */
export function math(text) {
  const tokens = (text.match(TOKENS) ?? []).map((token) => (token.length === 1 && SIGNS[token]) || token);
  return h("math", {}, rowOf(tokens, 0));
}

/** Prose with $formulas$ and **bold** words. @param {string} text */
export function prose(text) {
  return text.split(/(\$[^$]*\$|\*\*.*?\*\*)/).flatMap((part, i) => {
    if (i % 2 === 0) return termsOf(part);
    return part[0] === "$" ? [math(part.slice(1, -1))] : [h("b", {}, part.slice(2, -2))];
  });
}

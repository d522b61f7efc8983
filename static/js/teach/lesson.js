// The lesson format, which docs/teaching.md describes: reading a file, and filling a slide's text from runs.

import { isAlgorithm } from "../algorithms/index.js";
import { ageOf, boundSoFar, componentOf, dualOf, totalLoad } from "../model/moment.js";
import { add, div, parse, ratio, sum } from "../model/rational.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { Rational } from "../model/rational.js" */

/**
 * @typedef {{link: URL, text: string}} Slide
 * @typedef {{title: string, slides: Slide[]}} Lesson
 * @typedef {{algorithm: string | null, name: string, argument: string}} Blank
 */

const VERSION = 1;
const VIEWS = ["/", "/compare", "/proof", "/edit", "/lambda"];

/** Splits a text into prose, at even indices, and the formulas, blanks and vertices between. */
export const PIECES = /(\$[^$]*\$|\{[^{}]*\}|\[\[.*?\]\]|\*\*.*?\*\*)/;

/** @param {Moment} moment @param {string} name */
export function vertexNamed({ run }, name) {
  const v = run.vertices.findIndex((vertex) => vertex.name === name);
  if (v < 0) throw new Error(`the graph has no vertex “${name}”`);
  return v;
}

/** @param {Moment} moment @param {string} name */
function coreAt(moment, name) {
  const core = componentOf(moment.state, vertexNamed(moment, name));
  if (core === null) throw new Error(`“${name}” is in no component at this step`);
  return core;
}

/** @param {Moment} moment @param {string} number */
function phaseAt({ run }, number) {
  const end = run.outline[Number(number) - 1];
  if (!end) throw new Error(`the run has no phase “${number}”`);
  return end;
}

/** @param {Moment} moment */
function tightAt({ state: { tight } }) {
  if (tight?.kind !== "tight") throw new Error("no vertex is tested by (⋆) at this step");
  return tight;
}

/** @type {Record<string, (moment: Moment, argument: string, lambda: Rational) => Rational>} */
const VALUES = {
  objective: ({ run }) => parse(run.result.objective),
  bound: ({ run }) => parse(run.result.lower_bound),
  best: boundSoFar,
  phases: ({ run }) => ratio(run.outline.length),
  cost: (m, v) => (v ? m.run.vertices[vertexNamed(m, v)].cost : parse(m.run.result.cost)),
  penalty: (m, v) => (v ? m.run.vertices[vertexNamed(m, v)].penalty : parse(m.run.result.penalty)),
  profit: ({ run }, _, lambda) => div(sum(run.result.tree.vertices.map((v) => run.vertices[v].penalty)), lambda),
  prizes: ({ run }) => sum(run.vertices.map((v) => v.penalty)),
  time: (m, phase) => (phase ? parse(phaseAt(m, phase).time) : m.tau),
  dual: (m, phase) => (phase ? parse(phaseAt(m, phase).dual) : dualOf(m)),
  load: (m, v) => totalLoad(m, vertexNamed(m, v)),
  age: (m, v) => ageOf(m, coreAt(m, v)),
  charge: (m, v) => Object.values(m.state.charges.get(coreAt(m, v)) ?? {}).reduce(add, ratio(0)),
  ages: (m) => parse(tightAt(m).ages),
  threshold: (m) => parse(tightAt(m).threshold),
};

/** Reads "{name}", "{name argument}" or "{algorithm: name}". @param {string} piece @returns {Blank} */
export function readBlank(piece) {
  const [, algorithm = null, name = "", argument = ""] =
    /^\{\s*(?:([\w-]+):\s*)?(\w+)\s*(.*?)\s*\}$/s.exec(piece) ?? [];
  if (algorithm !== null && !isAlgorithm(algorithm)) throw new Error(`${piece} names no algorithm`);
  if (!Object.hasOwn(VALUES, name))
    throw new Error(`${piece} names no value; there are ${Object.keys(VALUES).join(", ")}`);
  return { algorithm, name, argument };
}

/** @param {Blank} blank @param {Moment} moment @param {URL} link */
export const fillBlank = ({ name, argument }, moment, link) =>
  VALUES[name](moment, argument, parse(link.searchParams.get("lambda") ?? "1"));

/** Whether a file means to be a lesson, even a broken one. @param {string} text */
export const looksLikeLesson = (text) => /^\s*\{/.test(text) && /"slides"\s*:/.test(text) && !/"nodes"\s*:/.test(text);

/** @param {unknown} slide @returns {Slide} */
function readSlide(slide) {
  const { link, text } = Object(slide);
  if (typeof text !== "string") throw new Error('it needs a "text"');
  if (typeof link !== "string" || !URL.canParse(link, "http://lesson"))
    throw new Error('it needs a "link", as the address bar has it');
  // Only the view and the query count, so a lesson can lead nowhere but to this server.
  const url = new URL(link, "http://lesson");
  if (!VIEWS.includes(url.pathname))
    throw new Error(`its link is to “${url.pathname}”, which is none of ${VIEWS.join(" ")}`);
  for (const mode of ["lesson", "slide", "room", "away", "present", "embed"]) url.searchParams.delete(mode);
  for (const [i, piece] of text.split(PIECES).entries()) if (i % 2 && piece[0] === "{") readBlank(piece);
  return { link: url, text };
}

/** @param {string} text @param {string} file @returns {Lesson} */
export function readLesson(text, file) {
  let place = "";
  try {
    const { version, title, slides } = Object(JSON.parse(text));
    if (version !== VERSION)
      throw new Error(
        `its "version" is ${JSON.stringify(version) ?? "missing"}, and this moatviz reads version ${VERSION}`,
      );
    if (typeof title !== "string") throw new Error('it needs a "title"');
    if (!Array.isArray(slides) || slides.length === 0) throw new Error('it needs a list of "slides"');
    return {
      title,
      slides: slides.map((slide, i) => {
        place = `, slide ${i + 1}`;
        return readSlide(slide);
      }),
    };
  } catch (error) {
    throw new Error(`${file}${place}: ${error instanceof Error ? error.message : error}`);
  }
}

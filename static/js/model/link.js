// The URL is the page's only memory. Its format has a version, because users keep links.

import { ALGORITHMS, isAlgorithm } from "./algorithms.js";
import { BEGUN, START } from "./position.js";

/** @import { Position } from "./position.js" */
/** @import { Algorithm } from "./timeline.js" */

/** @typedef {{example: string, n?: number} | {file: true}} Source */

const VERSION = 1;

/**
 * Reads which instance a link names. What it cannot read goes into problems, and the rest still opens.
 * @param {URLSearchParams} query @param {boolean} hasFile Whether the server was given a file.
 * @param {string[]} problems @returns {Source}
 */
export function readSource(query, hasFile, problems) {
  const version = query.get("v") ?? "1";
  if (version !== String(VERSION)) {
    problems.push(
      `This link has version ${version}, and this moatviz reads version ${VERSION}. It may show another step.`,
    );
  }
  const example = query.get("example");
  if (example === null && (hasFile || query.has("file"))) return { file: true };
  if (example !== null && example !== "figure1") return { example };
  const n = query.get("n") ?? "4";
  if (/^[1-9]\d{0,5}$/.test(n)) return { example: "figure1", n: Number(n) };
  problems.push(`The link's n, “${n}”, is not a positive whole number, so n is 4.`);
  return { example: "figure1", n: 4 };
}

/** @param {Source} source */
export function writeSource(source) {
  const query = new URLSearchParams({ v: String(VERSION) });
  if ("file" in source) query.set("file", "1");
  else query.set("example", source.example);
  if ("n" in source) query.set("n", String(source.n));
  return query;
}

/** What a link says about the instance, and what else it says that holds for one instance alone. */
const OF_THE_INSTANCE = ["v", "example", "n", "file", "step", "left_step", "right_step"];

/** The same view of another instance. @param {URLSearchParams} query @param {Source} source */
export function withSource(query, source) {
  const kept = [...query].filter(([key]) => !OF_THE_INSTANCE.includes(key));
  return new URLSearchParams([...writeSource(source), ...kept]);
}

/**
 * @param {URLSearchParams} query @param {string} key @param {Algorithm} usual @param {string[]} problems
 * @returns {Algorithm}
 */
export function readAlgorithm(query, key, usual, problems) {
  const name = query.get(key) ?? usual;
  if (isAlgorithm(name)) return name;
  problems.push(`There is no algorithm “${name}”, so this is ${ALGORITHMS[usual].name}.`);
  return usual;
}

/**
 * Reads "2.5" as event 5 of phase 2, "2.5-0.4" as 40% of the way through that event, and "end" as the result.
 * @param {string | null} step @param {number} phases @param {string[]} problems @returns {Position}
 */
export function readStep(step, phases, problems) {
  if (step === null || step === "start") return START;
  if (step === "end") return { phase: phases + 1, event: 1, t: 1 };
  const match = /^([1-9]\d*)\.([1-9]\d*)(?:-(0\.\d+))?$/.exec(step);
  if (!match || Number(match[1]) > phases) {
    problems.push(`This run has no step “${step}”, so it opens at the start.`);
    return START;
  }
  return { phase: Number(match[1]), event: Number(match[2]), t: Math.max(BEGUN, Number(match[3] ?? 1)) };
}

/** @param {Position} position @param {number} phases */
export function writeStep({ phase, event, t }, phases) {
  if (phase === 0) return "start";
  if (phase > phases) return "end";
  return t < 1 ? `${phase}.${event}-${Math.min(t, 0.999).toFixed(3)}` : `${phase}.${event}`;
}

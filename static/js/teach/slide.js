// A slide's text, with its numbers taken from runs of its own. It stays true wherever the student takes the player.

import { readAlgorithm, USUAL } from "../algorithms/index.js";
import { h } from "../dom/dom.js";
import { math } from "../dom/math.js";
import { amountOf, termsOf } from "../dom/view.js";
import { readSource, readStep } from "../model/link.js";
import { vertexRef } from "../model/refs.js";
import { Feed } from "../net/feed.js";
import { Player } from "../player/player.js";
import { scriptOf } from "../player/script.js";
import { fillBlank, PIECES, readBlank, vertexNamed } from "./lesson.js";

/** @import { Moment } from "../model/moment.js" */
/** @import { Connection } from "../net/connection.js" */
/** @import { Child } from "../dom/dom.js" */
/** @import { Slide } from "./lesson.js" */

/** @param {Connection} connection @param {URL} link @param {string | null} other Asks for another algorithm's result. */
async function momentOf(connection, { pathname, searchParams: query }, other) {
  /** @type {string[]} */
  const problems = [];
  const algorithm =
    other ??
    readAlgorithm(
      query,
      pathname === "/compare" ? "left" : "algorithm",
      pathname === "/lambda" ? USUAL.multiplier : USUAL.run,
      problems,
    );
  const feed = await Feed.open(connection, readSource(query, false, problems), algorithm);
  try {
    const position = readStep(
      other || pathname === "/compare" ? "end" : query.get("step"),
      feed.run.outline.length,
      problems,
    );
    if (problems.length) throw new Error(problems[0].replace(/\.$/, ""));
    return (await Player.at(scriptOf(feed), position, { changed() {}, failed() {} })).moment;
  } finally {
    feed.close();
  }
}

/** @param {Connection} connection @param {Slide} slide @returns {Promise<Child[]>} */
export async function textOf(connection, { link, text }) {
  /** @type {Map<string | null, Moment>} */
  const moments = new Map();
  /** @param {string | null} algorithm */
  async function at(algorithm) {
    const moment = moments.get(algorithm) ?? (await momentOf(connection, link, algorithm));
    moments.set(algorithm, moment);
    return moment;
  }
  /** @type {Child[]} */
  const children = [];
  for (const [i, piece] of text.split(PIECES).entries()) {
    if (i % 2 === 0) {
      children.push(...termsOf(piece));
    } else if (piece[0] === "$") {
      children.push(math(piece.slice(1, -1)));
    } else if (piece[0] === "*") {
      children.push(h("b", {}, piece.slice(2, -2)));
    } else if (piece[0] === "[") {
      const name = piece.slice(2, -2);
      children.push(h("bdi", { class: "name", "data-ref": vertexRef(vertexNamed(await at(null), name)) }, name));
    } else {
      const blank = readBlank(piece);
      children.push(amountOf(fillBlank(blank, await at(blank.algorithm), link)));
    }
  }
  return children;
}

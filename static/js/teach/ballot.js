// A student's votes. The server forgets them when it restarts and when the lecturer leaves a question, so a vote is
// sent again whenever its question is asked anew.

/** @import { Connection } from "../net/connection.js" */

export class Ballot {
  /** Whether the server has confirmed the student's latest vote on the present question. */
  counted = false;
  /** The student's choice for each question. @type {Map<string, string>} */
  #choices = new Map();
  /** @type {{question: string, round: number} | null} */
  #asked = null;
  /** Identifies the vote that is on its way or has been counted. */
  #sent = "";
  #connection;
  #voter;
  #changed;

  /** @param {Connection} connection @param {string} voter @param {() => void} changed Called when `counted` may have changed. */
  constructor(connection, voter, changed) {
    this.#connection = connection;
    this.#voter = voter;
    this.#changed = changed;
  }

  /** @param {string} question @param {string} choice */
  choose(question, choice) {
    this.#choices.set(question, choice);
    this.#deliver();
  }

  /** @param {{question: string, round: number} | null} asked What the room is asking, or null if that is nothing or unknown. */
  setQuestion(asked) {
    this.#asked = asked;
    this.#deliver();
  }

  async #deliver() {
    const asked = this.#asked;
    const choice = asked && this.#choices.get(asked.question);
    const vote = choice ? JSON.stringify([asked, choice]) : "";
    if (vote === this.#sent) return;
    this.#sent = vote;
    this.counted = false;
    if (!choice) return;
    // A refusal means that the room has moved on or is not open yet. Its next message then brings us back here.
    const accepted = await this.#connection
      .ask({ type: "vote", voter: this.#voter, question: asked.question, choice })
      .then(
        () => true,
        () => false,
      );
    if (vote !== this.#sent) return;
    this.counted = accepted;
    if (!accepted) this.#sent = "";
    this.#changed();
  }
}

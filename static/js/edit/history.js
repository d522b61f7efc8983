const MOST_STEPS = 500;

/** Undo and redo. The changes of one gesture, such as a drag, are one step. @template T */
export class History {
  /** @type {T[]} */
  #past = [];
  /** @type {T[]} */
  #future = [];
  /** @type {string | null} */
  #gesture = null;

  /** @param {T} present */
  constructor(present) {
    this.present = present;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** The state before the gesture that is under way, if one is. */
  get settled() {
    return (this.#gesture && this.#past.at(-1)) || this.present;
  }

  /** @param {T} next @param {string | null} gesture */
  change(next, gesture) {
    if (next === this.present) return;
    if (gesture === null || gesture !== this.#gesture) this.#past = [...this.#past.slice(1 - MOST_STEPS), this.present];
    this.present = next;
    this.#gesture = gesture;
    this.#future = [];
  }

  /** Ends the gesture. */
  settle() {
    this.#gesture = null;
  }

  undo() {
    this.#shift(this.#past, this.#future);
  }

  redo() {
    this.#shift(this.#future, this.#past);
  }

  /** @param {T[]} from @param {T[]} to */
  #shift(from, to) {
    this.settle();
    const next = from.pop();
    if (next === undefined) return;
    to.push(this.present);
    this.present = next;
  }
}

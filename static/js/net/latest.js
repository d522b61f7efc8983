import { Abandoned } from "./connection.js";

/**
 * Runs slow jobs one at a time, and only the newest of those that wait; a job that is overtaken is told so. Dragging
 * a slider then keeps the server to one solve, and the page always ends on the last value.
 */
export class Latest {
  #ticket = 0;
  /** @type {Promise<unknown>} */
  #running = Promise.resolve();
  #overtaken = new AbortController();
  busy = false;

  /** Tells the job under way to give up. */
  cancel() {
    this.#overtaken.abort();
    this.#overtaken = new AbortController();
  }

  /**
   * Rejects with Abandoned if a newer job overtakes this one; a result that comes too late goes to `discard`.
   * @template T
   * @param {(signal: AbortSignal) => Promise<T>} job @param {(result: T) => void} discard @returns {Promise<T>}
   */
  run(job, discard) {
    const ticket = ++this.#ticket;
    this.cancel();
    const { signal } = this.#overtaken;
    this.busy = true;
    const finished = this.#running
      .then(async () => {
        if (ticket !== this.#ticket) throw new Abandoned();
        const result = await job(signal);
        if (ticket === this.#ticket) return result;
        discard(result);
        throw new Abandoned();
      })
      .finally(() => {
        if (ticket === this.#ticket) this.busy = false;
      });
    this.#running = finished.catch(() => {});
    return finished;
  }
}

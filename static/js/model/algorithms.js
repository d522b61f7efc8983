// The algorithms' names, and what each promises.

/** @import { Algorithm } from "./timeline.js" */

/** @type {Record<Algorithm, {name: string, promise: string}>} */
export const ALGORITHMS = {
  kss: { name: "KSS", promise: "Its objective is within a factor O(log n) of its own bound, on every graph." },
  lmp: {
    name: "LMP",
    promise: "Its cost plus O(log n) times its penalty is within that factor of its own bound, on every graph.",
  },
  "moss-rabani": {
    name: "Moss–Rabani",
    promise: "Its bound is valid, and often the better one, but can be Ω(n) times too low. The pruning is ours.",
  },
  exact: {
    name: "Exact",
    promise: "It proves the optimum, but may need exponential time, so it stops at a work limit.",
  },
};

/** @param {string} name @returns {name is Algorithm} */
export const isAlgorithm = (name) => Object.hasOwn(ALGORITHMS, name);

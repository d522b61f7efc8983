// What several results prove about the optimum together.

import { compare, max, min, parse } from "./rational.js";

/** @import { Rational } from "./rational.js" */
/** @import { Result } from "./timeline.js" */

/** @typedef {{atLeast: Rational, atMost: Rational, proved: boolean}} Optimum */

/** @param {Result[]} results @returns {Optimum} */
export function optimumOf(results) {
  const atLeast = results.map((result) => parse(result.lower_bound)).reduce(max);
  const atMost = results.map((result) => parse(result.objective)).reduce(min);
  return { atLeast, atMost, proved: compare(atLeast, atMost) === 0 };
}

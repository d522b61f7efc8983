// Damages texts at random, to try a reader on what users may hand it.

import { ok } from "./test.js";

const PIECES = [
  ...'{}$_^"\\0./&=%:',
  ..."[[ ]] ** null -1 1e999 \ud800 __proto__ constructor //x []".split(" "),
  "9".repeat(40),
];

/**
 * Checks that `read` takes each mutant of a text or refuses it with a message of ours. A TypeError or the like would be
 * a crash. The flag -rounds of `go test` says how many to try.
 * @returns {{read: number, refused: number}}
 */
export function tryMutants(text, read) {
  let seed = 1;
  function random(n) {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  }
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < globalThis.host.rounds; round++) {
    let mutant = text;
    for (let changes = random(3); changes >= 0; changes--) {
      const at = random(mutant.length + 1);
      mutant = mutant.slice(0, at) + (random(4) ? PIECES[random(PIECES.length)] : "") + mutant.slice(at + random(8));
    }
    try {
      read(mutant);
      outcomes.read++;
    } catch (error) {
      const crashed = error.name !== "Error" || /undefined|is not a function|Cannot |has no member/.test(error.message);
      ok(!crashed, () => `${error} on ${mutant}`);
      outcomes.refused++;
    }
  }
  return outcomes;
}

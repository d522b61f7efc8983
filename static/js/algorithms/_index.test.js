import { equal, test } from "../_testing/test.js";
import { ALGORITHMS } from "./index.js";

test("the page and the engine list the same algorithms, with the same features", () => {
  const inEngine = JSON.parse(globalThis.host.algorithms).map(({ Name, Title, Has }) => ({
    name: Name,
    title: Title,
    has: [Has.Dual, Has.Phases, Has.Proof, Has.Lagrangean],
  }));
  const inPage = ALGORITHMS.map(({ name, title, has, penaltyFactor }) => ({
    name,
    title,
    has: [has.dual, has.phases, has.proof, penaltyFactor === 2],
  }));
  equal(inPage, inEngine);
});

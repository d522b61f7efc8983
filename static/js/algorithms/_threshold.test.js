import { ask, record } from "../_testing/runs.js";
import { equal, includes, test } from "../_testing/test.js";

test("the server runs with the threshold that a request names", () => {
  const low = record("dead-ends", "kss", { threshold: "1" }).opened;
  equal([low.header.threshold, low.result.objective], ["1", "78"]);
  const usual = record("dead-ends", "kss", { threshold: "1.5" }).opened;
  equal(["threshold" in usual.header, usual.result.objective], [false, "12"]);
  includes(ask({ type: "table", source: { example: "poor-prizes" }, threshold: "5/4" }).text, "d4,E,0,,,,true");
});

// Each test here must fail, with a message that holds the test's name.

import { equal, includes, near, ok, test, throws } from "../../../../static/js/_testing/test.js";

test("failing.js:5", () => ok(false));
test("got [1,2n], want [1,2]", () => equal([1, 2n], [1, 2]));
test("got NaN, want null", () => equal(Number.NaN, null));
test('got {"a":undefined}, want {}', () => equal({ a: undefined }, {}));
test("got Set[1], want Set[2]", () => equal(new Set([1]), new Set([2])));
test("got NaN, want 1", () => near(Number.NaN, 1));
test('lacks "c"', () => includes("ab", "a", "c"));
test("nothing was thrown", () => throws(() => {}, ""));
test('lacks "another cause"', () => throws(() => JSON.parse("{"), "another cause"));
test("asserts nothing", () => {});
test("never happens", () => new Promise(() => {}));
test("after an await", async () => {
  await null;
  throw new Error("after an await");
});

import { tryMutants } from "../_testing/mutate.js";
import { equal, ok, test } from "../_testing/test.js";
import { math, prose } from "./math.js";

function outline(node) {
  if (typeof node === "string") return node;
  if (node.tag === "mspace") return "_";
  const inside = node.children.map(outline);
  return ["mi", "mn", "mo", "mrow", "math"].includes(node.tag) ? inside.join("") : `${node.tag}(${inside.join(" ")})`;
}
const set = (text) => outline(math(text));

test("scripts and fractions take one token or a group", () => {
  equal(set("y_S"), "msub(y S)");
  equal(set("b_j^2"), "msubsup(b j 2)");
  equal(set("ȳ^{t_{j+1}}"), "msup(ȳ msub(t j+1))");
  equal(set("\\frac{2Y}{k}"), "mfrac(2Y k)");
  equal(set("{v}"), "{v}");
});

test("a letter keeps its accent, however it was typed", () => {
  const letters = math("c̄ π̄ ṽ v\u0303").children.filter((node) => node.tag === "mi");
  equal(letters.map(outline), ["c̄", "π̄", "ṽ", "ṽ"]);
  ok(letters.every((letter) => letter.attributes.class === "text-italic"));
});

test("operators are spaced as in print", () => {
  equal(set("a+b=-c"), "a_+_b_=_−c");
  equal(set("a + b = -c"), set("a+b=-c"));
  equal(set("O(log n)"), "O(log_n)");
  equal(set("2Y/k"), "2Y/k");
});

test("a broken formula is shown as far as it goes", () => {
  equal(["_", "y_", "y_{S", ""].map(set), ["_", "y_", "msub(y S)", ""]);
  ok(set("x_{".repeat(2000)).length > 2000);
});

test("prose has bold words and formulas, and all else is text", () => {
  const pieces = prose("<i> **so** $n$").filter(Boolean);
  equal(
    pieces.map((piece) => piece.tag ?? piece),
    ["<i> ", "b", " ", "math"],
  );
});

test("any text can be set", () => {
  equal(tryMutants("**If** $Σ_{j<l} \\frac{β_j^2}{c̄}$ holds", prose).refused, 0);
});

import { tryMutants } from "../_testing/mutate.js";
import { equal, test } from "../_testing/test.js";
import { math, prose } from "./math.js";

const outline = (node) => (typeof node === "string" ? node : `${node.tag}(${node.children.map(outline).join(" ")})`);

test("subscripts and powers take a letter or a group", () => {
  equal(outline(math("y_S+2^{j-1}")), "math(msub(mi(y) mrow(mi(S))) mtext(+) msup(mn(2) mrow(mi(j) mtext(-) mn(1))))");
  equal(outline(math("log2.5")), "math(mi(log) mn(2.5))");
});

test("prose has bold words and formulas, and all else is text", () => {
  equal(prose("<i> **so** $n$").filter(Boolean).map(outline), ["<i> ", "b(so)", " ", "math(mi(n))"]);
});

test("any text can be set", () => {
  equal(tryMutants("**If** $Σ_{j<l} β_j^2$ holds", prose).refused, 0);
});

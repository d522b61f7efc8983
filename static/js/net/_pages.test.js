import { equal, ok, test } from "../_testing/test.js";
import { joinLink, splitLink } from "./pages.js";

test("a short link has no fragment", () => {
  equal(splitLink("?v=1&example=figure1"), { search: "?v=1&example=figure1", hash: "" });
});

test("the query of a long link passes a proxy, and nothing is lost", () => {
  for (const [graph, lesson] of [
    [7000, 10],
    [8000, 10],
    [7000, 7000],
    [8000, 30_000],
  ]) {
    const link = new URLSearchParams({ v: "1", graph: "g".repeat(graph), lesson: "l".repeat(lesson), step: "2.5" });
    const parts = splitLink(link);
    ok(parts.search.length < 7700 && parts.search.includes("v=1") && parts.search.includes("step=2.5"));
    equal([...joinLink(parts)].sort(), [...link].sort());
  }
});

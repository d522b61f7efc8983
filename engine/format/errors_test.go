package format_test

import (
	"errors"
	"strings"
	"testing"
	"testing/iotest"

	"moatviz/engine/format"
)

// These put their argument at the start of line 2.
func withVertex(vertex string) string { return `{"nodes": [{"id": "r"},` + "\n" + vertex + "]}" }
func withEdge(edge string) string {
	return `{"nodes": [{"id": "r"}, {"id": "a"}], "edges": [` + "\n" + edge + "]}"
}
func withMember(member string) string { return `{"nodes": [{"id": "r"}],` + "\n" + member + "}" }

var badFiles = []badFile{
	{"", `1:1: the file is empty`},
	{"\uFEFF \n", `1:1: the file is empty`},
	{"\nhello\x1b\n}", `2:1: expected a graph in JSON, GML, DOT`},
	{"// draft 2\n" + sample, "1:1: expected a graph in"},
	{"[]", `1:1: expected an object in braces, but found a list`},
	{"{\"nodes\": [\n", `1:12: broken JSON: the file ends before a closing quote or bracket`},
	{withMember(`"edges": []} {`), `2:14: "{}" follows the end of the instance`},
	{withMember(`"a": ` + strings.Repeat("[", 20000)), `2:10005: broken JSON: exceeded max depth`},
	{withMember("\"é\": \"\xff\""), `2:7: the byte 0xFF is not UTF-8; save the file as UTF-8`},
	{withMember(`// note`), `2:1: broken JSON: comments are not allowed`},
	{withMember(`'edges': []`), `2:1: broken JSON: strings need straight double quotes (")`},
	{withVertex(`{"id": "a"},`), `2:12: broken JSON: no comma may follow the last item`},
	{withVertex(`{"id": "a", "prize": Infinity}`), `2:22: broken JSON in vertex number 2: Infinity is not a number; for a`},
	{withVertex(`{"id": "a", "terminal": True}`), `2:25: broken JSON in vertex number 2: write true, false and null`},
	{withEdge(`{"source": "r" "target": "a"}`), `2:16: broken JSON in edge number 1: invalid character`},

	{`{"vertices": []}`, `1:1: "nodes" is missing; found "vertices"`},
	{`{"nodes": []}`, `1:11: the instance has no vertices`},
	{`{"nodes": {"a": {}}}`, `1:11: nodes: expected a list in brackets, but found an object`},
	{withMember(`"Nodes": []`), `2:1: the key "Nodes" is repeated`},
	{withMember(`"links": [], "edges": []`), `2:14: "edges" and "links" mean the same, so keep one`},
	{withMember(`"edges": 3`), `2:10: edges: expected a list in brackets, but found 3`},
	{withMember(`"directed": "perhaps"`), `2:13: directed: "perhaps" is neither true nor false`},
	{withVertex(`{"id": "é"}], "graph": {"root": "e\u0301"}, "x": [`), "2:33: graph: root: \"e\u0301\" is not a vertex; did you mean \"é\", whose accents"},
	{withVertex(`{"id": NaN}`), `2:8: vertex number 2: id: expected a string or an integer`},
	{withMember(`"graph": "g"`), `2:10: graph: expected an object in braces, but found the string "g"`},
	{withMember(`"graph": {"name": []}`), `2:19: graph: name: expected a string, but found a list`},
	{withMember(`"graph": {"root": "q"}`), `2:19: graph: root: "q" is not a vertex`},
	{withMember(`"graph": {"root": "R "}`), `2:19: graph: root: "R " is not a vertex; did you mean "r"?`},
	{withMember(`"graph": {"root": ""}`), `2:19: graph: root: an id cannot be empty`},

	{`{"graph": {"problem": "mwcs"}, "nodes": [` + "\n" + `{"id": 1, "cost": 1, "weight": 1}]}`, `2:32: vertex "1": the weight is not the penalty less the cost`},
	{withVertex(`"a"`), `2:1: vertex number 2: expected an object in braces, but found the string "a"`},
	{withVertex(`{"name": "a"}`), `2:1: vertex number 2: "id" is missing; found "name"`},
	{withVertex(`{"id": null}`), `2:8: vertex number 2: id: expected a string or an integer, but found null`},
	{withVertex(`{"id": 1.5}`), `2:8: vertex number 2: id: expected a string or an integer, but found 1.5`},
	{withVertex(`{"id": []}`), `2:8: vertex number 2: id: expected a string or an integer, but found a list`},
	{withVertex(`{"id": "r"}`), `2:8: the id "r" is repeated; it first appears at line 1, column 19`},
	{withVertex(`{"id": 1}, {"id": "1"}`), `2:19: the id "1" is repeated; it first appears at line 2, column 8`},
	{withVertex(`{"cost": -1, "id": "a"}`), `2:10: vertex "a": cost: -1 is negative`},
	{withVertex(`{"id": "日本\n", "prize": "x"}`), `2:25: vertex "日本\n": prize: "x" is not a number`},
	{withVertex(`{"id": "a", "cost": "2,5"}`), `2:21: vertex "a": cost: "2,5" is not a number; write a decimal point`},
	{withVertex(`{"id": "a", "prize": "inf"}`), `2:22: vertex "a": prize: "inf" is not a number; for a vertex that`},
	{withVertex(`{"id": "a", "cost": true}`), `2:21: vertex "a": cost: "true" is not a number`},
	{withVertex(`{"id": "a", "cost": [1]}`), `2:21: vertex "a": cost: expected a number, but found a list`},
	{withVertex(`{"id": "a", "cost": "1/0"}`), `2:21: vertex "a": cost: "1/0" divides by zero`},
	{withVertex(`{"id": "a", "cost": 1e999999999}`), `2:21: vertex "a": cost: the exponent of "1e999999999" is beyond`},
	{withVertex(`{"id": "a", "cost": ` + strings.Repeat("9", 20001) + "}"), `2:21: vertex "a": cost: a number of 20001`},
	{withVertex(`{"id": "a", "cost": 1, "cost": 2}`), `2:32: vertex "a": the key "cost" is repeated`},
	{withVertex(`{"id": "a", "cost": 1, "COST": 2}`), `2:32: vertex "a": the key "COST" is repeated`},
	{withVertex(`{"id": "a", "penalty": 1, "prize": 2}`), `2:36: vertex "a": prize 2 conflicts with penalty 1`},
	{withVertex(`{"id": "a", "terminal": 2}`), `2:25: vertex "a": terminal: "2" is neither true nor false`},
	{withVertex(`{"id": "a", "x": 1}`), `2:18: vertex "a": "x" needs a "y"`},
	{withVertex(`{"id": "a", "y": 1}`), `2:18: vertex "a": "y" needs an "x"`},
	{withVertex(`{"id": "a", "x": 1e999, "y": 0}`), `2:18: vertex "a": x: "1e999" is not a finite coordinate`},
	{withVertex(`{"id": "a", "x": "left", "y": 0}`), `2:18: vertex "a": x: "left" is not a number`},

	{withEdge(`["r", "a"]`), `2:1: edge number 1: expected an object in braces, but found a list`},
	{withEdge(`{"one": "r", "two": "a"}`), `2:1: edge number 1: "source" is missing; found "one", "two"; name another key with --source`},
	{withEdge(`{"source": "r", "target": "b"}`), `2:27: edge "r"–"b": target: "b" is not a vertex`},
	{withEdge(`{"source": "r", "target": "a", "weight": -0.5}`), `2:42: edge "r"–"a": weight: -0.5 is negative`},
	{"{\r\n\"nodes\":\r[\n3]}", `4:1: vertex number 1: expected an object in braces, but found 3`},
}

func TestAnUnreadableFileHasNoPosition(t *testing.T) {
	_, _, err := format.Read("f", iotest.ErrReader(errors.New("no disk")))
	if err == nil || err.Error() != "f: cannot be read: no disk" {
		t.Errorf("got %v", err)
	}
}

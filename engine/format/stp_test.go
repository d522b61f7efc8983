package format_test

import (
	"reflect"
	"strings"
	"testing"

	"moatviz/engine/format"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
)

// stp puts its arguments, with "|" for a line's end, on the lines from 3 and after the terminals' header.
func stp(graph, terminals string) string {
	return strings.ReplaceAll("SECTION Graph|Nodes 3|"+graph+"|END|SECTION Terminals|"+terminals+"|END|EOF|", "|", "\n")
}

const stpSample = `33D32945 STP File, STP Format Version 1.0

SECTION Comment
Name "demo"
Creator “”
Remark "Köln"
Problem "something else"
END

SECTION Graph
Nodes 2
Edges 1
E 1 2 3
END

SECTION Terminals
Terminals 2
RootP 1
TP 2 4
END

SECTION NodeWeights
NW 0
NW 2.5
END

SECTION Coordinates
DD 2 120 -0.5
END

EOF
`

var stpCases = formatCases{
	sample: stpSample,
	read:   `"demo" "Köln" root "1"; "1" 0 0; "2" 2.5 4 at {120 -0.5}; 0-1 3`,
	spellings: map[string][]string{
		"no magic line":     {"33D32945 STP File, STP Format Version 1.0", ""},
		"a title":           {"33D32945", "A map of edges\n"},
		"letter case":       {"SECTION", "section", "Nodes", "NODES", "TP", "tp", "END", "End", "Comment", "COMMENTS"},
		"colons and equals": {"Name ", "Name: ", "Nodes ", "Nodes = ", "Edges ", "Edges:"},
		"tabs":              {"E 1 2 3", "\tE\t1\t\t2 \t3\t"},
		"comments":          {"E 1 2 3", "# E 2 1 0\nc note\nE 1 2 3 # dear", `"demo"`, `"demo" # ours`},
		"curly quotes":      {`"demo"`, "“demo”"},
		"no quotes":         {`"demo"`, "demo"},
		"quoted numbers":    {"TP 2 4", `TP "2" "4"`},
		"exponents":         {"2.5", "0.25E+01"},
		"mixed line ends":   {"END\n", "END\r\n", "3\n", "3\r"},
		"Root":              {"RootP", "Root", "Terminals 2", "Terminals 1"},
		"no EOF":            {"EOF\n", ""},
		"a decomposition":   {"EOF", "SECTION Tree Decomposition\ns td 1 2 2\nb 1 1 2\n1 2\nEND\nEOF"},
	},
	good: []goodFile{
		{text: stp("E 1 2 5|E 2 1 5|E 3 3 1", "T 1|T 3"), want: `"" "" root ""; "1" 0 0 terminal; "2" 0 0; "3" 0 0 terminal; 0-1 5; 1-0 5; 2-2 1`},
		{text: stp("E 1 2 5", "Terminals 3|Root 2|TF 1|TP 3 0.5"), want: `"" "" root "2"; "1" 0 0 terminal; "2" 0 0; "3" 0 0.5; 0-1 5`},
		{text: stp("E 1 2", "T 3 -1.5|T 1 2e1|TR 2 -1"), want: `"" "" root "" mwcs; "1" 0 20; "2" 1 0 terminal; "3" 1.5 0; 0-1 0`},
		{text: stp("E 1 2 0.5 # moatviz exactly 1/2|E 1 2 7 # moatviz exactly 1/3", "T 1"), want: `0-1 1/2; 0-1 7`},
		{stp("E 1 2 1", "T 1 4"), `0-1 1`, ": the weights of edges are read as costs"},
		{stp("Edges 2|E 1 2 1", "T 1"), `0-1 1`, ":3:1: the count of edges is 2, but the file lists 1"},
		{stp("E 1 2 1", "Terminals 2|T 1"), `0-1 1`, ":6:1: the count of terminals is 2, but the file lists 1"},
		{stp("E 1 2 1", ""), `0-1 1`, ": there are no terminals or prizes"},
		{stp("", "T 3"), `terminal`, ": there are no edges"},
		{stp("E 1 2 1", "T 1|END|SECTION MaximumDegrees|MD 1"), `0-1 1`, `: ignored "MaximumDegrees" (a section)`},
		{stp("E 1 2 1", "T 1|END|SECTION Comment|Problem MWCS"), `0-1 1`, `:9:1: no line gives a weight`},
		{stp("E 1 2 1", "T 1") + "T 2", `0-1 1`, ":9:1: ignored the text after EOF"},
	},
	bad: []badFile{
		{stp("A 1 2 1", ""), "3:1: the graph has directed arcs"},
		{stp("E 1 2 -1", ""), "3:7: the edge's cost: -1 is negative"},
		{stp("E 1 2 1,5", ""), `3:7: the edge's cost: "1,5" is not a number; write a decimal point`},
		{stp("E 1 2 1e999999999", ""), `3:7: the edge's cost: the exponent`},
		{stp("E 0 2 1", ""), `3:3: an edge names the vertex "0", but the graph's vertices are 1 to 3`},
		{stp("E 1 2 1 000", ""), `3:1: expected "E u v [cost]", but found "E 1 2 1 000"`},
		{stp("E 1 2 1|E 2 3", ""), "4:1: some edges have a cost and some have none"},
		{stp("Nodes 3", ""), `3:1: "Nodes" is repeated`},
		{stp("HopLimit 3", ""), `3:1: "HopLimit 3" is not a line of a Steiner tree`},
		{stp("Edges many", ""), `3:7: expected a count, but found "many"`},
		{stp("", "TP 4 1"), `6:4: a prize names the vertex "4", but the graph's vertices are 1 to 3`},
		{stp("", "TP 1 -2"), "6:6: the prize: -2 is negative"},
		{stp("", "TP 1 2|TP 1 3"), "7:1: vertex 1 has a second prize"},
		{stp("", "T 1|T 2 3"), "7:1: some T lines have a weight and some have none"},
		{stp("", "TP 1 1|T 2 3"), "7:1: the file has both prizes"},
		{stp("", "Root 1|RootP 2"), "7:1: there is a second root"},
		{stp("", "NW 1|NW 1"), "6:1: there are 2 NW lines for 3 vertices"},
		{stp("", "NW 1|NW 1|NW 1|NW 1"), "9:1: there are more NW lines than the 3 vertices"},
		{stp("", "NW 1 5"), `6:1: expected "NW cost"`},
		{stp("", `# moatviz id 1 "2"`), `6:11: the id "2" is repeated`},
		{"SECTION Graph\nE 1 2 1", `2:1: an edge comes before the count of "Nodes"`},
		{"SECTION Graph\nNodes 2\nE 1 2 1", `3:8: the file ends inside the section "graph"`},
		{"SECTION Graph\nNodes 0\nEND", `1:1: the instance has no vertices`},
		{"SECTION Graph\nNodes 1000000000000\n", "2:1: there are more vertices than the limit of 5000000"},
		{stp("Edges 99999999999999999999999", ""), "3:1: there are more edges than the limit of 20000000"},
	},
}

func TestSTPIsWrittenInTheFieldsDialects(t *testing.T) {
	for _, c := range []struct {
		vertices  string
		maxWeight bool
		want      string
	}{
		{"r:0:inf a:0:inf", false, `"SPG"|END||SECTION Graph|Nodes 2|Edges 1|E 1 2 0|END||SECTION Terminals|Terminals 2|Root 1|T 1|T 2|END|`},
		{"a:0:1/3 r b:2:inf", false, "Terminals 3|RootP 2|TP 1 0.333333333333333 # moatviz exactly 1/3|TF 3|END||SECTION NodeWeights|NW 0|NW 0|NW 2|END|"},
		{"r:2 a:0:3", true, "E 1 2|END||SECTION Terminals|Terminals 2|TR 1 -2|T 2 3|#"},
	} {
		in := testkit.Sketch(t, c.vertices, "r-a")
		in.MaxWeight = c.maxWeight
		if got := strings.ReplaceAll(mustWrite(t, in, format.STP), "\n", "|"); !strings.Contains(got, c.want) {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

// The way through tables, which other options need, allocates many times as much.
func TestChoosingARootChangesNothingElseInSTP(t *testing.T) {
	text := stp("Edges 2|E 1 2 3|E 2 3 0.5", "Terminals 2|RootP 1|TP 3 4")
	read := func(opts format.Options) (in *instance.Instance, allocations float64) {
		allocations = testing.AllocsPerRun(3, func() {
			var err error
			if in, _, err = format.ReadFiles(t.Context(), opts, format.File{Name: "a.stp", Content: strings.NewReader(text)}); err != nil {
				t.Fatal(err)
			}
		})
		return in, allocations
	}
	want, plain := read(format.Options{})
	for root, opts := range map[string]format.Options{"3": {Root: "3"}, "": {Unrooted: true}} {
		want.Root = root
		if got, allocations := read(opts); !reflect.DeepEqual(got, want) || allocations > plain+5 {
			t.Errorf("with %+v: got %+v in %v allocations, want %+v in about %v", opts, got, allocations, want, plain)
		}
	}
}

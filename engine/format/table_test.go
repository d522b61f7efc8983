package format_test

import (
	"strings"
	"testing"

	"moatviz/engine/format"
)

const (
	vertexTable = "id,cost,penalty,terminal,root,x,y\n7,,,true,true,,\nKöln,2.5,1234.5,,,120,-0.5\n"
	edgeTable   = "source,target,cost\n7,Köln,3\n"
)

// table has "|" for a line's end.
func table(text string) string { return strings.ReplaceAll(text, "|", "\n") }

// priced gives the vertex a some amounts, in a table with semicolons.
func priced(cells string) string { return table("id;cost;penalty|a;" + cells + "|from;to") }

var tableCases = formatCases{
	sample: vertexTable + "\n" + edgeTable,
	read:   `"" "" root "7"; "7" 0 0 terminal; "Köln" 2.5 1234.5 at {120 -0.5}; 0-1 3`,
	spellings: map[string][]string{
		"tabs":               {",", "\t"},
		"semicolons":         {",", ";", ".", ","},
		"sep=":               {"id,", "sep=;\nid;", ",", ";"},
		"quoted commas":      {"2.5", `"2,5"`, "1234.5", `"1.234,5"`, "-0.5", `"−0,5"`},
		"thousands":          {"1234.5", `"1,234.5"`},
		"spaced thousands":   {"1234.5", "1\u00a0234.5"},
		"letter case":        {"id", "ID", "cost", "Cost", "source", "SOURCE", "true", "TRUE"},
		"other names":        {"id", "Node ID", "penalty", "Prize (€)", "source", "From", "target,cost", "To,edge_weight", "root", "is_root"},
		"other Booleans":     {"true,true", "WAHR,x"},
		"quotes and padding": {"Köln,2.5", `" Köln", "2.5"`, "7,Köln", " 7 , Köln "},
		"titles":             {"id,", "Roads, \"draft\"x\nName\n\nVertices,,\nid,", "source", "Edges,,\n\nsource"},
		"a tight title":      {"\n\n", "\nEdges\n"},
		"a Markdown fence":   {"id,", "```csv\nid,", "Köln,3\n", "Köln,3\n```\n"},
		"a row of commas":    {"id,", "# root,7\nid;", ",", ";"},
		"no gap":             {"\n\n", "\n"},
		"blank rows":         {"\n", "\n,,,\n \n"},
		"empty columns":      {"\n", ",,\n"},
		"comments":           {"7,,", "# the depot, rebuilt\n7,,"},
		"a repeated header":  {"Köln,3\n", "Köln,3\nsource,target,cost\n"},
		"a root row":         {"true,true", "true,", "id,", "Root: 7\nid,"},
		"edges first":        {vertexTable, edgeTable, edgeTable, vertexTable},
		"an index":           {"source", ",source", "7,Köln", "0,7,Köln"},
		"from Gephi":         {"target,cost", "Target,Type,Id,Label,Weight", "Köln,3", "Köln,Undirected,0,,3.0"},
	},
	good: []goodFile{
		{table("# root,NA|u,v,cost|u,v,1|nan,NA,2|007,1e3,1/3"), `root "NA"; "u" 0 0; "v" 0 0; "nan" 0 0; "NA" 0 0; "007" 0 0; "1e3" 0 0; 0-1 1; 2-3 2; 4-5 1/3`, ": there is no table of vertices"},
		{table("from,to,km|a,b,1"), "0-1 0", `: no "cost" or "penalty" was recognised, so all are 0; found "km" on edges`},
		{table("from,to|a,b|B,c"), "2-3 0", `:3:1: "b" and "B" are read as two vertices`},
		{table("id,prize|a,1||from,to|a,b"), `"b" 0 0; 0-1 0`, `:5:3: "b" is not in the table of vertices`},
		{table("id,prize|a,1|b,0|c,2|from,to|a,b"), "0-1 0", `:4:1: "c" has a prize or is a terminal, but no edge names it`},
		{table("id,prize|a,1||b||from,to|a,b"), `"b" 0 0; 0-1 0`, `:7:3: "b" is not in the table`},
		{table("source,target,type|a,b,Directed"), "0-1 0", ":2:1: the graph is directed"},
		{table("source,target|source,target"), "0-1 0", ":2:1: this row repeats the header"},
		{table("a,b|u,v|c,d"), "0-1 0", ":1:1: ignored this row"},
		{table("id,cost,prize|a,1,|b,2,5,|from,to|a,b"), "0-1 0", ":3:1: the rows differ in their number of cells"},
		{table("id,,cost|a,9,1|from,to"), `"a" 1 0`, ":2:3: ignored a column that has no header"},
		{text: table("id,cost|'s-Gravenhage,1|'=1+1,2|from,to"), want: `"'s-Gravenhage" 1 0; "=1+1" 2 0`},
		{text: table("# problem,MWCS|id,weight|a,-2|from,to"), want: `mwcs; "a" 2 0`},
		{table("id,weight|a,-2|from,to"), `""; "a" 0 0`, `: a vertex's "weight" could be a cost or a gain`},
		{text: table("id,cost|a,1.234|from,to"), want: `"a" 1.234 0`},
		{text: priced("1,234;0,5"), want: `"a" 1.234 0.5`},
		{text: priced("1,234;1.000.000"), want: `"a" 1.234 1000000`},
		{priced("1.234;0,5"), `"a" 1234 0.5`, ":2:3: this mark, and any like it, is read as a thousands separator"},
		{table("id\tcost|a\t1.234|from\tto"), `"a" 1.234 0`, ":2:3: this point, and any like it, is read as a decimal point"},
	},
	bad: []badFile{
		{priced("1,234;5"), `2:3: cost: "1,234" is ambiguous, since the mark may separate decimals or thousands; write 1,2340 or 1234`},
		{priced("1.234;5"), `2:3: cost: "1.234" is ambiguous`},
		{priced("1,234;5.678"), `2:3: cost: "1,234" is ambiguous`},
		{priced("1,23,4;"), `2:3: vertex "a": cost: "1,23,4" is not a number`},
		{priced("1;-0,5"), `2:5: vertex "a": penalty: -0.5 is negative`},
		{priced("NA;"), `2:3: vertex "a": cost: "NA" is not a number; for 0, write 0`},
		{priced("1e999999999;"), `2:3: vertex "a": cost: the exponent`},
		{table("from,to,cost|a,b,2,5"), `2:7: the cell "5" has no header; a number or a name with a comma needs quotes`},
		{table("from,to|a,b|c"), `3:1: the row "c" has nothing under "to"`},
		{table(`from,to|a,"b|c,d`), "2:1: a quote is out of place or never closed"},
		{table("from,to|a," + strings.Repeat(",", 2<<20)), "2:1: a row is longer than the limit"},
		{table("from,to,cost,Cost|"), `1:1: the column "cost" is repeated`},
		{table("from,to|"), "1:1: the instance has no vertices"},
		{table("id,cost|a,1"), "1:1: there is a table of vertices but none of edges"},
		{table("city,cost|a,1|from,to|a,b"), `1:1: this header needs a column "id"`},
		{table("id,cost|a,1|a,2|from,to"), `3:1: the id "a" is repeated; it first appears at line 2`},
		{table("id,root|a,1|b,1|from,to"), `3:3: both "a" and "b" are marked as the root`},
		{table("# root,c|from,to|a,b"), `1:8: graph: root: "c" is not a vertex`},
		{table("id,prize|007,1|from,to|7,b"), `4:1: "7" is not in the table of vertices; did you mean "007"?`},
		{table("id,prize|é,1|from,to|e\u0301,b"), "4:1: \"e\u0301\" is not in the table of vertices; did you mean \"é\", whose accents are encoded differently?"},
		{table("a,b,1|b,c,2"), "1:1: expected node-link JSON, STP, GraphML, DOT or a table with a header"},
	},
}

func TestTablesComeAsTwoFilesInEitherOrder(t *testing.T) {
	read := func(first, second string) (string, error) {
		in, _, err := format.ReadFiles(t.Context(), format.Options{},
			format.File{Name: "1", Content: strings.NewReader(first)}, format.File{Name: "2", Content: strings.NewReader(second)})
		if err != nil {
			return "", err
		}
		return describe(in), nil
	}
	tabbed := strings.ReplaceAll(edgeTable, ",", "\t")
	for _, files := range [][2]string{{vertexTable, tabbed}, {tabbed, vertexTable}} {
		if got, err := read(files[0], files[1]); got != tableCases.read {
			t.Errorf("got %s and %v", got, err)
		}
	}
	for want, files := range map[string][2]string{
		`1:2:8: edge "7"–"Köln": cost: -3 is negative`: {strings.Replace(edgeTable, "3", "-3", 1), vertexTable},
		"2:1:1: there is a second table of edges":      {edgeTable, edgeTable},
		"2:1:1: expected a table":                      {edgeTable, sample},
	} {
		if _, err := read(files[0], files[1]); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

package format_test

import "strings"

var gmlCases = formatCases{
	sample: `Creator "igraph version 0.10"
Version 1
graph
[
  directed 0
  root "Köln"
  node [ id 0 label "7" terminal 1 ]
  node [
    id 1
    label "Köln"
    cost 2.5
    graphics [ x 120.0 y -0.5 fill "#FF0000" ]
  ]
  edge [ source 0 target 1 weight 3 ]
]
`,
	read: `"" "" root "Köln"; "7" 0 0 terminal; "Köln" 2.5 0 at {120 -0.5}; 0-1 3`,
	spellings: map[string][]string{
		"references":     {"ö", "&#246;"},
		"named entities": {"ö", "&ouml;"},
		"igraph's names": {"label", "name"},
		"one line":       {"\n", " "},
		"tabs":           {"  ", "\t", "id ", "id\t"},
		"comments":       {"Version", "# a note [\nVersion", "  edge", "  # edge [\n  edge"},
		"exponents":      {"2.5", "25.E-1"},
		"a root by id":   {`root "Köln"`, "root 1"},
		"tight brackets": {" [ ", "[", " ]", "]"},
	},
	good: []goodFile{
		{text: `graph [ node [ id 1 label "a" cost 1 ] node [ id 2 label "a" prize 1 ] ]`, want: `"1" 1 0; "2" 0 1`},
		{`graph [ node [ id 1 cost NAN ] ]`, `"1" 0 0`, ":1:26: NAN is read as a missing value"},
		{`graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] directed 1 ]`, "0-1 0", ":1:51: the graph is directed"},
	},
	bad: []badFile{
		{"graph [\nnode [ id 1 ]", "2:14: broken GML: the file ends before a closing bracket"},
		{"graph [\nnode [ id ] ]", `2:8: broken GML: the key "id" has no value`},
		{"graph [\nnode [ id 1 label \"a ] ]", "2:19: broken GML: this quote is never closed"},
		{"graph [\nnode [ id 1 2 ] ]", `2:13: broken GML: expected a key, but found "2"`},
		{"graph [ node [ id 1 ] ]\n]", `2:1: broken GML: expected a key, but found "]"`},
		{"graph [ node [ id 1 ] ]\ngraph [ ]", "2:7: there is a second graph"},
		{"graph [\nnode [ ] ]", "2:6: a vertex has no id"},
		{"graph [\nnode [ id 1 cost [ a 1 ] ] ]", `2:18: vertex "1": cost: expected a number, but found a list`},
		{"graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", `2:24: edge "1"–"2": target: "2" is not a vertex`},
		{"graph [\n" + strings.Repeat("a [ ", 200), "2:397: the lists are nested more than 100 deep"},
	},
}

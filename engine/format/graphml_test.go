package format_test

import "strings"

// graphml puts the graph's content at the start of line 2.
func graphml(keys, content string) string {
	return `<graphml xmlns:y="http://www.yworks.com/xml/graphml">` + keys + `<graph edgedefault="undirected">` + "\n" + content + "</graph></graphml>"
}

const (
	graphmlSample = `<?xml version='1.0' encoding='utf-8'?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="graph" attr.name="root" attr.type="string"/>
<key id="d1" for="node" attr.name="cost" attr.type="double"><default>2.5</default></key>
<key id="d2" for="node" attr.name="terminal" attr.type="boolean"/>
<key id="d3" for="edge" attr.name="weight" attr.type="long"/>
<graph edgedefault="undirected">
<node id="7"><data key="d1">0</data><data key="d2">True</data></node>
<node id="Köln"/>
<edge source="7" target="Köln"><data key="d3">3</data></edge>
<data key="d0">7</data>
</graph>
</graphml>
`
	pair = `<node id="a" cost="1"/><node id="b"/>`
)

func yEdNode(id, label string) string {
	return `<node id="` + id + `" prize="1"><data key="d6"><y:ShapeNode><y:Geometry height="30.0" width="40.0" x="100.0" y="5.0"/>
<y:NodeLabel>` + label + `<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`
}

var graphmlCases = formatCases{
	sample: graphmlSample,
	read:   `"" "" root "7"; "7" 0 0 terminal; "Köln" 2.5 0; 0-1 3`,
	spellings: map[string][]string{
		"letter case":     {"node", "Node", "cost", "COST", "source", "Source"},
		"padding":         {">3<", ">\n  3\n<"},
		"CDATA":           {">3<", "><![CDATA[3]]><!-- dear --><"},
		"references":      {"ö", "&#246;"},
		"no declaration":  {"<?xml version='1.0' encoding='utf-8'?>", ""},
		"a stale one":     {"utf-8", "ISO-8859-1"},
		"a late key":      {`<key id="d3" for="edge" attr.name="weight" attr.type="long"/>`, "", "</graphml>", `<key id="d3" for="edge" attr.name="weight"/></graphml>`},
		"keys as names":   {`key="d3"`, `key="weight"`},
		"edges first":     {`<node id="Köln"/>`, "", `<data key="d0">`, `<node id="Köln"/><data key="d0">`},
		"a group":         {"True</data></node>", "True</data><graph>", `<node id="Köln"/>`, `<node id="Köln"/></graph></node>`},
		"a root vertex":   {`<data key="d0">7</data>`, "", "True</data>", `True</data><data key="root">true</data>`},
		"one undirected":  {`"undirected"`, `"directed"`, "<edge ", `<edge directed="false" `},
		"a key per type":  {`<key id="d2"`, `<key id="d9" for="node" attr.name="cost"><default>2.5</default></key><key id="d2"`},
		"Gephi's colours": {`<node id="Köln"/>`, `<node id="Köln"><data key="label">K</data><data key="r">9</data><data key="size">1</data></node>`},
	},
	good: []goodFile{
		{text: graphml(`<key id="cost"><default>3</default></key>`, `<node id="a" cost="" prize="1"/><node id="b"/>`), want: `"a" 0 1; "b" 3 0`},
		{text: graphml(`<key id="v_name" for="node" attr.name="name"/>`, `<data key="root">n1</data><node id="n0" cost="1" prize="0"><data key="v_name">a</data></node>`+
			`<node id="n1"><data key="v_name">n0</data></node><edge source="n1" target="n0"/>`), want: `root "n0"; "a" 1 0; "n0" 0 0; 1-0 0`},
		{text: graphml("", yEdNode("n0", "a")+yEdNode("n1", "b")), want: `"a" 0 1 at {120 20}; "b" 0 1 at {120 20}`},
		{text: graphml("", yEdNode("n0", "a")+yEdNode("n1", "a")), want: `"n1" 0 1 at {120 20}`},
		{text: `<?xml version="1.0" encoding="windows-1251"?>` + graphml("", "<node id=\"\xdf\" cost=\"1\" prize=\"0\"/>"), want: `"Я" 1 0`},
		{text: graphml("", `<data key="problem">mwcs</data><node id="a"><data key="weight">-2</data></node>`), want: `mwcs; "a" 2 0`},
		{text: graphml("", `<node id="a" prize="1" cost="0"/><node id="b"/><edge source="a" target="b" directed="true"/><edge source="b" target="a" directed="true"/>`), want: "0-1 0; 1-0 0"},
		{graphml("", pair+`<edge source="a" target="b" directed="true"/>`), "0-1 0", `:2:38: the graph is directed, but each edge is used both ways: "a"→"b"`},
		{graphml("", `<node id="a"><data key="cost">NaN</data></node>`), `"a" 0 0`, ":2:14: NaN is read as a missing value"},
		{graphml("", pair+`<edge source="a" target="b" cost="2" weight="1.0"/>`), "0-1 2", `: no "penalty" was recognised, so all penalties are 0; ignored "weight" on edges`},
		{graphml("", pair+`<edge source="a" target="b"><data key="d"><y:EdgeLabel>5</y:EdgeLabel></data></edge>`), "0-1 0", `:2:66: an edge has the label "5"`},
		{graphml("", `<node id="a"><cost>1</cost></node>`), `"a" 0 0`, `: no "cost" or "penalty" was recognised, so all are 0; found "<cost>" on vertices`},
	},
	bad: []badFile{
		{"<svg></svg>", `1:1: this XML starts with "<svg>", not with <graphml>`},
		{"<graphml/>", "1:1: the file has no <graph>"},
		{"<graphml>\n<graph>", "2:8: broken XML: the file ends before a closing tag"},
		{graphml("", ""), "1:1: the instance has no vertices"},
		{graphml("", "<node/>"), "2:1: a vertex has no id"},
		{graphml("", `<node id="a"></edge>`), "2:21: broken XML: element <node> closed by </edge>"},
		{`<!DOCTYPE g [<!ENTITY e "x">]>` + graphml("", `<node id="&e;"/>`), "2:14: broken XML: invalid character entity &e;"},
		{graphml("", `<node id="a"><data key="cost">-1</data></node>`), `2:14: vertex "a": cost: -1 is negative`},
		{graphml("", pair+`<edge source="a" target="B"/>`), `2:38: edge "a"–"B": target: "B" is not a vertex; did you mean "b"?`},
		{graphml("", "<hyperedge/>"), "2:1: an edge of this problem has two ends"},
		{graphml("", "</graph><graph>"), "2:9: there is a second <graph>"},
		{graphml("", "</graph><key/><graph>"), "2:9: a <key> must come before the <graph>"},
		{graphml(`<key id="cost"><default>`+strings.Repeat("9", 1<<20)+"</default></key>", strings.Repeat(`<node id="a"/>`, 200)), "2:2297: with its defaults and names written out"},
		{graphml("", strings.Repeat("<a>", 2000)), "2:2995: the elements are nested more than 1000 deep"},
	},
}

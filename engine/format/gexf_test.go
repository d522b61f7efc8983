package format_test

var gexfCases = formatCases{
	sample: `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
<meta><creator>Gephi</creator></meta>
<graph defaultedgetype="undirected">
<attributes class="node"><attribute id="0" title="cost" type="double"><default>2.5</default></attribute>
<attribute id="1" title="terminal" type="boolean"/></attributes>
<nodes>
<node id="0" label="a"><attvalues><attvalue for="0" value="0"/><attvalue for="1" value="true"/></attvalues></node>
<node id="1" label="Köln"><viz:size value="9"/><viz:position x="120" y="0.5"/></node>
</nodes>
<edges><edge id="0" source="0" target="1" weight="3.0"/></edges>
</graph>
</gexf>
`,
	read: `"" "" root ""; "a" 0 0 terminal; "Köln" 2.5 0 at {120 -0.5}; 0-1 3`,
	spellings: map[string][]string{
		"version 1.2":      {"http://gexf.net/1.3", "http://www.gexf.net/1.2draft"},
		"version 1.0":      {"attvalue for", "attvalue id"},
		"a comment":        {"<gexf", "<!-- <graphml> -->\n<gexf"},
		"a group":          {"</attvalues></node>", "</attvalues><nodes>", "</nodes>", "</nodes></node></nodes>"},
		"a mutual edge":    {`"undirected"`, `"directed"`, "<edge ", `<edge type="mutual" `},
		"an edge's column": {"<nodes>", `<attributes class="edge"><attribute id="0" title="Cost"/></attributes><nodes>`, ` weight="3.0"/>`, `><attvalues><attvalue for="0" value="3"/></attvalues></edge>`},
	},
	good: []goodFile{
		{`<gexf><graph defaultedgetype="directed"><node id="a" label="A"/><node id="b"/><edge source="a" target="b"/></graph></gexf>`, `"a" 0 0; "b" 0 0; 0-1 0`, ":1:79: the graph is directed"},
	},
	bad: []badFile{
		{"<gexf></gexf>", "1:1: the file has no <graph>"},
		{"<gexf><graph/>\n<graph/></gexf>", "2:1: there is a second <graph>"},
		{"<gexf><graph>\n<nodes>", "2:8: broken XML"},
		{"<gexf><graph><node id='a'/>\n<edge source='a' target='a' weight='-1'/></graph></gexf>", `2:1: edge "a"–"a": weight: -1 is negative`},
	},
}

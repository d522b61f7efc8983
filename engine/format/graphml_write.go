package format

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"moatviz/engine/instance"
)

// notXML reports whether XML 1.0 forbids a character, even as a reference.
func notXML(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}

func writeGraphML(out *bufio.Writer, in *instance.Instance) {
	fmt.Fprint(out, xml.Header, `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`, "\n")
	key := func(id, domain, name, kind string) {
		fmt.Fprintf(out, "  <key id=%q for=%q attr.name=%q attr.type=%q/>\n", id, domain, name, kind)
	}
	graph := graphAttributes(in)
	for _, a := range graph {
		key(a.key, "graph", a.key, "string")
	}
	for _, c := range vertexColumns(in) {
		key(c.key, "node", c.key, c.graphmlType())
	}
	edgeCost := column{key: "cost"}
	edgeCost.fractions = slices.ContainsFunc(in.Edges, func(e instance.Edge) bool { return isFraction(e.Cost.String()) })
	key("edge_cost", "edge", "cost", edgeCost.graphmlType())
	fmt.Fprint(out, `  <graph edgedefault="undirected">`, "\n")
	for _, a := range graph {
		fmt.Fprintf(out, "    <data key=%q>%s</data>\n", a.key, xmlText(a.text))
	}
	ids := make([]string, len(in.Vertices))
	for i, v := range in.Vertices {
		ids[i] = xmlText(v.ID)
		fmt.Fprintf(out, `    <node id="%s">`, ids[i])
		for _, a := range vertexAttributes(in, v) {
			fmt.Fprintf(out, `<data key="%s">%s</data>`, a.key, a.text)
		}
		fmt.Fprint(out, "</node>\n")
	}
	for _, e := range in.Edges {
		fmt.Fprintf(out, `    <edge source="%s" target="%s"`, ids[e.U], ids[e.V])
		if e.Cost.IsZero() {
			fmt.Fprint(out, "/>\n")
		} else {
			fmt.Fprintf(out, "><data key=\"edge_cost\">%s</data></edge>\n", e.Cost)
		}
	}
	fmt.Fprint(out, "  </graph>\n</graphml>\n")
}

func (c column) graphmlType() string {
	switch {
	case c.key == "terminal":
		return "boolean"
	case c.fractions:
		return "string"
	}
	return "double"
}

func xmlText(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder cannot fail
	return escaped.String()
}

package format

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"moatviz/engine/instance"
)

func writeJSON(out *bufio.Writer, in *instance.Instance) {
	ids := make([]string, len(in.Vertices))
	for i, v := range in.Vertices {
		ids[i] = jsonString(v.ID)
	}
	var graph []string
	for _, a := range graphAttributes(in) {
		graph = append(graph, jsonString(a.key)+": "+jsonString(a.text))
	}
	fmt.Fprintf(out, "{\n  \"graph\": {%s},\n", strings.Join(graph, ", "))
	writeList(out, "nodes", len(in.Vertices), func(i int) {
		fmt.Fprintf(out, `"id": %s`, ids[i])
		for _, a := range vertexAttributes(in, in.Vertices[i]) {
			fmt.Fprintf(out, `, "%s": %s`, a.key, jsonNumber(a.text))
		}
	})
	fmt.Fprint(out, ",\n")
	writeList(out, "edges", len(in.Edges), func(i int) {
		e := in.Edges[i]
		fmt.Fprintf(out, `"source": %s, "target": %s`, ids[e.U], ids[e.V])
		if !e.Cost.IsZero() {
			fmt.Fprintf(out, `, "cost": %s`, jsonNumber(e.Cost.String()))
		}
	})
	fmt.Fprint(out, "\n}\n")
}

func writeList(out *bufio.Writer, key string, length int, writeMembers func(i int)) {
	fmt.Fprintf(out, "  %q: [", key)
	for i := range length {
		fmt.Fprint(out, "\n    {")
		writeMembers(i)
		if i < length-1 {
			fmt.Fprint(out, "},")
		} else {
			fmt.Fprint(out, "}\n  ")
		}
	}
	fmt.Fprint(out, "]")
}

func jsonString(text string) string {
	quoted, _ := jsontext.AppendQuote(nil, text) // fails only on what Write refuses
	return string(quoted)
}

// jsonNumber quotes a fraction, for which JSON has no number.
func jsonNumber(text string) string {
	if isFraction(text) {
		return `"` + text + `"`
	}
	return text
}

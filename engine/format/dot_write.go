package format

import (
	"bufio"
	"fmt"
	"strings"

	"moatviz/engine/instance"
)

var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func dotString(text string) string { return `"` + dotEscapes.Replace(text) + `"` }

// dotNumber quotes what DOT has no numeral for.
func dotNumber(text string) string {
	if isFraction(text) {
		return dotString(text)
	}
	return text
}

func writeDOT(out *bufio.Writer, in *instance.Instance) {
	fmt.Fprint(out, "graph {\n")
	for _, a := range graphAttributes(in) {
		fmt.Fprintf(out, "  %s=%s;\n", a.key, dotString(a.text))
	}
	ids := make([]string, len(in.Vertices))
	for i, v := range in.Vertices {
		ids[i] = dotString(v.ID)
		at := v.At
		v.At = nil
		var list []string
		for _, a := range vertexAttributes(in, v) {
			list = append(list, a.key+"="+dotNumber(a.text))
		}
		if at != nil { // DOT's y grows upwards
			list = append(list, fmt.Sprintf(`pos="%s,%s!"`, coordinate(at.X), coordinate(0-at.Y)))
		}
		fmt.Fprintf(out, "  %s [%s];\n", ids[i], strings.Join(list, ", "))
	}
	for _, e := range in.Edges {
		if e.Cost.IsZero() {
			fmt.Fprintf(out, "  %s -- %s;\n", ids[e.U], ids[e.V])
		} else {
			fmt.Fprintf(out, "  %s -- %s [cost=%s];\n", ids[e.U], ids[e.V], dotNumber(e.Cost.String()))
		}
	}
	fmt.Fprint(out, "}\n")
}

package format

import (
	"bufio"
	"slices"
	"strings"
	"unicode"

	"moatviz/engine/instance"
)

// writeCSV writes the settings, the vertex table and the edge table. Every row
// of data has a number, so none can pass for a header.
func writeCSV(out *bufio.Writer, in *instance.Instance) {
	markEncoding(out, in, in.Name, in.Description)
	if settings := graphAttributes(in); len(settings) > 0 {
		for _, a := range settings {
			writeRow(out, "# "+a.key, guard(a.text))
		}
		writeRow(out)
	}
	names := []string{"id"}
	for _, c := range vertexColumns(in) {
		names = append(names, c.key)
	}
	writeRow(out, names...)
	cells := make([]string, len(names))
	for _, v := range in.Vertices {
		clear(cells)
		cells[0] = guard(v.ID)
		for _, a := range vertexAttributes(in, v) {
			cells[slices.Index(names, a.key)] = a.text
		}
		writeRow(out, cells...)
	}
	writeRow(out)
	writeRow(out, "source", "target", "cost")
	for _, e := range in.Edges {
		writeRow(out, guard(in.Vertices[e.U].ID), guard(in.Vertices[e.V].ID), e.Cost.String())
	}
}

// markEncoding writes a byte-order mark unless the ids and the other texts are
// ASCII. Without it, Excel assumes the local code page.
func markEncoding(out *bufio.Writer, in *instance.Instance, others ...string) {
	foreign := func(text string) bool {
		return strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII })
	}
	if slices.ContainsFunc(others, foreign) || slices.ContainsFunc(in.Vertices, func(v instance.Vertex) bool { return foreign(v.ID) }) {
		_, _ = out.WriteString("\uFEFF")
	}
}

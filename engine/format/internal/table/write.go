package table

import (
	"bufio"
	"slices"
	"strings"
	"unicode"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/instance"
)

// Write writes the settings, the vertex table and the edge table. Every row
// of data has a number, so none can pass for a header.
func Write(out *bufio.Writer, in *instance.Instance) {
	markEncoding(out, in, in.Name, in.Description)
	if settings := document.GraphAttributes(in); len(settings) > 0 {
		for _, a := range settings {
			WriteRow(out, "# "+a.Key, Guard(a.Text))
		}
		WriteRow(out)
	}
	names := []string{"id"}
	for _, c := range document.VertexColumns(in) {
		names = append(names, c.Key)
	}
	WriteRow(out, names...)
	cells := make([]string, len(names))
	for _, v := range in.Vertices {
		clear(cells)
		cells[0] = Guard(v.ID)
		for _, a := range document.VertexAttributes(in, v) {
			cells[slices.Index(names, a.Key)] = a.Text
		}
		WriteRow(out, cells...)
	}
	WriteRow(out)
	WriteRow(out, "source", "target", "cost")
	for _, e := range in.Edges {
		WriteRow(out, Guard(in.Vertices[e.U].ID), Guard(in.Vertices[e.V].ID), e.Cost.String())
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

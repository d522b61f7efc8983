// Package dot reads and writes Graphviz's DOT language.
package dot

import (
	"strings"

	"moatviz/engine/format/internal/document"
)

// Read reads a graph in Graphviz's language.
func Read(b *document.Builder) error {
	doc, err := Parse(b)
	if err != nil {
		return err
	}
	if err := doc.CheckExpansion(b.File); err != nil {
		return err
	}
	for i, v := range doc.Vertices {
		doc.Vertices[i] = withPosition(b, v)
	}
	for i, e := range doc.Edges {
		if len(e.Attributes) > 0 { // they are nearer to the edge than the first mention of its tail
			doc.Edges[i].IDs[0].At = e.Attributes[len(e.Attributes)-1].At
		}
	}
	doc.DropNaN()
	doc.UseNames(document.DotSerial, "name")
	if err := b.Build(doc); err != nil {
		return err
	}
	document.WarnOfSimilarIDs(doc.Vertices)
	b.WarnOfStrayPrize(doc)
	return nil
}

// withPosition turns pos="x,y!", in which y grows upwards, into x and y.
func withPosition(b *document.Builder, e document.Element) document.Element {
	pos := e.Get("pos")
	if pos.Key == "" || e.Get("x").Key != "" || e.Get("y").Key != "" {
		return e
	}
	parts := strings.FieldsFunc(pos.Text, func(r rune) bool { return strings.ContainsRune(",! ()[]", r) })
	if len(parts) >= 2 {
		x, errX := document.ParseCoordinate(parts[0])
		y, errY := document.ParseCoordinate(parts[1])
		if errX == nil && errY == nil {
			e.Attributes = append(e.Attributes, document.Attribute{Key: "x", Text: document.Coordinate(x), At: pos.At}, document.Attribute{Key: "y", Text: document.Coordinate(-y), At: pos.At})
			return e
		}
	}
	b.Ignore(pos.Key+"="+pos.Text, document.VertexSchema.Place)
	return e
}

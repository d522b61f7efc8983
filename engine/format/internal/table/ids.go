package table

import (
	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// addUnlisted adds the vertices that only edges name, since many vertex tables
// list just those with a prize. An id that nearly matches a listed one is a slip.
func addUnlisted(b *document.Builder, d *document.Document, hasTable bool) error {
	known := make(map[string]bool, len(d.Vertices))
	for _, v := range d.Vertices {
		known[v.IDs[0].Text] = true
	}
	listed := len(d.Vertices)
	for _, e := range d.Edges {
		for _, id := range e.IDs {
			if !known[id.Text] {
				known[id.Text] = true
				d.Vertices = append(d.Vertices, document.Element{File: e.File, IDs: [2]source.Token{id}})
			}
		}
		if cause := b.OverLimit(len(d.Vertices), 0); cause != "" {
			return e.File.Errorf(e.IDs[0].At, "%s", cause)
		}
	}
	switch {
	case listed == len(d.Vertices):
		return nil
	case !hasTable:
		document.WarnOfSimilarIDs(d.Vertices)
		return nil
	}
	similar := make(map[string]string, len(d.Vertices))
	for i, v := range d.Vertices {
		id := v.IDs[0]
		if other, found := similar[document.Roughly(id.Text)]; !found {
			similar[document.Roughly(id.Text)] = id.Text
		} else if i >= listed {
			return v.File.Errorf(id.At, "%s is not in the table of vertices; %s If not, add it there", source.Quote(id.Text), document.Suggest(id.Text, other))
		}
	}
	first := d.Vertices[listed]
	first.File.WarnAt(first.IDs[0].At, "%s is not in the table of vertices, so it has no cost and no penalty (%d such in all)",
		source.Quote(first.IDs[0].Text), len(d.Vertices)-listed)
	return nil
}

package format

// addUnlisted adds the vertices that only edges name, since many vertex tables
// list just those with a prize. An id that nearly matches a listed one is a slip.
func addUnlisted(b *builder, d *document, hasTable bool) error {
	known := make(map[string]bool, len(d.vertices))
	for _, v := range d.vertices {
		known[v.ids[0].text] = true
	}
	listed := len(d.vertices)
	for _, e := range d.edges {
		for _, id := range e.ids {
			if !known[id.text] {
				known[id.text] = true
				d.vertices = append(d.vertices, element{file: e.file, ids: [2]token{id}})
			}
		}
		if cause := b.overLimit(len(d.vertices), 0); cause != "" {
			return e.file.errorf(e.ids[0].at, "%s", cause)
		}
	}
	switch {
	case listed == len(d.vertices):
		return nil
	case !hasTable:
		warnOfSimilarIDs(d.vertices)
		return nil
	}
	similar := make(map[string]string, len(d.vertices))
	for i, v := range d.vertices {
		id := v.ids[0]
		if other, found := similar[roughly(id.text)]; !found {
			similar[roughly(id.text)] = id.text
		} else if i >= listed {
			return v.file.errorf(id.at, "%s is not in the table of vertices; %s If not, add it there", quote(id.text), suggest(id.text, other))
		}
	}
	first := d.vertices[listed]
	first.file.warnAt(first.ids[0].at, "%s is not in the table of vertices, so it has no cost and no penalty (%d such in all)",
		quote(first.ids[0].text), len(d.vertices)-listed)
	return nil
}

package format

import "strings"

// readDOT reads a graph in Graphviz's language.
func readDOT(b *builder) error {
	doc, err := parseDOT(b)
	if err != nil {
		return err
	}
	if err := doc.checkExpansion(b.source); err != nil {
		return err
	}
	for i, v := range doc.vertices {
		doc.vertices[i] = withPosition(b, v)
	}
	for i, e := range doc.edges {
		if len(e.attributes) > 0 { // they are nearer to the edge than the first mention of its tail
			doc.edges[i].ids[0].at = e.attributes[len(e.attributes)-1].at
		}
	}
	doc.dropNaN()
	doc.useNames(dotSerial, "name")
	if err := b.build(doc); err != nil {
		return err
	}
	warnOfSimilarIDs(doc.vertices)
	b.warnOfStrayPrize(doc)
	return nil
}

// withPosition turns pos="x,y!", in which y grows upwards, into x and y.
func withPosition(b *builder, e element) element {
	pos := e.get("pos")
	if pos.key == "" || e.get("x").key != "" || e.get("y").key != "" {
		return e
	}
	parts := strings.FieldsFunc(pos.text, func(r rune) bool { return strings.ContainsRune(",! ()[]", r) })
	if len(parts) >= 2 {
		x, errX := parseCoordinate(parts[0])
		y, errY := parseCoordinate(parts[1])
		if errX == nil && errY == nil {
			e.attributes = append(e.attributes, attribute{"x", coordinate(x), pos.at}, attribute{"y", coordinate(-y), pos.at})
			return e
		}
	}
	b.ignore(pos.key+"="+pos.text, vertexSchema.place)
	return e
}

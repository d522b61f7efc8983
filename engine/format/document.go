package format

import (
	"slices"
	"strings"
)

// A document is a graph with named attributes, as GraphML, DOT and tables hold
// it, before any of them has a meaning.
type document struct {
	// graph may have a part from each file.
	graph, vertices, edges []element
}

// An element is the graph, a vertex or an edge.
type element struct {
	file *source
	// ids holds a vertex's id, or an edge's source and target.
	ids        [2]token
	attributes []attribute
	directed   bool
}

func (t token) value() value { return value{at: t.at, text: t.text} }

// get matches the key in any letter case.
func (e *element) get(key string) attribute {
	for _, a := range e.attributes {
		if fold(a.key) == key {
			return a
		}
	}
	return attribute{}
}

func anyHas(elements []element, key string) bool {
	return slices.ContainsFunc(elements, func(e element) bool { return e.get(key).text != "" })
}

func (o *object) loadElement(e element, s schema) {
	o.source = e.file
	o.reset()
	for _, a := range e.attributes {
		o.add(member{a.key, a.at, value{at: a.at, text: a.text}}, s)
	}
}

// checkExpansion keeps the work in proportion to the file, in which a long
// default or name is written once however many elements share it.
func (d *document) checkExpansion(file *source) error {
	left := 64<<20 + 100*int64(len(file.text))
	for _, elements := range [][]element{d.vertices, d.edges} {
		for _, e := range elements {
			left -= int64(len(e.ids[0].text) + len(e.ids[1].text))
			for _, a := range e.attributes {
				left -= int64(len(a.text))
			}
			if left < 0 {
				return file.errorf(e.ids[0].at, "with its defaults and names written out, the graph is over 100 times as large as the file")
			}
		}
	}
	return nil
}

// build needs every end of an edge to be among the vertices.
func (b *builder) build(d *document) error {
	if len(d.vertices) == 0 {
		return b.errorf(0, "the instance has no vertices")
	}
	o := &object{builder: b}
	for _, e := range d.graph {
		o.loadElement(e, graphSchema)
		if err := o.readGraph(); err != nil {
			return err
		}
	}
	for _, e := range d.vertices {
		if e.ids[0].text == "" {
			return e.file.errorf(e.ids[0].at, "a vertex has no id")
		}
		o.loadElement(e, vertexSchema)
		if err := o.readVertex(e.ids[0].value()); err != nil {
			return err
		}
	}
	for _, e := range d.graph {
		o.loadElement(e, graphSchema)
		if err := o.readRoot(o.get("root").value); err != nil {
			return err
		}
	}
	return o.buildEdges(d.edges)
}

func (o *object) buildEdges(edges []element) error {
	s := edgeSchema
	if anyHas(edges, "cost") {
		s.keys = []string{"cost"} // Gephi gives every edge a weight, and Graphviz uses it for layout
	} else if !anyHas(edges, "weight") {
		warnOfNumericLabel(edges)
	}
	for _, e := range edges {
		o.loadElement(e, s)
		if err := o.readEdge(e.ids[0].value(), e.ids[1].value()); err != nil {
			return err
		}
	}
	// Drawing programs direct edges by default, so this is no reason to refuse a file.
	if i := o.oneWay(func(i int) bool { return edges[i].directed }); i >= 0 {
		edges[i].file.warnAt(edges[i].ids[0].at, "the graph is directed, but each edge is used both ways: %s", o.describeOneWay(i))
	}
	return nil
}

func warnOfNumericLabel(edges []element) {
	for _, e := range edges {
		if label := e.get("label"); isNumeric(label.text) {
			e.file.warnAt(label.at, `an edge has the label %s, which is not read as its cost; for that, call it "cost"`, quote(label.text))
			return
		}
	}
}

// isNumeric accepts a number in any of the notations that a table may use.
func isNumeric(text string) bool {
	return strings.ContainsAny(text, "0123456789") && strings.Trim(text, "0123456789+-.,/eE' \u00a0\u202f") == "" &&
		!strings.HasPrefix(fold(text), "e")
}

// warnOfSimilarIDs is for graphs in which any mention makes a vertex, so that a slip
// makes a second one. Two that each have amounts of their own are meant to differ.
func warnOfSimilarIDs(vertices []element) {
	declared := func(v element) bool {
		// A default comes before the first mention.
		return slices.ContainsFunc(v.attributes, func(a attribute) bool { return a.at > v.ids[0].at && vertexSchema.has(a.key) })
	}
	similar := make(map[string]int, len(vertices))
	for i, v := range vertices {
		id := v.ids[0]
		rough := roughly(id.text)
		if j, found := similar[rough]; found && (!declared(v) || !declared(vertices[j])) {
			v.file.warnAt(id.at, "%s and %s are read as two vertices", quote(vertices[j].ids[0].text), quote(id.text))
			return
		}
		similar[rough] = i
	}
}

// warnOfStrayPrize is for formats in which naming a vertex creates it, where a
// misspelt id would silently move a prize off the graph.
func (b *builder) warnOfStrayPrize(d *document) {
	joined := make([]bool, len(b.in.Vertices))
	for _, e := range b.in.Edges {
		joined[e.U], joined[e.V] = true, true
	}
	for i, v := range b.in.Vertices {
		if e := d.vertices[i]; !joined[i] && len(joined) > 1 && (v.Terminal || !v.Penalty.IsZero()) {
			e.file.warnAt(e.ids[0].at, "%s has a prize or is a terminal, but no edge names it; check its spelling", quote(v.ID))
			return
		}
	}
}

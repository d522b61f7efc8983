// Package document gives meaning to the attributes of a graph, in the same way for every format.
package document

import (
	"slices"
	"strings"

	"moatviz/engine/format/internal/source"
)

// A Document is a graph with named attributes, as GraphML, DOT and tables hold
// it, before any of them has a meaning.
type Document struct {
	// Graph may have a part from each file.
	Graph, Vertices, Edges []Element
}

// An Element is the graph, a vertex or an edge.
type Element struct {
	File *source.File
	// IDs holds a vertex's id, or an edge's source and target.
	IDs        [2]source.Token
	Attributes []Attribute
	Directed   bool
}

func valueOf(t source.Token) Value { return Value{At: t.At, Text: t.Text} }

// Get matches the key in any letter case.
func (e *Element) Get(key string) Attribute {
	for _, a := range e.Attributes {
		if source.Fold(a.Key) == key {
			return a
		}
	}
	return Attribute{}
}

func AnyHas(elements []Element, key string) bool {
	return slices.ContainsFunc(elements, func(e Element) bool { return e.Get(key).Text != "" })
}

func (o *Object) loadElement(e Element, s Schema) {
	o.File = e.File
	o.Reset()
	for _, a := range e.Attributes {
		o.Add(Member{a.Key, a.At, Value{At: a.At, Text: a.Text}}, s)
	}
}

// CheckExpansion keeps the work in proportion to the file, in which a long
// default or name is written once however many elements share it.
func (d *Document) CheckExpansion(file *source.File) error {
	left := 64<<20 + 100*int64(len(file.Text))
	for _, elements := range [][]Element{d.Vertices, d.Edges} {
		for _, e := range elements {
			left -= int64(len(e.IDs[0].Text) + len(e.IDs[1].Text))
			for _, a := range e.Attributes {
				left -= int64(len(a.Text))
			}
			if left < 0 {
				return file.Errorf(e.IDs[0].At, "with its defaults and names written out, the graph is over 100 times as large as the file")
			}
		}
	}
	return nil
}

// Build needs every end of an edge to be among the vertices.
func (b *Builder) Build(d *Document) error {
	if len(d.Vertices) == 0 {
		return b.Errorf(0, "the instance has no vertices")
	}
	o := &Object{Builder: b}
	for _, e := range d.Graph {
		o.loadElement(e, GraphSchema)
		if err := o.ReadGraph(); err != nil {
			return err
		}
	}
	for _, e := range d.Vertices {
		if e.IDs[0].Text == "" {
			return e.File.Errorf(e.IDs[0].At, "a vertex has no id")
		}
		o.loadElement(e, VertexSchema)
		if err := o.ReadVertex(valueOf(e.IDs[0])); err != nil {
			return err
		}
	}
	for _, e := range d.Graph {
		o.loadElement(e, GraphSchema)
		if err := o.ReadRoot(o.Get("root").Value); err != nil {
			return err
		}
	}
	return o.buildEdges(d.Edges)
}

func (o *Object) buildEdges(edges []Element) error {
	s := EdgeSchema
	if AnyHas(edges, "cost") {
		s.Keys = []string{"cost"} // Gephi gives every edge a weight, and Graphviz uses it for layout
	} else if !AnyHas(edges, "weight") {
		warnOfNumericLabel(edges)
	}
	for _, e := range edges {
		o.loadElement(e, s)
		if err := o.ReadEdge(valueOf(e.IDs[0]), valueOf(e.IDs[1])); err != nil {
			return err
		}
	}
	// Drawing programs direct edges by default, so this is no reason to refuse a file.
	if i := o.OneWay(func(i int) bool { return edges[i].Directed }); i >= 0 {
		edges[i].File.WarnAt(edges[i].IDs[0].At, "the graph is directed, but each edge is used both ways: %s", o.DescribeOneWay(i))
	}
	return nil
}

func warnOfNumericLabel(edges []Element) {
	for _, e := range edges {
		if label := e.Get("label"); IsNumeric(label.Text) {
			e.File.WarnAt(label.At, `an edge has the label %s, which is not read as its cost; for that, call it "cost"`, source.Quote(label.Text))
			return
		}
	}
}

// IsNumeric accepts a number in any of the notations that a table may use.
func IsNumeric(text string) bool {
	return strings.ContainsAny(text, "0123456789") && strings.Trim(text, "0123456789+-.,/eE' \u00a0\u202f") == "" &&
		!strings.HasPrefix(source.Fold(text), "e")
}

// WarnOfSimilarIDs is for graphs in which any mention makes a vertex, so that a slip
// makes a second one. Two that each have amounts of their own are meant to differ.
func WarnOfSimilarIDs(vertices []Element) {
	declared := func(v Element) bool {
		// A default comes before the first mention.
		return slices.ContainsFunc(v.Attributes, func(a Attribute) bool { return a.At > v.IDs[0].At && VertexSchema.Has(a.Key) })
	}
	similar := make(map[string]int, len(vertices))
	for i, v := range vertices {
		id := v.IDs[0]
		rough := Roughly(id.Text)
		if j, found := similar[rough]; found && (!declared(v) || !declared(vertices[j])) {
			v.File.WarnAt(id.At, "%s and %s are read as two vertices", source.Quote(vertices[j].IDs[0].Text), source.Quote(id.Text))
			return
		}
		similar[rough] = i
	}
}

// WarnOfStrayPrize is for formats in which naming a vertex creates it, where a
// misspelt id would silently move a prize off the graph.
func (b *Builder) WarnOfStrayPrize(d *Document) {
	joined := make([]bool, len(b.Instance.Vertices))
	for _, e := range b.Instance.Edges {
		joined[e.U], joined[e.V] = true, true
	}
	for i, v := range b.Instance.Vertices {
		if e := d.Vertices[i]; !joined[i] && len(joined) > 1 && (v.Terminal || !v.Penalty.IsZero()) {
			e.File.WarnAt(e.IDs[0].At, "%s has a prize or is a terminal, but no edge names it; check its spelling", source.Quote(v.ID))
			return
		}
	}
}

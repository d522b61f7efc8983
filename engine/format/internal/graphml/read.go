// Package graphml reads and writes GraphML.
package graphml

import (
	"cmp"
	"strings"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// A reader collects a document. Nested graphs are flattened.
type reader struct {
	*document.Builder
	*xmlWalker
	doc document.Document
	// keys maps a key's id to its attribute's name.
	keys map[string]string
	// defaults has the default attributes of "graph", "node" and "edge".
	defaults map[string][]document.Attribute
}

// Read reads the only graph in the file.
func Read(b *document.Builder) error {
	start := source.SkipSpace(b.Text, 0)
	r := &reader{Builder: b, xmlWalker: newXMLWalker(b.File), keys: map[string]string{}, defaults: map[string][]document.Attribute{}}
	_, err := r.content(func(t tag) error {
		if t.name() != "graphml" {
			return b.Errorf(t.at, "this XML starts with %s, not with <graphml>; export the graph as GraphML", source.Quote("<"+t.Name.Local+">"))
		}
		if len(r.doc.Graph) > 0 {
			return b.Errorf(t.at, "there is a second <graphml>; a file holds one instance")
		}
		_, err := r.content(r.readTopLevel)
		return err
	})
	if err != nil {
		return err
	}
	if len(r.doc.Graph) == 0 {
		return b.Errorf(start, "the file has no <graph>")
	}
	if err := r.doc.CheckExpansion(b.File); err != nil {
		return err
	}
	r.doc.DropNaN()
	r.doc.UseNames(document.GraphmlSerial, "name", "id", "label")
	return b.Build(&r.doc)
}

func (r *reader) readTopLevel(t tag) error {
	switch t.name() {
	case "key":
		return r.readKey(t)
	case "graph":
		if len(r.doc.Graph) > 0 {
			return r.Errorf(t.at, "there is a second <graph>; a file holds one instance")
		}
		graph := document.Element{File: r.File}
		err := r.readGraph(t, &graph)
		r.doc.Graph = append(r.doc.Graph, r.withDefaults(graph, "graph"))
		return err
	}
	return r.skip(t)
}

var schemas = map[string]document.Schema{"graph": document.GraphSchema, "node": document.VertexSchema, "edge": document.EdgeSchema}

func (r *reader) readKey(t tag) error {
	switch {
	case len(r.doc.Graph) > 0:
		return r.Errorf(t.at, "a <key> must come before the <graph>")
	case len(r.keys) == source.MaxAttributes:
		return r.Errorf(t.at, "there are more than %d keys", source.MaxAttributes)
	}
	name, domain := source.Shorten(cmp.Or(t.attr("attr.name"), t.attr("id"))), cmp.Or(source.Fold(t.attr("for")), "all")
	r.keys[t.attr("id")] = name
	_, err := r.content(func(child tag) error {
		text, err := r.content(r.skip)
		if child.name() == "default" && strings.TrimSpace(text) != "" {
			r.addDefault(domain, document.Attribute{Key: name, Text: text, At: child.at})
		}
		return err
	})
	return err
}

func (r *reader) addDefault(domain string, a document.Attribute) {
	for kind, s := range schemas {
		switch known := (document.Element{Attributes: r.defaults[kind]}); {
		case domain != kind && domain != "all":
		case !s.Has(a.Key):
			if domain == kind {
				r.Ignore(a.Key, s.Place)
			}
		case known.Get(source.Fold(a.Key)).Key == "": // NetworkX declares a name once for each type of value
			r.defaults[kind] = append(r.defaults[kind], a)
		}
	}
}

func (r *reader) withDefaults(e document.Element, kind string) document.Element {
	for _, a := range r.defaults[kind] {
		if e.Get(source.Fold(a.Key)).Key == "" {
			e.Attributes = append(e.Attributes, a)
		}
	}
	return e
}

func (r *reader) readGraph(t tag, graph *document.Element) error {
	directed := source.Fold(t.attr("edgedefault")) == "directed"
	_, err := r.content(func(t tag) error {
		switch t.name() {
		case "data":
			return r.readData(t, graph)
		case "node":
			// The place is taken now, so that a group comes before its members.
			i := len(r.doc.Vertices)
			r.doc.Vertices = append(r.doc.Vertices, document.Element{})
			vertex, err := r.readElement(t, t.attr("id"), "")
			r.doc.Vertices[i] = vertex
			return err
		case "edge":
			r.doc.Edges = append(r.doc.Edges, document.Element{})
			i := len(r.doc.Edges) - 1
			edge, err := r.readElement(t, t.attr("source"), t.attr("target"))
			own := source.Fold(t.attr("directed"))
			edge.Directed = own == "true" || directed && own != "false"
			r.doc.Edges[i] = edge
			return err
		case "hyperedge":
			return r.Errorf(t.at, "an edge of this problem has two ends; write a <hyperedge> as a vertex with an edge to each end")
		}
		return r.skip(t)
	})
	return err
}

func (r *reader) readElement(t tag, first, second string) (document.Element, error) {
	e := document.Element{File: r.File, IDs: [2]source.Token{{Text: first, At: t.at}, {Text: second, At: t.at}}}
	if err := r.CheckSize(t.at, len(r.doc.Vertices), len(r.doc.Edges)); err != nil {
		return e, err
	}
	for _, a := range t.Attr {
		if key := a.Name.Local; document.VertexSchema.Has(key) { // written by hand: <node id="a" cost="2"/>
			e.Attributes = append(e.Attributes, document.Attribute{Key: key, Text: a.Value, At: t.at})
		}
	}
	_, err := r.content(func(child tag) error {
		switch child.name() {
		case "data":
			return r.readData(child, &e)
		case "graph":
			return r.readGraph(child, &document.Element{})
		case "desc", "port":
		default:
			r.Ignore("<"+child.Name.Local+">", schemas[t.name()].Place)
		}
		return r.skip(child)
	})
	return r.withDefaults(e, t.name()), err
}

func (r *reader) readData(t tag, e *document.Element) error {
	if len(e.Attributes) >= source.MaxAttributes {
		return r.Errorf(t.at, "there are more than %d attributes", source.MaxAttributes)
	}
	name := cmp.Or(r.keys[t.attr("key")], t.attr("key"))
	var drawn drawing
	text, err := r.content(func(child tag) error { return r.readDrawing(child, &drawn) })
	if strings.TrimSpace(text) != "" || text != "" && !drawn.any && document.GraphSchema.Has(name) {
		e.Attributes = append(e.Attributes, document.Attribute{Key: name, Text: text, At: t.at})
	} else if drawn.any && !drawn.yEd {
		r.Ignore(name, "(markup)")
	}
	e.Attributes = append(e.Attributes, drawn.attributes(e, t.at)...)
	return err
}

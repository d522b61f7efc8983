package format

import (
	"cmp"
	"strings"
)

// A graphmlReader collects a document. Nested graphs are flattened.
type graphmlReader struct {
	*builder
	*xmlWalker
	doc document
	// keys maps a key's id to its attribute's name.
	keys map[string]string
	// defaults has the default attributes of "graph", "node" and "edge".
	defaults map[string][]attribute
}

func readGraphML(b *builder) error {
	start := skipSpace(b.text, 0)
	r := &graphmlReader{builder: b, xmlWalker: newXMLWalker(b.source), keys: map[string]string{}, defaults: map[string][]attribute{}}
	_, err := r.content(func(t tag) error {
		if t.name() != "graphml" {
			return b.errorf(t.at, "this XML starts with %s, not with <graphml>; export the graph as GraphML", quote("<"+t.Name.Local+">"))
		}
		if len(r.doc.graph) > 0 {
			return b.errorf(t.at, "there is a second <graphml>; a file holds one instance")
		}
		_, err := r.content(r.readTopLevel)
		return err
	})
	if err != nil {
		return err
	}
	if len(r.doc.graph) == 0 {
		return b.errorf(start, "the file has no <graph>")
	}
	if err := r.doc.checkExpansion(b.source); err != nil {
		return err
	}
	r.doc.dropNaN()
	r.doc.useNames(graphmlSerial, "name", "id", "label")
	return b.build(&r.doc)
}

func (r *graphmlReader) readTopLevel(t tag) error {
	switch t.name() {
	case "key":
		return r.readKey(t)
	case "graph":
		if len(r.doc.graph) > 0 {
			return r.errorf(t.at, "there is a second <graph>; a file holds one instance")
		}
		graph := element{file: r.source}
		err := r.readGraph(t, &graph)
		r.doc.graph = append(r.doc.graph, r.withDefaults(graph, "graph"))
		return err
	}
	return r.skip(t)
}

var graphmlSchemas = map[string]schema{"graph": graphSchema, "node": vertexSchema, "edge": edgeSchema}

func (r *graphmlReader) readKey(t tag) error {
	switch {
	case len(r.doc.graph) > 0:
		return r.errorf(t.at, "a <key> must come before the <graph>")
	case len(r.keys) == maxAttributes:
		return r.errorf(t.at, "there are more than %d keys", maxAttributes)
	}
	name, domain := shorten(cmp.Or(t.attr("attr.name"), t.attr("id"))), cmp.Or(fold(t.attr("for")), "all")
	r.keys[t.attr("id")] = name
	_, err := r.content(func(child tag) error {
		text, err := r.content(r.skip)
		if child.name() == "default" && strings.TrimSpace(text) != "" {
			r.addDefault(domain, attribute{name, text, child.at})
		}
		return err
	})
	return err
}

func (r *graphmlReader) addDefault(domain string, a attribute) {
	for kind, s := range graphmlSchemas {
		switch known := (element{attributes: r.defaults[kind]}); {
		case domain != kind && domain != "all":
		case !s.has(a.key):
			if domain == kind {
				r.ignore(a.key, s.place)
			}
		case known.get(fold(a.key)).key == "": // NetworkX declares a name once for each type of value
			r.defaults[kind] = append(r.defaults[kind], a)
		}
	}
}

func (r *graphmlReader) withDefaults(e element, kind string) element {
	for _, a := range r.defaults[kind] {
		if e.get(fold(a.key)).key == "" {
			e.attributes = append(e.attributes, a)
		}
	}
	return e
}

func (r *graphmlReader) readGraph(t tag, graph *element) error {
	directed := fold(t.attr("edgedefault")) == "directed"
	_, err := r.content(func(t tag) error {
		switch t.name() {
		case "data":
			return r.readData(t, graph)
		case "node":
			// The place is taken now, so that a group comes before its members.
			i := len(r.doc.vertices)
			r.doc.vertices = append(r.doc.vertices, element{})
			vertex, err := r.readElement(t, t.attr("id"), "")
			r.doc.vertices[i] = vertex
			return err
		case "edge":
			r.doc.edges = append(r.doc.edges, element{})
			i := len(r.doc.edges) - 1
			edge, err := r.readElement(t, t.attr("source"), t.attr("target"))
			own := fold(t.attr("directed"))
			edge.directed = own == "true" || directed && own != "false"
			r.doc.edges[i] = edge
			return err
		case "hyperedge":
			return r.errorf(t.at, "an edge of this problem has two ends; write a <hyperedge> as a vertex with an edge to each end")
		}
		return r.skip(t)
	})
	return err
}

func (r *graphmlReader) readElement(t tag, first, second string) (element, error) {
	e := element{file: r.source, ids: [2]token{{first, t.at}, {second, t.at}}}
	if err := r.checkSize(t.at, len(r.doc.vertices), len(r.doc.edges)); err != nil {
		return e, err
	}
	for _, a := range t.Attr {
		if key := a.Name.Local; vertexSchema.has(key) { // written by hand: <node id="a" cost="2"/>
			e.attributes = append(e.attributes, attribute{key, a.Value, t.at})
		}
	}
	_, err := r.content(func(child tag) error {
		switch child.name() {
		case "data":
			return r.readData(child, &e)
		case "graph":
			return r.readGraph(child, &element{})
		case "desc", "port":
		default:
			r.ignore("<"+child.Name.Local+">", graphmlSchemas[t.name()].place)
		}
		return r.skip(child)
	})
	return r.withDefaults(e, t.name()), err
}

func (r *graphmlReader) readData(t tag, e *element) error {
	if len(e.attributes) >= maxAttributes {
		return r.errorf(t.at, "there are more than %d attributes", maxAttributes)
	}
	name := cmp.Or(r.keys[t.attr("key")], t.attr("key"))
	var drawn drawing
	text, err := r.content(func(child tag) error { return r.readDrawing(child, &drawn) })
	if strings.TrimSpace(text) != "" || text != "" && !drawn.any && graphSchema.has(name) {
		e.attributes = append(e.attributes, attribute{name, text, t.at})
	} else if drawn.any && !drawn.yEd {
		r.ignore(name, "(markup)")
	}
	e.attributes = append(e.attributes, drawn.attributes(e, t.at)...)
	return err
}

package format

import (
	"fmt"
	"strings"
)

var (
	jsonFileSchema   = schema{[]string{"directed", "graph", "nodes", "edges", "links"}, "at the top level"}
	jsonVertexSchema = vertexSchema.with("id")
	jsonEdgeSchema   = edgeSchema.with("source", "target")
)

// A jsonObject is an object that takes its members from JSON.
type jsonObject struct {
	object
	walker walker
}

// readNodeLink reads the graph, the vertices and the edges in that order,
// wherever they stand in the file.
func readNodeLink(b *builder) error {
	file, err := onlyValue(b.source)
	if err != nil {
		return err
	}
	o := &jsonObject{object: object{builder: b}}
	o.load(file, jsonFileSchema)
	graph, nodes, edges, links := o.get("graph"), o.get("nodes"), o.get("edges"), o.get("links")
	directed, directedAt := o.flag("directed"), o.get("directed").at
	switch {
	case nodes.raw == nil:
		o.failf(file.at, `"nodes" is missing%s`, o.otherKeys())
	case edges.given() && links.given():
		o.failf(max(edges.keyAt, links.keyAt), `"edges" and "links" mean the same, so keep one`)
	case links.given():
		edges = links
	}
	if err := o.err(""); err != nil {
		return err
	}
	if err := o.readGraphAndVertices(graph, nodes); err != nil {
		return err
	}
	if !edges.given() {
		if len(b.in.Vertices) > 1 {
			b.warnf(`there is no list of "edges" or "links", so no two vertices are joined`)
		}
		return nil
	}
	if err := eachItem(b, edges, o.visitEdge); err != nil || !directed {
		return err
	}
	if edge := b.oneWay(func(int) bool { return true }); edge >= 0 {
		return b.errorf(directedAt, `the graph is directed, and the problem needs an undirected one: %s; `+
			`write "directed": false to use each edge both ways`, b.describeOneWay(edge))
	}
	return nil
}

func (o *jsonObject) readGraphAndVertices(graph, nodes member) error {
	var root value
	if graph.given() {
		o.load(graph.value, graphSchema)
		if o.get("root").given() {
			root = o.id("root", graph.value)
		}
		if err := o.readGraph(); err != nil {
			return err
		}
	}
	if err := eachItem(o.builder, nodes, o.visitVertex); err != nil {
		return err
	}
	if len(o.in.Vertices) == 0 {
		return o.errorf(nodes.at, "the instance has no vertices")
	}
	return o.readRoot(root)
}

func (o *jsonObject) visitVertex(v value) error {
	o.load(v, jsonVertexSchema)
	id := o.id("id", v)
	if !id.given() {
		return o.err(fmt.Sprintf("vertex number %d", len(o.in.Vertices)+1))
	}
	return o.readVertex(id)
}

func (o *jsonObject) visitEdge(v value) error {
	o.load(v, jsonEdgeSchema)
	source, target := o.id("source", v), o.id("target", v)
	if !source.given() || !target.given() {
		return o.err(fmt.Sprintf("edge number %d", len(o.in.Edges)+1))
	}
	return o.readEdge(source, target)
}

// load forgets the previous object.
func (o *jsonObject) load(v value, s schema) {
	o.reset()
	if v.raw.Kind() != '{' {
		o.failf(v.at, "expected an object in braces, but found %s", v.describe())
		return
	}
	members, err := o.walker.split(v)
	if err != nil {
		o.failf(v.at, "%w", err)
	}
	for _, m := range members {
		o.add(m, s)
	}
}

// id returns a string or an integer as text, or else nothing and a fault.
func (o *jsonObject) id(key string, parent value) value {
	m := o.get(key)
	id, _ := m.scalar()
	kind := m.raw.Kind()
	// Data frames turn the integer 7 into 7.0.
	if whole, decimals, _ := strings.Cut(id, "."); kind == '0' && strings.Trim(decimals, "0") == "" {
		id = whole
	}
	switch {
	case m.raw == nil:
		o.failf(parent.at, "%q is missing%s", key, o.otherKeys())
	case kind != '"' && (kind != '0' || strings.ContainsAny(id, ".eE")):
		o.failf(m.at, "%s: expected a string or an integer, but found %s", key, m.describe())
	case id == "":
		o.failf(m.at, "%s: an id cannot be empty", key)
	default:
		return value{at: m.at, text: id}
	}
	return value{}
}

// otherKeys helps to spot a required key under another name.
func (o *jsonObject) otherKeys() string {
	if o.fault != nil || len(o.walker.members) == 0 {
		return ""
	}
	var keys []string
	for _, m := range o.walker.members[:min(len(o.walker.members), maxListed)] {
		keys = append(keys, quote(m.key))
	}
	return "; found " + strings.Join(keys, ", ")
}

// eachItem visits the elements of a member that must be a list.
func eachItem(b *builder, list member, visit func(value) error) error {
	if list.raw.Kind() != '[' {
		return b.errorf(list.at, "%s: expected a list in brackets, but found %s", list.key, list.describe())
	}
	return new(walker).each(list.value, visit)
}

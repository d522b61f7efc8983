// Package nodelink reads and writes NetworkX's node-link JSON.
package nodelink

import (
	"fmt"
	"strings"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

var (
	fileSchema   = document.Schema{Keys: []string{"directed", "graph", "nodes", "edges", "links"}, Place: "at the top level"}
	vertexSchema = document.VertexSchema.With("id")
	edgeSchema   = document.EdgeSchema.With("source", "target")
)

// A object is an object that takes its members from JSON.
type object struct {
	document.Object
	walker walker
}

// Read reads the graph, the vertices and the edges in that order,
// wherever they stand in the file.
func Read(b *document.Builder) error {
	file, err := onlyValue(b.File)
	if err != nil {
		return err
	}
	o := &object{Object: document.Object{Builder: b}}
	o.load(file, fileSchema)
	graph, nodes, edges, links := o.Get("graph"), o.Get("nodes"), o.Get("edges"), o.Get("links")
	directed, directedAt := o.Flag("directed"), o.Get("directed").At
	switch {
	case nodes.Raw == nil:
		o.Failf(file.At, `"nodes" is missing%s`, o.otherKeys())
	case edges.Given() && links.Given():
		o.Failf(max(edges.KeyAt, links.KeyAt), `"edges" and "links" mean the same, so keep one`)
	case links.Given():
		edges = links
	}
	if err := o.Err(""); err != nil {
		return err
	}
	if err := o.readGraphAndVertices(graph, nodes); err != nil {
		return err
	}
	if !edges.Given() {
		if len(b.Instance.Vertices) > 1 {
			b.Warnf(`there is no list of "edges" or "links", so no two vertices are joined`)
		}
		return nil
	}
	if err := eachItem(b, edges, o.visitEdge); err != nil || !directed {
		return err
	}
	if edge := b.OneWay(func(int) bool { return true }); edge >= 0 {
		return b.Errorf(directedAt, `the graph is directed, and the problem needs an undirected one: %s; `+
			`write "directed": false to use each edge both ways`, b.DescribeOneWay(edge))
	}
	return nil
}

func (o *object) readGraphAndVertices(graph, nodes document.Member) error {
	var root document.Value
	if graph.Given() {
		o.load(graph.Value, document.GraphSchema)
		if o.Get("root").Given() {
			root = o.id("root", graph.Value)
		}
		if err := o.ReadGraph(); err != nil {
			return err
		}
	}
	if err := eachItem(o.Builder, nodes, o.visitVertex); err != nil {
		return err
	}
	if len(o.Instance.Vertices) == 0 {
		return o.Errorf(nodes.At, "the instance has no vertices")
	}
	return o.ReadRoot(root)
}

func (o *object) visitVertex(v document.Value) error {
	o.load(v, vertexSchema)
	id := o.id("id", v)
	if !id.Given() {
		return o.Err(fmt.Sprintf("vertex number %d", len(o.Instance.Vertices)+1))
	}
	return o.ReadVertex(id)
}

func (o *object) visitEdge(v document.Value) error {
	o.load(v, edgeSchema)
	from, to := o.id("source", v), o.id("target", v)
	if !from.Given() || !to.Given() {
		return o.Err(fmt.Sprintf("edge number %d", len(o.Instance.Edges)+1))
	}
	return o.ReadEdge(from, to)
}

// load forgets the previous object.
func (o *object) load(v document.Value, s document.Schema) {
	o.Reset()
	if v.Raw.Kind() != '{' {
		o.Failf(v.At, "expected an object in braces, but found %s", v.Describe())
		return
	}
	members, err := o.walker.split(v)
	if err != nil {
		o.Failf(v.At, "%w", err)
	}
	for _, m := range members {
		o.Add(m, s)
	}
}

// id returns a string or an integer as text, or else nothing and a fault.
func (o *object) id(key string, parent document.Value) document.Value {
	m := o.Get(key)
	id, _ := m.Scalar()
	kind := m.Raw.Kind()
	// Data frames turn the integer 7 into 7.0.
	if whole, decimals, _ := strings.Cut(id, "."); kind == '0' && strings.Trim(decimals, "0") == "" {
		id = whole
	}
	switch {
	case m.Raw == nil:
		o.Failf(parent.At, "%q is missing%s", key, o.otherKeys())
	case kind != '"' && (kind != '0' || strings.ContainsAny(id, ".eE")):
		o.Failf(m.At, "%s: expected a string or an integer, but found %s", key, m.Describe())
	case id == "":
		o.Failf(m.At, "%s: an id cannot be empty", key)
	default:
		return document.Value{At: m.At, Text: id}
	}
	return document.Value{}
}

// otherKeys helps to spot a required key under another name.
func (o *object) otherKeys() string {
	if o.Fault != nil || len(o.walker.members) == 0 {
		return ""
	}
	var keys []string
	for _, m := range o.walker.members[:min(len(o.walker.members), source.MaxListed)] {
		keys = append(keys, source.Quote(m.Key))
	}
	return "; found " + strings.Join(keys, ", ")
}

// eachItem visits the elements of a member that must be a list.
func eachItem(b *document.Builder, list document.Member, visit func(document.Value) error) error {
	if list.Raw.Kind() != '[' {
		return b.Errorf(list.At, "%s: expected a list in brackets, but found %s", list.Key, list.Describe())
	}
	return new(walker).each(list.Value, visit)
}

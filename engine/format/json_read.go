package format

import (
	"fmt"

	"moatviz/engine/instance"
)

var (
	fileSchema   = schema{[]string{"directed", "graph", "nodes", "edges", "links"}, "at the top level"}
	graphSchema  = schema{[]string{"name", "description", "root"}, `in "graph"`}
	vertexSchema = schema{[]string{"id", "cost", "penalty", "prize", "terminal", "x", "y"}, "on vertices"}
	edgeSchema   = schema{[]string{"source", "target", "cost", "weight"}, "on edges"}
)

// readNodeLink reads the vertices first, wherever they stand in the file.
func readNodeLink(b *builder) error {
	file, err := b.document()
	if err != nil {
		return err
	}
	o := &object{builder: b}
	o.load(file, fileSchema)
	graph, nodes, edges, links := o.get("graph"), o.get("nodes"), o.get("edges"), o.get("links")
	switch {
	case o.flag("directed"):
		o.failf(o.get("directed").at, `the graph is directed, and the problem needs an undirected one; `+
			`write "directed": false to use each edge both ways`)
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
	if err := b.each(nodes, o.readVertex); err != nil {
		return err
	}
	if len(b.in.Vertices) == 0 {
		return b.errorf(nodes.at, "the instance has no vertices")
	}
	if graph.given() {
		if err := o.readGraph(graph.value); err != nil {
			return err
		}
	}
	if edges.given() {
		return b.each(edges, o.readEdge)
	}
	if len(b.in.Vertices) > 1 {
		b.warnf(`there is no list of "edges" or "links", so no two vertices are joined`)
	}
	return nil
}

func (o *object) readGraph(v value) error {
	o.load(v, graphSchema)
	o.in.Name, o.in.Description = o.text("name"), o.text("description")
	if o.get("root").given() {
		o.in.Root = o.id("root", v)
		o.vertex("root", o.in.Root)
	}
	return o.err("graph")
}

func (o *object) readVertex(v value) error {
	o.load(v, vertexSchema)
	id := o.id("id", v)
	cost, hasCost := o.amount("cost")
	penalty, hasPenalty := o.amount("penalty", "prize")
	vertex := instance.Vertex{ID: id, Cost: cost, Penalty: penalty, Terminal: o.flag("terminal"), At: o.point()}
	switch {
	case id == "":
		return o.err(fmt.Sprintf("vertex number %d", len(o.in.Vertices)+1))
	case o.fault != nil:
		return o.err("vertex " + quote(id))
	}
	o.hasCost = o.hasCost || hasCost
	o.hasPenalty = o.hasPenalty || hasPenalty || vertex.Terminal
	return o.addVertex(o.get("id").at, vertex)
}

func (o *object) point() *instance.Point {
	x, hasX := parse(o, "x", "a number", parseCoordinate)
	y, hasY := parse(o, "y", "a number", parseCoordinate)
	switch {
	case hasX && hasY:
		return &instance.Point{X: x, Y: y}
	case hasX:
		o.failf(o.get("x").keyAt, `"x" needs a "y"`)
	case hasY:
		o.failf(o.get("y").keyAt, `"y" needs an "x"`)
	}
	return nil
}

func (o *object) readEdge(v value) error {
	o.load(v, edgeSchema)
	source, target := o.id("source", v), o.id("target", v)
	if source == "" || target == "" {
		return o.err(fmt.Sprintf("edge number %d", len(o.in.Edges)+1))
	}
	edge := instance.Edge{U: o.vertex("source", source), V: o.vertex("target", target)}
	cost, hasCost := o.amount("cost", "weight")
	if o.fault != nil {
		return o.err("edge " + quote(source) + "–" + quote(target))
	}
	edge.Cost = cost
	o.hasCost = o.hasCost || hasCost
	o.in.Edges = append(o.in.Edges, edge)
	return nil
}

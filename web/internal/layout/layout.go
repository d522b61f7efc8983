// Package layout decides where to draw an instance's vertices.
package layout

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"moatviz/engine/instance"
	"moatviz/engine/timeline"
	"moatviz/web/internal/graphviz"
)

const (
	// neato draws better, but its time grows faster than the square of the size.
	maxNeatoVertices = 300
	// Past these sizes sfdp would not meet the deadline.
	maxVertices = 10_000
	maxEdges    = 100_000
	deadline    = 30 * time.Second
)

// A Point is x and y, with y growing downwards.
type Point = graphviz.Point

// A Drawer runs Graphviz, as a [graphviz.Pool] does.
type Drawer interface {
	Layout(ctx context.Context, deadline time.Duration, graphs ...graphviz.Graph) ([]graphviz.Drawing, error)
}

// A Layout gives each of an instance's vertices a point of its own, in any unit.
type Layout struct {
	Points   []Point
	Warnings []string
}

// Place lays out a valid instance: by its own coordinates if it has a usable
// set, else by Graphviz, else in columns. It fails only if ctx ends.
func Place(ctx context.Context, drawer Drawer, in *instance.Instance) (*Layout, error) {
	l := &Layout{}
	given, warning := givenPoints(in)
	if warning != "" {
		l.Warnings = append(l.Warnings, warning)
	}
	if given != nil {
		l.Points = given
		return l, nil
	}
	g := newGraph(in)
	points, err := g.draw(ctx, drawer)
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if err != nil {
		l.Warnings = append(l.Warnings, fmt.Sprintf("the vertices are drawn in plain columns, because %v", err))
		points = g.columns()
	}
	l.Points = points
	return l, nil
}

// Positions returns a point for each vertex in the header of a run on the
// instance. One that subdivides a priced edge sits at that edge's midpoint.
func (l *Layout) Positions(h *timeline.Header) []Point {
	points := slices.Clone(l.Points)
	for _, v := range h.Vertices[len(points):] {
		points = append(points, midpoint(points[v.Ends[0]], points[v.Ends[1]]))
	}
	return points
}

// A graph is an instance's shape, without loops and parallel edges.
type graph struct {
	root       int
	edges      [][2]int
	neighbours [][]int
}

func newGraph(in *instance.Instance) *graph {
	g := &graph{neighbours: make([][]int, len(in.Vertices))}
	g.root = max(0, slices.IndexFunc(in.Vertices, func(v instance.Vertex) bool { return v.ID == in.Root }))
	seen := make(map[[2]int]bool, len(in.Edges))
	for _, e := range in.Edges {
		if ends := [2]int{min(e.U, e.V), max(e.U, e.V)}; e.U != e.V && !seen[ends] {
			seen[ends] = true
			g.edges = append(g.edges, ends)
			g.neighbours[e.U] = append(g.neighbours[e.U], e.V)
			g.neighbours[e.V] = append(g.neighbours[e.V], e.U)
		}
	}
	return g
}

var errTooLarge = fmt.Errorf("the limit for Graphviz is %d vertices and %d edges", maxVertices, maxEdges)

func (g *graph) draw(ctx context.Context, drawer Drawer) ([]Point, error) {
	n := len(g.neighbours)
	if n > maxVertices || len(g.edges) > maxEdges {
		return nil, errTooLarge
	}
	engine, options := graphviz.Neato, "mode=sgd, pack=24"
	if n > maxNeatoVertices {
		// Overlaps are left to separate. Packing components by their outlines takes
		// seconds for a few hundred of them, so they go in rows.
		engine, options = graphviz.SFDP, "overlap=true, packmode=array"
	}
	var dot strings.Builder
	fmt.Fprintf(&dot, "graph { graph [%s, start=1, splines=none]; node [shape=point];\n", options)
	for v := range n {
		fmt.Fprintf(&dot, "%d;\n", v)
	}
	for _, e := range g.edges {
		fmt.Fprintf(&dot, "%d--%d;\n", e[0], e[1])
	}
	dot.WriteString("}")
	drawings, err := drawer.Layout(ctx, deadline, graphviz.Graph{Engine: engine, DOT: dot.String(), Nodes: n})
	if err != nil {
		return nil, err
	}
	points := drawings[0].Centres
	separate(points, g.gap(points))
	orient(points, g.root)
	for i, p := range points {
		points[i] = Point{math.Round(p[0]*100) / 100, math.Round(p[1]*100) / 100}
	}
	return points, nil
}

// gap returns how far apart to keep vertices: half the median edge, unless the
// drawing is too crowded to have room for that.
func (g *graph) gap(points []Point) float64 {
	width, height := extent(points)
	gap := max(width, height) / math.Sqrt(float64(len(points))) / 2
	if len(g.edges) > 0 {
		lengths := make([]float64, len(g.edges))
		for i, e := range g.edges {
			lengths[i] = distance(points[e[0]], points[e[1]])
		}
		slices.Sort(lengths)
		gap = min(gap, lengths[len(lengths)/2]/2)
	}
	return max(gap, 1)
}

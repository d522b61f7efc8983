package reduced

import (
	"cmp"
	"slices"

	"moatviz/engine/timeline"
)

// A Component is a maximal connected set of cheap and bought vertices.
type Component struct {
	// Lead is the first vertex with the largest reduced penalty.
	Lead     int
	Vertices []int // ascending
	Penalty  int64 // π̄, or Infinite
}

// Components returns the root's component and the others, ordered by their
// first vertex. The bought vertices are given as a table, which may be nil.
func (p *Problem) Components(bought []bool) (root Component, others []Component) {
	seen := make([]bool, p.N())
	free := func(v int) bool { return p.Cost[v] == 0 || bought != nil && bought[v] }
	if p.Root != NoRoot {
		root = p.component(p.Flood(p.Root, seen, free, nil))
	}
	for v := range p.N() {
		if !seen[v] && free(v) {
			others = append(others, p.component(p.Flood(v, seen, free, nil)))
		}
	}
	return root, others
}

func (p *Problem) component(vertices []int) Component {
	slices.Sort(vertices)
	c := Component{Lead: vertices[0], Vertices: vertices}
	for _, v := range vertices {
		c.Lead = p.Lead(c.Lead, v)
		c.Penalty = Sum(c.Penalty, p.Penalty[v])
	}
	return c
}

// Roots returns the components at which a problem with no root may be rooted,
// by falling penalty. Some best tree holds one of them whole, if there are any.
func (p *Problem) Roots() []Component {
	_, all := p.Components(nil)
	// A priced edge is cheap only if it was rounded to nothing, and is no place for a root.
	all = slices.DeleteFunc(all, func(c Component) bool { return c.Lead >= len(p.Instance.Vertices) })
	slices.SortStableFunc(all, func(a, b Component) int { return cmp.Compare(b.Penalty, a.Penalty) })
	return all
}

// Lead returns whichever of u and v names a component that holds both.
func (p *Problem) Lead(u, v int) int {
	if p.Penalty[v] > p.Penalty[u] || p.Penalty[v] == p.Penalty[u] && v < u {
		return v
	}
	return u
}

// CheapForest returns edges that span each component of cheap vertices.
func (p *Problem) CheapForest() []timeline.Edge {
	var forest []timeline.Edge
	seen := make([]bool, p.N())
	cheap := func(v int) bool { return p.Cost[v] == 0 }
	for v := range p.N() {
		if !seen[v] && cheap(v) {
			p.Flood(v, seen, cheap, func(e timeline.Edge) { forest = append(forest, e) })
		}
	}
	return forest
}

package reduced

import (
	"slices"

	"moatviz/engine/instance"
	"moatviz/engine/timeline"
)

// Neighbours returns Γ(v) in ascending order. The caller must not change it.
func (p *Problem) Neighbours(v int) []int { return p.neighbours[p.offsets[v]:p.offsets[v+1]] }

const dropped = -1

// cheapest returns, for the first of each set of parallel edges, the index of
// the cheapest. Loops and the others are dropped.
func cheapest(in *instance.Instance) []int32 {
	// The edges with the same lower end form a linked list, in input order. An edge's
	// entry holds the link to the next one, until it is overwritten with the answer.
	first, entry := slices.Repeat([]int32{dropped}, len(in.Vertices)), make([]int32, len(in.Edges))
	for i := len(entry) - 1; i >= 0; i-- {
		low := min(in.Edges[i].U, in.Edges[i].V)
		entry[i], first[low] = first[low], int32(i)
	}
	seen := slices.Repeat([]struct{ low, edge int32 }{{low: -1}}, len(in.Vertices))
	for low, i := range first {
		for i != dropped {
			e, next := &in.Edges[i], entry[i]
			entry[i] = dropped
			switch before := &seen[max(e.U, e.V)]; {
			case e.U == e.V:
			case int(before.low) != low:
				before.low, before.edge, entry[i] = int32(low), i, i
			case e.Cost.Cmp(in.Edges[entry[before.edge]].Cost) < 0:
				entry[before.edge] = i
			}
			i = next
		}
	}
	return entry
}

// subdivide drops loops, keeps the cheapest of parallel edges, and puts a
// vertex in the middle of each edge that has a cost.
func (p *Problem) subdivide() {
	edges, best := p.Instance.Edges, cheapest(p.Instance)
	kept, priced := 0, 0
	for _, i := range best {
		if i != dropped {
			kept++
			if !edges[i].Cost.IsZero() {
				priced++
			}
		}
	}
	p.Edges, p.Priced = make([]timeline.Edge, 0, kept+priced), slices.Grow(p.Priced, priced)
	for i, j := range best {
		switch e := &edges[i]; {
		case j == dropped:
		case priced == 0 || edges[j].Cost.IsZero():
			p.Edges = append(p.Edges, timeline.Edge{e.U, e.V})
		default:
			p.Edges = append(p.Edges, timeline.Edge{e.U, p.N()}, timeline.Edge{p.N(), e.V})
			p.Priced = append(p.Priced, instance.Edge{U: e.U, V: e.V, Cost: edges[j].Cost})
		}
	}
}

func (p *Problem) index() {
	// Entry v+1 is v's next free place, and so ends as the offset of v+1.
	next := make([]uint32, p.N()+2)
	for _, e := range p.Edges {
		next[e[0]+2]++
		next[e[1]+2]++
	}
	for v := range p.N() {
		next[v+2] += next[v+1]
	}
	neighbours := make([]int, 2*len(p.Edges))
	for _, e := range p.Edges {
		neighbours[next[e[0]+1]], neighbours[next[e[1]+1]] = e[1], e[0]
		next[e[0]+1]++
		next[e[1]+1]++
	}
	p.offsets, p.neighbours = next[:p.N()+1], neighbours
	for v := range p.N() {
		if around := p.Neighbours(v); !slices.IsSorted(around) {
			slices.Sort(around)
		}
	}
}

// Flood returns the vertices that start reaches through unseen vertices that
// pass, in breadth-first order, and marks them seen. It reports the edges of
// the search tree to link. Either function may be nil.
func (p *Problem) Flood(start int, seen []bool, pass func(v int) bool, link func(timeline.Edge)) []int {
	return p.flood(nil, start, seen, pass, link)
}

// flood is Flood into the memory of found.
func (p *Problem) flood(found []int, start int, seen []bool, pass func(v int) bool, link func(timeline.Edge)) []int {
	seen[start], found = true, append(found[:0], start)
	for i := 0; i < len(found); i++ {
		for _, v := range p.Neighbours(found[i]) {
			if seen[v] || pass != nil && !pass(v) {
				continue
			}
			seen[v] = true
			found = append(found, v)
			if link != nil {
				link(timeline.Edge{found[i], v})
			}
		}
	}
	return found
}

// Package reduced turns an instance into what the primal-dual algorithms work
// on: a simple node-weighted graph with integer reduced costs and penalties.
package reduced

import (
	"fmt"
	"math"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/timeline"
)

// Infinite is a terminal's reduced penalty.
const Infinite = math.MaxInt64

// A Problem has the instance's vertices, in order, followed by one vertex for
// each edge in Priced.
type Problem struct {
	Instance *instance.Instance
	// Root is NoRoot in the run that bounds an unrooted instance.
	Root   int
	Priced []instance.Edge
	Edges  []timeline.Edge
	// Cost is c̄ and Penalty is π̄, in multiples of Unit. Their finite values
	// add up to at most 2^60.
	Cost, Penalty []int64
	Unit          amount.Amount
	// Rounded says that some reduced amount was rounded down to fit. A dual
	// that is feasible for smaller amounts is feasible for the true ones.
	Rounded bool
	// Base is c(r) + Σ_{v≠r} min(c(v), π(v)).
	Base amount.Amount

	offsets, neighbours []int
}

// NoRoot is the Root of a problem that has none.
const NoRoot = -1

// New reduces an instance. One with no root is rooted at its first terminal, if
// it has any. New fails if the instance is malformed or if no tree can hold all
// the terminals.
func New(in *instance.Instance) (*Problem, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	p := &Problem{Instance: in}
	p.Root = slices.IndexFunc(in.Vertices, func(v instance.Vertex) bool { return v.ID == in.Root || in.Root == "" && v.Terminal })
	p.subdivide()
	p.index()
	p.reduce()
	return p, p.checkTerminals()
}

// RootedAt returns a problem that has no root, rooted at v.
func (p *Problem) RootedAt(v int) *Problem {
	rooted := *p
	rooted.Root, rooted.Penalty = v, slices.Clone(p.Penalty)
	rooted.Penalty[v] = 0
	if typed := p.Vertex(v); typed.Cost.Cmp(typed.Penalty) > 0 {
		rooted.Base, rooted.Cost = p.Base.Add(typed.Cost.Sub(typed.Penalty)), slices.Clone(p.Cost)
		rooted.Cost[v] = 0
	}
	return &rooted
}

// Doubled returns the problem with twice the reduced penalties, as Section 4 has it.
func (p *Problem) Doubled() *Problem {
	doubled := *p
	doubled.Penalty = make([]int64, p.N())
	for v, penalty := range p.Penalty {
		doubled.Penalty[v] = Sum(penalty, penalty)
	}
	return &doubled
}

// Sum adds two penalties, either of which may be Infinite.
func Sum(a, b int64) int64 { return a + min(b, Infinite-a) }

// N is the number of vertices.
func (p *Problem) N() int { return len(p.Instance.Vertices) + len(p.Priced) }

// Neighbours returns Γ(v) in ascending order. The caller must not change it.
func (p *Problem) Neighbours(v int) []int { return p.neighbours[p.offsets[v]:p.offsets[v+1]] }

// PricedEdge returns the edge that v subdivides, if it is not the instance's own.
func (p *Problem) PricedEdge(v int) (instance.Edge, bool) {
	if i := v - len(p.Instance.Vertices); i >= 0 {
		return p.Priced[i], true
	}
	return instance.Edge{}, false
}

// Vertex returns v with its amounts as typed.
func (p *Problem) Vertex(v int) instance.Vertex {
	if e, ok := p.PricedEdge(v); ok {
		return instance.Vertex{Cost: e.Cost}
	}
	return p.Instance.Vertices[v]
}

// Amount converts num/den units to the instance's scale.
func (p *Problem) Amount(num, den int64) amount.Amount { return amount.Frac(num, den).Mul(p.Unit) }

// subdivide drops loops, keeps the cheapest of parallel edges, and puts a
// vertex in the middle of each edge that has a cost.
func (p *Problem) subdivide() {
	var simple []instance.Edge
	position := make(map[timeline.Edge]int, len(p.Instance.Edges))
	for _, e := range p.Instance.Edges {
		if e.U == e.V {
			continue
		}
		key := timeline.Edge{min(e.U, e.V), max(e.U, e.V)}
		if i, seen := position[key]; !seen {
			position[key] = len(simple)
			simple = append(simple, e)
		} else if e.Cost.Cmp(simple[i].Cost) < 0 {
			simple[i].Cost = e.Cost
		}
	}
	p.Edges = make([]timeline.Edge, 0, len(simple))
	for _, e := range simple {
		if e.Cost.IsZero() {
			p.Edges = append(p.Edges, timeline.Edge{e.U, e.V})
			continue
		}
		middle := p.N()
		p.Priced = append(p.Priced, e)
		p.Edges = append(p.Edges, timeline.Edge{e.U, middle}, timeline.Edge{middle, e.V})
	}
}

func (p *Problem) index() {
	p.offsets = make([]int, p.N()+1)
	for _, e := range p.Edges {
		p.offsets[e[0]+1]++
		p.offsets[e[1]+1]++
	}
	for v := range p.N() {
		p.offsets[v+1] += p.offsets[v]
	}
	p.neighbours = make([]int, 2*len(p.Edges))
	next := slices.Clone(p.offsets)
	for _, e := range p.Edges {
		for side, v := range e {
			p.neighbours[next[v]] = e[1-side]
			next[v]++
		}
	}
	for v := range p.N() {
		slices.Sort(p.Neighbours(v))
	}
}

// reduce pays min(c, π) for each vertex up front, as Section 1.1 does.
func (p *Problem) reduce() {
	excess := make([]amount.Amount, p.N()) // |c − π|
	expensive := make([]bool, p.N())
	for i := range p.N() {
		switch v := p.Vertex(i); {
		case i == p.Root || v.Terminal:
			p.Base = p.Base.Add(v.Cost)
		case v.Cost.Cmp(v.Penalty) <= 0:
			p.Base, excess[i] = p.Base.Add(v.Cost), v.Penalty.Sub(v.Cost)
		default:
			p.Base, excess[i], expensive[i] = p.Base.Add(v.Penalty), v.Cost.Sub(v.Penalty), true
		}
	}
	var units []int64
	units, p.Unit, p.Rounded = scale(excess)
	p.Cost, p.Penalty = make([]int64, p.N()), make([]int64, p.N())
	for v, x := range units {
		switch {
		case expensive[v]:
			p.Cost[v] = x
		case v != p.Root && p.Vertex(v).Terminal:
			p.Penalty[v] = Infinite
		default:
			p.Penalty[v] = x
		}
	}
}

func (p *Problem) checkTerminals() error {
	if !slices.Contains(p.Penalty, Infinite) {
		return nil
	}
	reached := make([]bool, p.N())
	p.Flood(p.Root, reached, func(int) bool { return true }, nil)
	for v, penalty := range p.Penalty {
		if penalty == Infinite && !reached[v] {
			other := "root"
			if p.Instance.Root == "" {
				other = "terminal"
			}
			return fmt.Errorf("no path joins the terminal %q to the %s %q", p.Vertex(v).ID, other, p.Vertex(p.Root).ID)
		}
	}
	return nil
}

// Flood returns the vertices that start reaches through unseen vertices that
// pass, in breadth-first order, and marks them seen. It reports the edges of
// the search tree to link, if that is not nil.
func (p *Problem) Flood(start int, seen []bool, pass func(v int) bool, link func(timeline.Edge)) []int {
	seen[start] = true
	found := []int{start}
	for i := 0; i < len(found); i++ {
		for _, v := range p.Neighbours(found[i]) {
			if seen[v] || !pass(v) {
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

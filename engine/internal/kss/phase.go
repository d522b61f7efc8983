package kss

import (
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/pq"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// Values of vertex.owner and core.within that are not the index of a core.
const (
	nobody   = -1
	rootTree = -2
)

// A phase is one pass of Algorithm 1's outer loop, from scratch.
//
// A vertex with two active moats beside it satisfies (⋆), so a merge always has
// one active moat, and its core stays the core. The sets of one core therefore
// form a chain, and every event but the last falls on a whole unit of time.
type phase struct {
	p      *reduced.Problem
	number int
	rec    *recorder // nil unless the events are wanted

	root     reduced.Component
	cores    []core
	sets     []set
	vertices []vertex

	tau     instant
	active  int   // the number of active moats
	spent   int64 // the ages of the inactive cores, summed
	expiry  []int // the active cores, by penalty
	pending pq.Queue[candidate]
	// crowded has the places of loaders beyond the first crowd, by vertex and core.
	crowded map[[2]int]int
}

// A core is an initial component, with the chain of sets that it is the core of.
type core struct {
	reduced.Component
	active bool
	top    int // the chain's largest set
	first  int // the first vertex in that set
	// within is the core whose moat took in this one's, or nobody. Ages more
	// than double along such links, so they nest O(log τ) deep.
	within int
	nested []int // the cores whose within is this one
	chain  []int // the expensive vertices that this core's moats took in
	loaded []int // every vertex that this core has loaded
}

// A set is a member of the laminar family. Set i < len(cores) is core i.
type set struct {
	core     int
	start    int64
	end      instant // the zero instant while the set is its chain's top
	vertex   int     // the tight vertex that made the set
	children []int
}

type vertex struct {
	// owner is the core that holds the vertex or took it in, rootTree, or nobody.
	owner   int
	entered int64 // when an expensive vertex was taken in
	loaders []loader
	// With rate active loaders, the vertex is tight at time due/rate.
	rate, due int64
}

// A loader is a core that has had the vertex beside one of its sets since a time.
type loader struct {
	core  int
	since int64
}

func newPhase(p *reduced.Problem, number int, bought []bool) *phase {
	ph := &phase{p: p, number: number, tau: whole(0), crowded: map[[2]int]int{}, vertices: make([]vertex, p.N())}
	root, components := p.Components(bought)
	ph.root, ph.active = root, len(components)
	for v := range ph.vertices {
		ph.vertices[v] = vertex{owner: nobody, due: p.Cost[v]}
	}
	for _, v := range root.Vertices {
		ph.vertices[v].owner = rootTree
	}
	for c, component := range components {
		ph.cores = append(ph.cores, core{Component: component, active: true, top: c, first: component.Vertices[0], within: nobody})
		ph.sets = append(ph.sets, set{core: c})
		for _, v := range component.Vertices {
			ph.vertices[v].owner = c
		}
	}
	return ph
}

// run grows the moats and, if a vertex ends the phase, builds the phase tree.
func (ph *phase) run() (summary, []timeline.Edge) {
	s := summary{outcome: timeline.Exhausted}
	t := newBuilder(ph.p, ph, len(ph.cores))
	if v, ends := ph.grow(); ends {
		t.rec = ph.rec
		t.build(v)
		s = t.settle()
	}
	s.tau = ph.tau
	ph.rec.end(&s)
	return s, t.edges
}

func (ph *phase) holder(v int) (int, bool) {
	// An expensive vertex in a moat has an owner too, but it has loaders.
	at := &ph.vertices[v]
	return at.owner, at.owner != nobody && len(at.loaders) == 0
}

func (ph *phase) within(c int) int { return ph.cores[c].within }

func (ph *phase) component(c int) (int, int64) { return ph.cores[c].Lead, ph.cores[c].Penalty }

// addNodes leaves none out, as the timeline shows them all.
func (ph *phase) addNodes(h *auxGraph, _ bool) {
	c := &ph.cores[h.core]
	h.add(auxNode{kind: coreNode, id: h.core, first: c.Vertices[0]})
	for _, k := range c.nested {
		h.add(auxNode{kind: superNode, id: k, first: ph.cores[k].first})
	}
	for _, v := range slices.Concat(c.chain, h.ends.list()) {
		by, _ := ph.loaderOf(v, h.core)
		load := ph.load(v, by)
		h.add(auxNode{kind: vertexNode, id: v, first: v, cost: load.num * (ph.tau.den / load.den)})
	}
}

// age is min(τ, π̄(C)).
func (ph *phase) age(c int) instant {
	if ph.cores[c].active {
		return ph.tau
	}
	return whole(ph.cores[c].Penalty)
}

// load is the sum of y over core c's sets that have v as a neighbour.
func (ph *phase) load(v int, by loader) instant {
	until := ph.age(by.core)
	if at := ph.vertices[v]; at.owner != nobody && whole(at.entered).compare(until) < 0 {
		until = whole(at.entered)
	}
	return until.minus(by.since)
}

// loaderOf finds core c among the loaders of v.
func (ph *phase) loaderOf(v, c int) (loader, bool) {
	loaders := ph.vertices[v].loaders
	for _, l := range loaders[:min(len(loaders), crowd)] {
		if l.core == c {
			return l, true
		}
	}
	if len(loaders) > crowd {
		if i, loads := ph.crowded[[2]int{v, c}]; loads {
			return loaders[i], true
		}
	}
	return loader{}, false
}

// dualValue is Σ y, which is the sum of all ages.
func (ph *phase) dualValue() amount.Amount {
	return sumOfAges(ph.p, ph.tau, int64(ph.active), ph.spent)
}

func (ph *phase) dual() []reduced.DualSet {
	sets := make([]reduced.DualSet, len(ph.sets))
	for i, s := range ph.sets {
		if ph.cores[s.core].top == i {
			s.end = ph.age(s.core)
		}
		sets[i] = reduced.DualSet{Core: ph.cores[s.core].Lead, Vertices: []int{s.vertex}, Children: s.children, Y: ph.amount(s.end.minus(s.start))}
		if i < len(ph.cores) {
			sets[i].Vertices = ph.cores[i].Vertices
		}
	}
	return sets
}

func (ph *phase) amount(t instant) amount.Amount { return ph.p.Amount(t.num, t.den) }

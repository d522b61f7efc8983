package kss

import (
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// moats is the laminar family at the end of a phase's growth. A moat goes by its core.
type moats interface {
	// holder returns the core that holds v or took it in, rootTree or nobody,
	// and whether v was in a component when the phase began.
	holder(v int) (core int, member bool)
	// within returns the core whose moat took in this one's, or nobody.
	within(core int) int
	component(core int) (lead int, penalty int64)
	// moatsAround returns 𝒩 in the order of the sets.
	moatsAround(v int) []int
	// addNodes gives h its nodes. Unless whole is set, the only paths wanted
	// are the shortest from the core to the one end or to a super-vertex beside
	// it, so the nodes that are neither on nor beside those may be left out.
	addNodes(h *auxGraph, whole bool)
}

// A builder makes phase trees T: bought vertices and whole cores, and edges between them.
type builder struct {
	h   auxGraph
	rec *recorder // nil unless the events are wanted

	bought, cores []int
	edges         []timeline.Edge
	// parts is a union-find forest on what the tree holds. The tables give the
	// part of a bought vertex and of a core, or 0.
	parts                []int32
	vertexPart, corePart []int32
	waiting              []contact // for FST, as a stack
}

func newBuilder(p *reduced.Problem, m moats, cores int) *builder {
	return &builder{
		h: auxGraph{
			p: p, moats: m, vertexAt: make([]int32, p.N()), coreAt: make([]int32, cores), sorted: map[int]map[int][]int{},
		},
		vertexPart: make([]int32, p.N()), corePart: make([]int32, cores),
	}
}

// build joins ṽ to every core that loads it.
func (t *builder) build(v int) {
	for _, u := range t.bought {
		t.vertexPart[u] = 0
		delete(t.h.sorted, u)
	}
	for _, c := range t.cores {
		t.corePart[c] = 0
	}
	t.bought, t.cores, t.edges, t.parts = t.bought[:0], t.cores[:0], t.edges[:0], append(t.parts[:0], 0)
	t.hold(auxNode{kind: vertexNode, id: v})
	t.rec.buy(t.bought, nil, nil)
	for _, c := range t.h.moats.moatsAround(v) {
		t.fst(c, ends{v, v})
	}
}

// part returns a node's entry in its table. A set meets the tree once FST has
// run on it, and then the tree holds its core.
func (t *builder) part(n auxNode) *int32 {
	if n.kind == vertexNode {
		return &t.vertexPart[n.id]
	}
	return &t.corePart[n.id]
}

// hold puts a vertex or a core in the tree, if it is not there, and returns the
// connected piece that it is in.
func (t *builder) hold(n auxNode) int32 {
	part := t.part(n)
	if *part == 0 {
		*part = int32(len(t.parts))
		t.parts = append(t.parts, *part)
		if n.kind == vertexNode {
			t.bought = append(t.bought, n.id)
		} else {
			t.cores = append(t.cores, n.id)
		}
	}
	i := *part
	for ; t.parts[i] != i; i = t.parts[i] {
		t.parts[i] = t.parts[t.parts[i]]
	}
	return i
}

// graph returns H_S with the tree marked in it. It lasts until the next call.
func (t *builder) graph(c int, l ends, level int) *auxGraph {
	// FST and its CVtx share one, unless another call came between them.
	if h := &t.h; level > 0 || len(h.nodes) == 0 || h.core != c || h.ends != l {
		h.build(c, l, level > 0 || l[0] != l[1])
	}
	for i, n := range t.h.nodes {
		t.h.nodes[i].inTree = *t.part(n) != 0
	}
	return &t.h
}

// fst is Algorithm 2, FST(S, L), where S is the largest set of core c.
func (t *builder) fst(c int, l ends) {
	t.rec.enterFST(c, l)
	h := t.graph(c, l, 0)
	last := int(h.vertexAt[l[1]])
	t.follow(h.shortestPath(int(h.vertexAt[l[0]]), func(node int) bool { return node == last }), timeline.C1)
	t.cvtx(c, l, 0)
	t.rec.leaveFST(c)
}

// cvtx is Algorithm 3, CVtx(S, z, d), where S is the largest set of core c.
// At level 0, z is in the core and l is L; below, l is z alone.
func (t *builder) cvtx(c int, l ends, level int) {
	t.rec.enterCVtx(c, l, level)
	h := t.graph(c, l, level)
	z := int(h.coreAt[c])
	if level > 0 {
		// z was just bought, but the aim is to join it to the tree inside S.
		z = int(h.vertexAt[l[0]])
		h.nodes[z].inTree = false
	}
	q := h.shortestPath(z, func(node int) bool { return h.nodes[node].inTree })
	last := len(q.nodes) - 1
	target, before := h.nodes[q.nodes[last]], h.nodes[q.nodes[max(last-1, 0)]]
	t.follow(q, timeline.C2)
	if target.kind == superNode {
		t.cvtx(target.id, ends{before.id, before.id}, level+1)
	}
	t.rec.leaveCVtx()
}

// follow buys a path and then runs FST on each super-vertex that the path
// touches and the tree does not meet, since its core loads a bought vertex.
func (t *builder) follow(along path, part timeline.Part) {
	h := &t.h
	t.rec.path(h, along)
	bought, cores, edges := len(t.bought), len(t.cores), len(t.edges)
	var behind int32
	for hop, i := range along.nodes {
		if h.nodes[i].kind == superNode {
			behind = 0
			continue
		}
		// An edge closes a cycle when two super-vertices both join the same a and b.
		if here := t.hold(h.nodes[i]); behind == 0 {
			behind = here
		} else if here != behind {
			t.parts[here], t.edges = behind, append(t.edges, along.via[hop-1])
		}
	}
	t.rec.buy(t.bought[bought:], t.cores[cores:], t.edges[edges:])
	t.rec.charge(h, along, part, t.bought[bought:])
	others := len(t.waiting)
	t.waiting = h.contacts(t.waiting, along)
	for _, r := range t.waiting[others:] {
		t.fst(r.core, r.ends)
	}
	t.waiting = t.waiting[:others]
}

// settle absorbs the components that the tree only touches, and says what the
// tree becomes. It leaves the time and the place in the forest to the caller.
func (t *builder) settle() summary {
	p, m, held := t.h.p, t.h.moats, len(t.cores)
	s := summary{outcome: timeline.NewComponent}
	for _, u := range t.bought {
		s.cost += p.Cost[u]
		for _, w := range p.Neighbours(u) {
			c, member := m.holder(w)
			if c == rootTree && s.outcome != timeline.JoinedRoot {
				// No moat touches the root's tree, so u is ṽ.
				s.outcome, s.edge = timeline.JoinedRoot, timeline.Edge{u, w}
			}
			if c >= 0 && member && t.corePart[c] == 0 {
				t.hold(auxNode{kind: coreNode, id: c})
				t.edges = append(t.edges, timeline.Edge{u, w})
				t.rec.absorb(c, timeline.Edge{u, w})
			}
		}
	}
	all := append(make([]int, 0, len(t.bought)+len(t.cores)), t.bought...)
	lead, _ := m.component(t.cores[0])
	var sum int64
	for _, c := range t.cores {
		v, penalty := m.component(c)
		all, lead, sum = append(all, v), p.Lead(lead, v), reduced.Sum(sum, penalty)
	}
	s.bought, s.cores, s.absorbed = all[:len(t.bought)], all[len(t.bought):][:held], all[len(t.bought)+held:]
	if s.outcome == timeline.JoinedRoot {
		t.edges = append(t.edges, s.edge)
	} else {
		s.lead, s.penalty = lead, sum
	}
	return s
}

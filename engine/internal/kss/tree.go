package kss

import (
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// A phaseTree is T: bought vertices and whole cores, and edges between them.
type phaseTree struct {
	holds     map[int]bool // by expensive vertex
	holdsCore map[int]bool
	bought    []int
	cores     []int
	edges     []timeline.Edge
	// parent is a union-find forest on bought vertices and the leads of cores.
	parent map[int]int
}

// buildTree joins ṽ to every core that loads it.
func (ph *phase) buildTree(v int) {
	ph.tree = phaseTree{holds: map[int]bool{v: true}, holdsCore: map[int]bool{}, bought: []int{v}, parent: map[int]int{}}
	ph.rec.buy([]int{v}, nil, nil)
	for _, c := range ph.moatsAround(v) {
		ph.fst(c, []int{v})
	}
}

// fst is Algorithm 2, FST(S, L), where S is the largest set of core c.
func (ph *phase) fst(c int, ends []int) {
	ph.rec.enterFST(c, ends)
	h := ph.auxGraph(c, ends)
	last := h.ofVertex[ends[len(ends)-1]]
	p := h.shortestPath(h.ofVertex[ends[0]], func(node int) bool { return node == last })
	ph.follow(h, p, timeline.C1)
	ph.cvtx(c, ends, 0)
	ph.rec.leaveFST(c)
}

// cvtx is Algorithm 3, CVtx(S, z, d), where S is the largest set of core c.
// At level 0, z is in the core and ends is L; below, ends is z alone.
func (ph *phase) cvtx(c int, ends []int, level int) {
	ph.rec.enterCVtx(c, ends, level)
	h := ph.auxGraph(c, ends)
	z := h.ofCore[c]
	if level > 0 {
		// z was just bought, but the aim is to join it to the tree inside S.
		z = h.ofVertex[ends[0]]
		h.nodes[z].inTree = false
	}
	q := h.shortestPath(z, func(node int) bool { return h.nodes[node].inTree })
	ph.follow(h, q, timeline.C2)
	if last := len(q.nodes) - 1; h.nodes[q.nodes[last]].role == timeline.RoleSuper {
		ph.cvtx(h.nodes[q.nodes[last]].id, []int{h.nodes[q.nodes[last-1]].id}, level+1)
	}
	ph.rec.leaveCVtx()
}

// follow buys a path and then runs FST on each super-vertex that the path
// touches and the tree does not meet, since its core loads a bought vertex.
func (ph *phase) follow(h *auxGraph, along path, part timeline.Part) {
	ph.rec.path(h, along)
	t := &ph.tree
	bought, cores, edges := len(t.bought), len(t.cores), len(t.edges)
	for hop, i := range along.nodes {
		n := h.nodes[i]
		switch {
		case n.role == timeline.RoleSuper:
			continue
		case n.role == timeline.RoleCore && !t.holdsCore[n.id]:
			t.holdsCore[n.id], t.cores = true, append(t.cores, n.id)
		case n.role == timeline.RoleVertex && !t.holds[n.id]:
			t.holds[n.id], t.bought = true, append(t.bought, n.id)
		}
		if hop > 0 && h.nodes[along.nodes[hop-1]].role != timeline.RoleSuper {
			ph.link(along.via[hop-1])
		}
	}
	ph.rec.buy(t.bought[bought:], t.cores[cores:], t.edges[edges:])
	ph.rec.charge(h, along, part, t.bought[bought:])
	for _, r := range h.contacts(along) {
		ph.fst(r.core, r.ends)
	}
}

// link adds an edge to the phase tree unless it closes a cycle, as it does when
// two super-vertices both join the same a and b.
func (ph *phase) link(e timeline.Edge) {
	if a, b := ph.find(e[0]), ph.find(e[1]); a != b {
		ph.tree.parent[b] = a
		ph.tree.edges = append(ph.tree.edges, e)
	}
}

func (ph *phase) find(v int) int {
	if !ph.tree.holds[v] {
		v = ph.cores[ph.vertices[v].owner].Lead
	}
	top := v
	for next, ok := ph.tree.parent[top]; ok; next, ok = ph.tree.parent[top] {
		top = next
	}
	for v != top {
		v, ph.tree.parent[v] = ph.tree.parent[v], top
	}
	return top
}

// settle absorbs the components that the tree only touches, and decides what
// the tree becomes.
func (ph *phase) settle(v int, s *summary) {
	t := &ph.tree
	for _, c := range t.cores {
		s.cores = append(s.cores, ph.cores[c].Lead)
	}
	s.bought = t.bought
	lead := s.cores[0]
	var cost int64
	for _, u := range t.bought {
		cost += ph.p.Cost[u]
		for _, w := range ph.p.Neighbours(u) {
			// An expensive vertex in a moat has an owner too, but it has loaders.
			c := ph.vertices[w].owner
			if c < 0 || len(ph.vertices[w].loaders) > 0 || t.holdsCore[c] {
				continue
			}
			t.holdsCore[c], t.cores = true, append(t.cores, c)
			t.edges = append(t.edges, timeline.Edge{u, w})
			s.absorbed = append(s.absorbed, ph.cores[c].Lead)
			ph.rec.absorb(c, timeline.Edge{u, w})
		}
	}
	s.end.Cost = ph.p.Amount(cost, 1)
	// No moat touches the root's tree, so only ṽ can.
	if u, ok := ph.rootNeighbour(v); ok {
		s.end.Outcome, s.end.Edge = timeline.JoinedRoot, &timeline.Edge{v, u}
		t.edges = append(t.edges, *s.end.Edge)
		return
	}
	for _, c := range t.cores {
		lead, s.penalty = ph.p.Lead(lead, ph.cores[c].Lead), reduced.Sum(s.penalty, ph.cores[c].Penalty)
	}
	s.end.Outcome, s.end.Core = timeline.NewComponent, &lead
}

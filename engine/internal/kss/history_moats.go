package kss

import (
	"iter"
	"slices"
)

// tau is the time of the alarm that rang last.
func (h *history) tau() instant {
	return instant{h.now.time*int64(h.now.den) + int64(h.now.num), int64(h.now.den)}
}

// past reports whether a record is of this phase's growth, which has ended.
func (h *history) past(t turn) bool {
	return t.time < h.now.time || t.time == h.now.time && (h.now.num > 0 || h.order.beforeInTime(t, h.now.turn))
}

func (h *history) holder(v int) (int, bool) {
	r := &h.records[v]
	if !h.past(r.at) {
		return nobody, false
	}
	if c := h.find(r.core); c != rootCore {
		return int(c), r.at == outset
	}
	return rootTree, true
}

func (h *history) within(c int) int {
	if moat := &h.cores[c]; h.past(moat.taken) {
		return int(h.find(moat.within))
	}
	return nobody
}

func (h *history) component(c int) (int, int64) { return int(h.cores[c].lead), h.cores[c].penalty }

// took reports whether core c took in v during this phase.
func (h *history) took(c int, v int32) bool {
	k, member := h.holder(int(v))
	return k == c && !member
}

// chain yields the vertices that core c took in, some more than once.
func (h *history) chain(c int) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for v := range h.cells.values(*h.unindex(&h.cores[c])) {
			if h.took(c, v) && !yield(v) {
				return
			}
		}
	}
}

// first returns the first vertex in core c's largest set.
func (h *history) first(c int) int {
	first := int(h.cores[c].first)
	if h.cores[c].size == 0 {
		return first // the usual case, where edges are priced
	}
	for _, v := range slices.Compact(slices.Sorted(h.chain(c))) {
		first = min(first, int(v))
		for k := range h.cells.values(h.records[v].nested) {
			if h.cores[k].taken == h.records[v].at {
				first = min(first, h.first(int(k)))
			}
		}
	}
	return first
}

// addNodes walks back from the ends. A node's distance from the core is the time
// at which it entered the moat, so a shortest path comes to each node from one of
// its earliest neighbours.
func (h *history) addNodes(g *auxGraph, whole bool) {
	c := g.core
	g.add(auxNode{kind: coreNode, id: c, first: int(h.cores[c].first)})
	for _, v := range g.ends.list() {
		g.addVertex(v)
	}
	if whole {
		for v := range h.chain(c) {
			g.addVertex(int(v))
		}
	}
	for i := 1; i < len(g.nodes); i++ {
		if g.nodes[i].kind == vertexNode {
			// Adding nodes may move them.
			cost := h.surround(g, g.nodes[i].id, whole)
			g.nodes[i].cost = cost
		}
	}
}

// surround adds the nodes that go with v, and returns v's auxiliary cost.
func (h *history) surround(g *auxGraph, v int, whole bool) int64 {
	c, neighbours := g.core, g.neighbours(v)
	since := never.time
	for _, u := range neighbours {
		super, entered := h.entry(c, u)
		if since = min(since, entered); super != nobody {
			if _, known := g.ofCore(super); !known {
				g.add(auxNode{kind: superNode, id: super, first: h.first(super)})
			}
		}
	}
	for i := 0; !whole && i < len(neighbours); i++ {
		switch super, entered := h.entry(c, neighbours[i]); {
		case super == nobody && entered == since && since > 0:
			g.addVertex(neighbours[i])
		case super != nobody && (entered == since || v == g.ends[0]):
			h.addEarliest(g, super)
		}
	}
	tau, until := h.tau(), h.cores[c].penalty
	if r := h.records[v]; h.past(r.at) {
		until = min(until, r.at.time)
	}
	if until > h.now.time {
		return tau.minus(since).num
	}
	return (until - since) * tau.den
}

// addEarliest adds the earliest neighbours of a super-vertex, once.
func (h *history) addEarliest(g *auxGraph, super int) {
	i, _ := g.ofCore(super)
	if g.nodes[i].traced {
		return
	}
	g.nodes[i].traced = true
	for v := range h.cells.values(h.cores[super].waiting) {
		if h.records[v].at.time == h.cores[super].taken.time && h.took(g.core, v) {
			g.addVertex(int(v))
		}
	}
}

// entry returns when u entered core c's moat, if ever, and in which super-vertex, if any.
func (h *history) entry(c, u int) (super int, time int64) {
	k, _ := h.holder(u)
	for super, time = nobody, h.records[u].at.time; k >= 0; k = h.within(k) {
		if k == c {
			return super, time
		}
		super, time = k, h.cores[k].taken.time
	}
	return nobody, never.time
}

package kss

import (
	"cmp"
	"slices"

	"moatviz/engine/internal/pq"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// An auxGraph is H_S, where S is the largest set of one core. One value serves
// for one graph after another, and keeps its memory.
type auxGraph struct {
	p     *reduced.Problem
	moats moats

	core  int
	ends  ends
	nodes []auxNode // ordered by first vertex, which breaks ties
	arcs  [][]arc
	// The node of an expensive vertex, and of core(S) or a super-vertex's core.
	// An entry counts only if its node agrees, so neither needs clearing.
	vertexAt, coreAt []int32
	// sorted has the neighbours of a crowded end in each core's largest set.
	sorted map[int]map[int][]int

	visits   []visit
	open     pq.Queue[label]
	found    path
	position []int
}

// ends is L: two vertices, or the same one twice.
type ends [2]int

func (l *ends) list() []int {
	if l[0] == l[1] {
		return l[:1]
	}
	return l[:]
}

type nodeKind uint8

const (
	vertexNode nodeKind = iota
	coreNode
	superNode
)

type auxNode struct {
	// id is a vertex for a vertexNode, and a core otherwise.
	id    int
	first int
	// cost is c_S in ticks: units divided by the denominator of τ.
	cost   int64
	kind   nodeKind
	inTree bool
	traced bool // the nodes before it on shortest paths are there
}

// An arc leads to another node over an edge of the graph.
type arc struct {
	to  int
	via timeline.Edge
}

// crowd is the number of neighbours or loaders above which a vertex's are not
// searched again and again.
const crowd = 32

func (h *auxGraph) add(n auxNode) {
	h.nodes = append(h.nodes, n)
	h.place(len(h.nodes) - 1)
}

func (h *auxGraph) addVertex(v int) {
	if _, known := h.ofVertex(v); !known {
		h.add(auxNode{kind: vertexNode, id: v, first: v})
	}
}

func (h *auxGraph) place(i int) {
	if n := &h.nodes[i]; n.kind == vertexNode {
		h.vertexAt[n.id] = int32(i)
	} else {
		h.coreAt[n.id] = int32(i)
	}
}

func (h *auxGraph) ofVertex(v int) (int, bool) {
	i := int(h.vertexAt[v])
	return i, i < len(h.nodes) && h.nodes[i].kind == vertexNode && h.nodes[i].id == v
}

func (h *auxGraph) ofCore(c int) (int, bool) {
	i := int(h.coreAt[c])
	return i, i < len(h.nodes) && h.nodes[i].kind != vertexNode && h.nodes[i].id == c
}

// build makes H_S on S and the given vertices next to S. Cores and
// super-vertices are never adjacent to each other, so it finds every edge from
// an expensive end and never looks inside them.
func (h *auxGraph) build(c int, l ends, whole bool) {
	h.core, h.ends, h.nodes = c, l, h.nodes[:0]
	h.moats.addNodes(h, whole)
	slices.SortFunc(h.nodes, func(a, b auxNode) int { return cmp.Compare(a.first, b.first) })
	for i := range h.nodes {
		if h.place(i); i == len(h.arcs) {
			h.arcs = append(h.arcs, nil)
		}
		h.arcs[i] = h.arcs[i][:0]
	}
	for i, n := range h.nodes {
		if n.kind != vertexNode {
			continue
		}
		for _, u := range h.neighbours(n.id) {
			j, inside := h.nodeOf(u)
			if !inside {
				continue
			}
			if back := h.arcs[j]; h.nodes[j].kind != vertexNode {
				if len(back) > 0 && back[len(back)-1].to == i {
					continue
				}
				h.arcs[j] = append(back, arc{i, timeline.Edge{u, n.id}})
			}
			h.arcs[i] = append(h.arcs[i], arc{j, timeline.Edge{n.id, u}})
		}
	}
}

// nodeOf finds the node that holds vertex u.
func (h *auxGraph) nodeOf(u int) (int, bool) {
	k, member := h.moats.holder(u)
	if !member {
		if i, ok := h.ofVertex(u); ok || k == h.core {
			return i, ok
		}
	}
	for k >= 0 && k != h.core {
		above := h.moats.within(k)
		if above == h.core {
			return h.ofCore(k)
		}
		k = above
	}
	return int(h.coreAt[h.core]), k >= 0
}

// neighbours returns at least those of v's that are in the graph, with those in
// S ascending. An end takes part in the graph of every moat beside it, so a
// crowded one has its neighbours sorted out only once.
func (h *auxGraph) neighbours(v int) []int {
	all := h.p.Neighbours(v)
	if len(all) <= crowd || v != h.ends[0] && v != h.ends[1] {
		return all
	}
	if h.sorted[v] == nil {
		bySet := map[int][]int{}
		for _, u := range all {
			for k, _ := h.moats.holder(u); k >= 0; k = h.moats.within(k) {
				bySet[k] = append(bySet[k], u)
			}
		}
		h.sorted[v] = bySet
	}
	inside := h.sorted[v][h.core]
	other := h.ends[0] + h.ends[1] - v
	if _, adjacent := slices.BinarySearch(all, other); adjacent {
		return append(slices.Clip(inside), other)
	}
	return inside
}

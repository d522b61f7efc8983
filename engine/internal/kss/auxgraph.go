package kss

import (
	"cmp"
	"slices"

	"moatviz/engine/internal/pq"
	"moatviz/engine/timeline"
)

// An auxGraph is H_S, where S is the largest set of one core.
type auxGraph struct {
	nodes    []auxNode   // ordered by first vertex, which breaks ties
	ofVertex map[int]int // the node of an expensive vertex
	ofCore   map[int]int // the node of core(S), or of a super-vertex's core
}

type auxNode struct {
	role timeline.Role
	// id is a vertex for RoleVertex, and a core otherwise.
	id    int
	first int
	// cost is c_S in ticks: units divided by the denominator of τ.
	cost   int64
	inTree bool
	arcs   []arc
}

// An arc leads to another node over an edge of the graph.
type arc struct {
	to  int
	via timeline.Edge
}

// auxGraph builds H_S on S and the given vertices next to S. Cores and
// super-vertices are never adjacent to each other, so it finds every edge from
// an expensive end and never looks inside them.
func (ph *phase) auxGraph(c int, ends []int) *auxGraph {
	h := &auxGraph{ofVertex: map[int]int{}, ofCore: map[int]int{}}
	h.nodes = append(h.nodes, auxNode{role: timeline.RoleCore, id: c, first: ph.cores[c].Vertices[0], inTree: ph.tree.holdsCore[c]})
	for _, k := range ph.cores[c].nested {
		// A set meets the tree once FST has run on it, and then holds its core.
		h.nodes = append(h.nodes, auxNode{role: timeline.RoleSuper, id: k, first: ph.cores[k].first, inTree: ph.tree.holdsCore[k]})
	}
	for _, v := range slices.Concat(ph.cores[c].chain, ends) {
		by, _ := ph.loaderOf(v, c)
		load := ph.load(v, by)
		h.nodes = append(h.nodes, auxNode{
			role: timeline.RoleVertex, id: v, first: v, cost: load.num * (ph.tau.den / load.den), inTree: ph.tree.holds[v],
		})
	}
	slices.SortFunc(h.nodes, func(a, b auxNode) int { return cmp.Compare(a.first, b.first) })
	for i, n := range h.nodes {
		if n.role == timeline.RoleVertex {
			h.ofVertex[n.id] = i
		} else {
			h.ofCore[n.id] = i
		}
	}

	linkedTo := slices.Repeat([]int{-1}, len(h.nodes))
	for i, n := range h.nodes {
		if n.role != timeline.RoleVertex {
			continue
		}
		for _, u := range ph.p.Neighbours(n.id) {
			j, inside := ph.nodeOf(h, c, u)
			if !inside || linkedTo[j] == i {
				continue
			}
			linkedTo[j] = i
			h.nodes[i].arcs = append(h.nodes[i].arcs, arc{j, timeline.Edge{n.id, u}})
			if h.nodes[j].role != timeline.RoleVertex {
				h.nodes[j].arcs = append(h.nodes[j].arcs, arc{i, timeline.Edge{u, n.id}})
			}
		}
	}
	return h
}

// nodeOf finds the node of core c's auxiliary graph that holds vertex u.
func (ph *phase) nodeOf(h *auxGraph, c, u int) (int, bool) {
	if i, ok := h.ofVertex[u]; ok {
		return i, true
	}
	for k := ph.vertices[u].owner; k >= 0; k = ph.cores[k].within {
		if k == c || ph.cores[k].within == c {
			return h.ofCore[k], true
		}
	}
	return 0, false
}

// A path runs through nodes of H_S; via has one edge for each hop.
type path struct {
	nodes []int
	via   []timeline.Edge
	cost  int64 // in ticks
}

// A label is a path's length: its auxiliary cost, then its number of expensive
// vertices. The second keeps |L| ≤ 2 where a vertex has auxiliary cost 0.
type label struct {
	cost, expensive int64
	node            int
}

func (a label) Before(b label) bool {
	return cmp.Or(cmp.Compare(a.cost, b.cost), cmp.Compare(a.expensive, b.expensive), cmp.Compare(a.node, b.node)) < 0
}

func (a label) asLongAs(b label) bool { return a.cost == b.cost && a.expensive == b.expensive }

// shortestPath is Dijkstra's algorithm from a node to the nearest target, with
// both ends counted. H_S is connected, so it finds one if there is any. Of
// equally near targets or predecessors it takes the first node.
func (h *auxGraph) shortestPath(from int, target func(node int) bool) path {
	// All weight is on nodes, so the first arc to reach a node is a best one.
	reached := make([]bool, len(h.nodes))
	labels := make([]label, len(h.nodes))
	back := make([]arc, len(h.nodes))
	var open pq.Queue[label]
	enter := func(l label, node int) {
		l.node, l.cost = node, l.cost+h.nodes[node].cost
		if h.nodes[node].role == timeline.RoleVertex {
			l.expensive++
		}
		reached[node], labels[node] = true, l
		open.Push(l)
	}
	enter(label{}, from)
	// A core or super-vertex adds no length, so it may leave the queue after a
	// later node that is just as near. Ties therefore need a second look.
	end := label{node: -1}
	for len(open) > 0 && (end.node < 0 || open[0].asLongAs(end)) {
		l := open.Pop()
		if target(l.node) {
			if end.node < 0 || l.Before(end) {
				end = l
			}
			continue
		}
		for _, a := range h.nodes[l.node].arcs {
			if !reached[a.to] {
				back[a.to] = arc{l.node, a.via}
				enter(l, a.to)
			} else if a.to != from && l.Before(labels[back[a.to].to]) {
				back[a.to] = arc{l.node, a.via}
			}
		}
	}
	found := path{nodes: []int{end.node}, via: []timeline.Edge{}, cost: end.cost}
	for at := end.node; at != from; at = back[at].to {
		found.nodes, found.via = append(found.nodes, back[at].to), append(found.via, back[at].via)
	}
	slices.Reverse(found.nodes)
	slices.Reverse(found.via)
	return found
}

// A contact is a super-vertex R with Γ(R) ∩ path, in path order.
type contact struct {
	core int
	ends []int
}

// contacts returns the super-vertices outside the tree that are on or beside
// the path, in the order in which the path meets them.
func (h *auxGraph) contacts(along path) []contact {
	var found []contact
	position := map[int]int{}
	for _, i := range along.nodes {
		for _, a := range h.nodes[i].arcs {
			super := h.nodes[a.to]
			if super.role != timeline.RoleSuper || super.inTree {
				continue
			}
			at, seen := position[a.to]
			if !seen {
				at, position[a.to] = len(found), len(found)
				found = append(found, contact{core: super.id})
			}
			found[at].ends = append(found[at].ends, h.nodes[i].id)
		}
	}
	return found
}

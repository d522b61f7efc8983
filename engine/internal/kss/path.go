package kss

import (
	"slices"

	"moatviz/engine/timeline"
)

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
	if a.cost != b.cost {
		return a.cost < b.cost
	}
	return a.expensive < b.expensive || a.expensive == b.expensive && a.node < b.node
}

func (a label) asLongAs(b label) bool { return a.cost == b.cost && a.expensive == b.expensive }

// A visit is what a search knows of a node.
type visit struct {
	reached bool
	label   label
	back    arc
}

// shortestPath is Dijkstra's algorithm from a node to the nearest target, with
// both ends counted. H_S is connected, so it finds one if there is any. Of
// equally near targets or predecessors it takes the first node. The path lasts
// until the next search.
func (h *AuxGraph) shortestPath(from int, target func(node int) bool) path {
	h.visits, h.open = append(h.visits[:0], make([]visit, len(h.Nodes))...), h.open[:0]
	// All weight is on nodes, so the first arc to reach a node is a best one.
	enter := func(l label, node int, back arc) {
		l.node, l.cost = node, l.cost+h.Nodes[node].Cost
		if h.Nodes[node].Kind == VertexNode {
			l.expensive++
		}
		h.visits[node] = visit{true, l, back}
		h.open.Push(l)
	}
	enter(label{}, from, arc{})
	// A core or super-vertex adds no length, so it may leave the queue after a
	// later node that is just as near. Ties therefore need a second look.
	end := label{node: -1}
	for len(h.open) > 0 && (end.node < 0 || h.open[0].asLongAs(end)) {
		l := h.open.Pop()
		if target(l.node) {
			if end.node < 0 || l.Before(end) {
				end = l
			}
			continue
		}
		for _, a := range h.arcs[l.node] {
			if seen := &h.visits[a.to]; !seen.reached {
				enter(l, a.to, arc{l.node, a.via})
			} else if a.to != from && l.Before(h.visits[seen.back.to].label) {
				seen.back = arc{l.node, a.via}
			}
		}
	}
	found := path{nodes: append(h.found.nodes[:0], end.node), via: h.found.via[:0], cost: end.cost}
	for at := end.node; at != from; at = h.visits[at].back.to {
		found.nodes, found.via = append(found.nodes, h.visits[at].back.to), append(found.via, h.visits[at].back.via)
	}
	slices.Reverse(found.nodes)
	slices.Reverse(found.via)
	h.found = found
	return found
}

// A contact is a super-vertex R with Γ(R) ∩ path, in path order.
type contact struct {
	core int
	ends Ends
}

// superVerticesBeside returns the super-vertices outside the tree that are on or beside
// the path, in the order in which the path meets them.
func (h *AuxGraph) superVerticesBeside(along path) (found []contact) {
	h.position = append(h.position[:0], make([]int, len(h.Nodes))...)
	for _, i := range along.nodes {
		for _, a := range h.arcs[i] {
			switch super, v := h.Nodes[a.to], h.Nodes[i].ID; {
			case super.Kind != SuperNode || super.inTree:
			case h.position[a.to] == 0:
				found = append(found, contact{super.ID, Ends{v, v}})
				h.position[a.to] = len(found)
			default:
				found[h.position[a.to]-1].ends[1] = v
			}
		}
	}
	return found
}

package kss

import (
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// current returns the innermost open call, or the zero frame in the main loop.
func (r *recorder) current() frame {
	if len(r.stack) == 0 {
		return frame{}
	}
	return r.stack[len(r.stack)-1]
}

func (r *recorder) enter(payer int) (call, parent int) {
	parent = r.current().call
	r.calls++
	r.stack = append(r.stack, frame{call: r.calls, core: payer})
	return r.calls, parent
}

func (r *recorder) leave() frame {
	f := r.current()
	r.stack = r.stack[:len(r.stack)-1]
	return f
}

func (r *recorder) addCharge(x amount.Amount) {
	f := &r.stack[len(r.stack)-1]
	f.charged = f.charged.Add(x)
}

func (r *recorder) enterFST(c int, l Ends) {
	if r == nil {
		return
	}
	call, parent := r.enter(c)
	r.emit(&timeline.FSTCall{Call: call, Parent: parent, Set: r.cores[c].top, Core: r.cores[c].Lead, Ends: list(l.List())})
}

func (r *recorder) leaveFST(c int) {
	if r == nil {
		return
	}
	f := r.leave()
	r.emit(&timeline.FSTReturn{Call: f.call, Charge: f.charged, Age: r.amount(r.age(c))})
}

func (r *recorder) enterCVtx(c int, l Ends, level int) {
	if r == nil {
		return
	}
	call, parent := r.enter(r.current().core)
	e := &timeline.CVtxCall{Call: call, Parent: parent, Set: r.cores[c].top, From: r.cores[c].Lead, Level: level}
	if level > 0 {
		e.From = l[0]
	}
	r.emit(e)
}

func (r *recorder) leaveCVtx() {
	if r == nil {
		return
	}
	f := r.leave()
	r.addCharge(f.charged)
	r.emit(&timeline.CVtxReturn{Call: f.call})
}

func (r *recorder) ticks(n int64) amount.Amount { return r.p.Amount(n, r.tau.Den) }

func (r *recorder) path(h *AuxGraph, chosen path) {
	if r == nil {
		return
	}
	call := r.current().call
	g := &timeline.AuxGraph{Call: call}
	for i, n := range h.Nodes {
		node := timeline.AuxNode{Role: timeline.RoleVertex, Vertex: n.ID, Cost: r.ticks(n.Cost), InTree: n.inTree}
		switch n.Kind {
		case CoreNode:
			node.Role, node.Vertex, node.Set = timeline.RoleCore, r.cores[n.ID].Lead, new(n.ID)
		case SuperNode:
			node.Role, node.Vertex, node.Set = timeline.RoleSuper, r.cores[n.ID].Lead, new(r.cores[n.ID].top)
		}
		g.Nodes = append(g.Nodes, node)
		for _, a := range h.arcs[i] {
			if i < a.to {
				g.Edges = append(g.Edges, [2]int{i, a.to})
			}
		}
	}
	slices.SortFunc(g.Edges, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	r.emit(g)
	r.emit(&timeline.Path{Call: call, Nodes: list(chosen.nodes), Via: list(chosen.via), Cost: r.ticks(chosen.cost)})
}

func (r *recorder) buy(vertices, cores []int, edges []timeline.Edge) {
	if r == nil || len(vertices)+len(cores)+len(edges) == 0 {
		return
	}
	e := &timeline.Buy{Call: r.current().call, Vertices: list(vertices), Cores: []int{}, Edges: list(edges)}
	for _, v := range vertices {
		e.Cost = e.Cost.Add(r.p.Amount(r.p.Cost[v], 1))
	}
	for _, c := range cores {
		e.Cores = append(e.Cores, r.cores[c].Lead)
	}
	r.emit(e)
}

// charge bills a path's auxiliary cost. If the path bought a vertex beside a
// super-vertex that meets the tree, FST will not run there again to collect the
// rest of that vertex's cost, so the rest is billed too. Only the last vertex
// before the target can be such a one, or the path would have ended sooner.
func (r *recorder) charge(h *AuxGraph, along path, part timeline.Part, bought []int) {
	if r == nil {
		return
	}
	shares := []timeline.Share{}
	for _, i := range along.nodes {
		if n := h.Nodes[i]; n.Kind == VertexNode {
			shares = append(shares, timeline.Share{Vertex: n.ID, Amount: r.ticks(n.Cost)})
		}
	}
	r.emitCharge(part, r.ticks(along.cost), shares)
	if len(bought) == 0 {
		return
	}
	last := h.vertexAt[bought[len(bought)-1]]
	z := h.Nodes[last]
	if slices.ContainsFunc(h.arcs[last], func(a arc) bool { return h.Nodes[a.to].Kind == SuperNode && h.Nodes[a.to].inTree }) {
		rest := r.p.Amount(r.p.Cost[z.ID], 1).Sub(r.ticks(z.Cost))
		r.emitCharge(timeline.C3, rest, []timeline.Share{{Vertex: z.ID, Amount: rest}})
	}
}

func (r *recorder) emitCharge(part timeline.Part, total amount.Amount, shares []timeline.Share) {
	f := r.current()
	r.addCharge(total)
	r.emit(&timeline.Charge{Call: f.call, Core: r.cores[f.core].Lead, Part: part, Amount: total, Shares: shares})
}

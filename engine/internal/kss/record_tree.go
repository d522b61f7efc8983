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

func (r *recorder) bill(x amount.Amount) {
	f := &r.stack[len(r.stack)-1]
	f.charged = f.charged.Add(x)
}

func (r *recorder) enterFST(c int, l ends) {
	if r == nil {
		return
	}
	call, parent := r.enter(c)
	r.emit(&timeline.FSTCall{Call: call, Parent: parent, Set: r.cores[c].top, Core: r.cores[c].Lead, Ends: list(l.list())})
}

func (r *recorder) leaveFST(c int) {
	if r == nil {
		return
	}
	f := r.leave()
	r.emit(&timeline.FSTReturn{Call: f.call, Charge: f.charged, Age: r.amount(r.age(c))})
}

func (r *recorder) enterCVtx(c int, l ends, level int) {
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
	r.bill(f.charged)
	r.emit(&timeline.CVtxReturn{Call: f.call})
}

func (r *recorder) ticks(n int64) amount.Amount { return r.p.Amount(n, r.tau.den) }

func (r *recorder) path(h *auxGraph, chosen path) {
	if r == nil {
		return
	}
	call := r.current().call
	g := &timeline.AuxGraph{Call: call}
	for i, n := range h.nodes {
		node := timeline.AuxNode{Role: timeline.RoleVertex, Vertex: n.id, Cost: r.ticks(n.cost), InTree: n.inTree}
		switch n.kind {
		case coreNode:
			node.Role, node.Vertex, node.Set = timeline.RoleCore, r.cores[n.id].Lead, new(n.id)
		case superNode:
			node.Role, node.Vertex, node.Set = timeline.RoleSuper, r.cores[n.id].Lead, new(r.cores[n.id].top)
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
func (r *recorder) charge(h *auxGraph, along path, part timeline.Part, bought []int) {
	if r == nil {
		return
	}
	shares := []timeline.Share{}
	for _, i := range along.nodes {
		if n := h.nodes[i]; n.kind == vertexNode {
			shares = append(shares, timeline.Share{Vertex: n.id, Amount: r.ticks(n.cost)})
		}
	}
	r.emitCharge(part, r.ticks(along.cost), shares)
	if len(bought) == 0 {
		return
	}
	last := h.vertexAt[bought[len(bought)-1]]
	z := h.nodes[last]
	if slices.ContainsFunc(h.arcs[last], func(a arc) bool { return h.nodes[a.to].kind == superNode && h.nodes[a.to].inTree }) {
		rest := r.p.Amount(r.p.Cost[z.id], 1).Sub(r.ticks(z.cost))
		r.emitCharge(timeline.C3, rest, []timeline.Share{{Vertex: z.id, Amount: rest}})
	}
}

func (r *recorder) emitCharge(part timeline.Part, total amount.Amount, shares []timeline.Share) {
	f := r.current()
	r.bill(total)
	r.emit(&timeline.Charge{Call: f.call, Core: r.cores[f.core].Lead, Part: part, Amount: total, Shares: shares})
}

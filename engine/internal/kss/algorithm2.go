package kss

import "moatviz/engine/timeline"

// In this file a set S is named by its core: it is the largest set with that core.

// fst is Algorithm 2, FST(S, L), from Section 2.1. L is one or two vertices of
// the phase tree beside S. FST joins them to each other and to core(S).
func (t *phaseTree) fst(s int, l Ends) {
	t.rec.enterFST(s, l)

	// Part I: P is a shortest path in H_S between the vertices of L.
	h := t.auxGraph(s, l, 0)
	a, b := h.vertexNode(l[0]), h.vertexNode(l[1])
	p := h.shortestPath(a, func(node int) bool { return node == b })
	// P is added before the recursion, as the paper's text says and its pseudocode does not.
	t.buyPath(p, timeline.C1)
	t.fstBeside(p)

	// Part II: connect core(S) to the tree.
	t.cvtx(s, l, 0)
	t.rec.leaveFST(s)
}

// cvtx is Algorithm 3, CVtx(S, z, d), from Section 2.2. It joins z to the part of
// the phase tree that lies in S. At level 0, z is in core(S), and l is the L of
// the FST call, which counts as part of the tree. At deeper levels l is z alone.
func (t *phaseTree) cvtx(s int, l Ends, level int) {
	t.rec.enterCVtx(s, l, level)

	h := t.auxGraph(s, l, level)
	z := h.coreNode()
	if level > 0 {
		// The caller has just bought z. If z counted as a target, as it does in the
		// paper's pseudocode, Q would be empty and the tree would fall in two.
		z = h.vertexNode(l[0])
		h.Nodes[z].inTree = false
	}
	// Q = q₁ … q_l is a shortest path in H_S from z to the tree.
	q := h.shortestPath(z, func(node int) bool { return h.Nodes[node].inTree })
	last := h.Nodes[q.nodes[len(q.nodes)-1]]
	secondLast := h.Nodes[q.nodes[max(len(q.nodes)-2, 0)]]
	t.buyPath(q, timeline.C2)
	t.fstBeside(q)

	// If q_l is a super-vertex R, the tree is somewhere inside it: CVtx(R, q_{l−1}, d + 1).
	if last.Kind == SuperNode {
		t.cvtx(last.ID, Ends{secondLast.ID, secondLast.ID}, level+1)
	}
	t.rec.leaveCVtx()
}

// fstBeside is the loop that Algorithms 2 and 3 share: FST(R, Γ(R) ∩ path) for each
// super-vertex R that is on or beside the path and does not meet the tree. The
// core of such an R loads a vertex that was just bought, and so helps to pay for it.
func (t *phaseTree) fstBeside(along path) {
	for _, r := range t.h.superVerticesBeside(along) {
		t.fst(r.core, r.ends)
	}
}

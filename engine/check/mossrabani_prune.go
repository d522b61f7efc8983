package check

import (
	"maps"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// readPrune accepts any best subtree of the root component's merge tree, and
// returns its vertices and their reduced cost.
func (m *monotone) readPrune() (tree []int, cost amount.Amount, err error) {
	const rule = "the pruning keeps a best subtree of the root's component"
	got, err := read[*timeline.MRPrune](m.reader, rule)
	if err != nil {
		return nil, cost, err
	}
	kept := setOf(got.Tree.Vertices)
	want := &timeline.MRPrune{Tree: timeline.Tree{Edges: got.Tree.Edges}}
	var gain amount.Amount
	for _, v := range slices.Sorted(maps.Keys(m.rooted)) {
		if x := m.vertices[v]; kept[v] || x.Terminal || v == m.root {
			want.Tree.Vertices, cost = append(want.Tree.Vertices, v), cost.Add(x.ReducedCost)
			gain = gain.Add(x.ReducedPenalty).Sub(x.ReducedCost)
		} else {
			want.Dropped, want.Saved, want.Lost = append(want.Dropped, v), want.Saved.Add(x.ReducedCost), want.Lost.Add(x.ReducedPenalty)
		}
	}
	if err := m.compare(got, want, rule); err != nil {
		return nil, cost, err
	}
	merged := neighbours(len(m.vertices), m.forest)
	for _, e := range got.Tree.Edges {
		if m.hasEdge(e) && !contains(merged[e[0]], e[1]) {
			return nil, cost, m.errorf("tree: no merge used the edge %s", m.edgeName(e))
		}
	}
	if err := m.checkSpanning(got.Tree.Vertices, got.Tree.Edges); err != nil {
		return nil, cost, m.errorf("tree: %w", err)
	}
	if best, _ := m.bestBranch(merged, m.root, none); !equal(best, gain) {
		return nil, cost, m.errorf("the subtree's penalties less its costs are %s, but the best one's are %s", gain, best)
	}
	return want.Tree.Vertices, cost, nil
}

// bestBranch returns the most that a subtree from v downwards gains, and whether
// a terminal lies that way.
func (g *graph) bestBranch(tree [][]int, v, parent int) (gain amount.Amount, needed bool) {
	x := g.vertices[v]
	gain, needed = x.ReducedPenalty.Sub(x.ReducedCost), x.Terminal
	for _, u := range tree[v] {
		if u == parent {
			continue
		}
		if below, must := g.bestBranch(tree, u, v); must || below.Sign() > 0 {
			gain, needed = gain.Add(below), needed || must
		}
	}
	return gain, needed
}

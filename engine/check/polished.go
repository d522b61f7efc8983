package check

import (
	"errors"
	"fmt"
	"slices"

	"moatviz/engine/timeline"
)

// checkHolds verifies that a tree has the vertices that it must. Where the instance
// names no root, a tree that may move need not hold the run's.
func (g *graph) checkHolds(tree []int, mayMove bool) error {
	held := g.mark(tree)
	if (!mayMove || g.instance.Root != "") && !held[g.root] {
		return fmt.Errorf("the root %s is missing", g.name(g.root))
	}
	for v, x := range g.vertices {
		if x.Terminal && !held[v] {
			return fmt.Errorf("the terminal %s is missing", g.name(v))
		}
	}
	if len(tree) == 0 {
		return errors.New("it has no vertices")
	}
	return nil
}

// polished returns what a timeline must say of a polished tree. Any tree will do
// that is no worse than the algorithm's own.
func (g *graph) polished(tree timeline.Tree, own *timeline.Result) (*timeline.Polished, error) {
	vertices := slices.DeleteFunc(ascending(slices.Clone(tree.Vertices)), func(v int) bool { return !g.has(v) })
	want := &timeline.Polished{Tree: g.withoutLooseEdges(vertices, tree.Edges)}
	if err := g.checkHolds(want.Tree.Vertices, true); err != nil {
		return nil, fmt.Errorf("tree: %w", err)
	}
	if err := g.checkSpanning(want.Tree.Vertices, tree.Edges); err != nil {
		return nil, fmt.Errorf("tree: %w", err)
	}
	want.Cost, want.Penalty = g.value(want.Tree.Vertices)
	want.Objective = want.Cost.Add(want.Penalty)
	want.Weight = g.weight(want.Objective, own.LowerBound)
	switch {
	case want.Objective.Cmp(own.Objective) > 0:
		return nil, fmt.Errorf("the objective %s is worse than the algorithm's own, %s", want.Objective, own.Objective)
	case want.Objective.Cmp(own.LowerBound) < 0:
		return nil, fmt.Errorf("the objective %s is below the lower bound %s", want.Objective, own.LowerBound)
	}
	return want, nil
}

// withoutLooseEdges drops the priced edges that do not join two vertices.
func (g *graph) withoutLooseEdges(vertices []int, edges []timeline.Edge) timeline.Tree {
	degree := map[int]int{}
	for _, e := range edges {
		degree[e[0]]++
		degree[e[1]]++
	}
	tree := timeline.Tree{Edges: edges}
	for _, v := range vertices {
		if g.vertices[v].Ends == nil || degree[v] == 2 {
			tree.Vertices = append(tree.Vertices, v)
		}
	}
	return tree
}

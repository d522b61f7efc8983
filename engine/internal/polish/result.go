package polish

import (
	"context"

	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/subtree"
	"moatviz/engine/timeline"
)

// Result improves a run's tree in the problem as it was posed: with the
// penalties that LMP doubles as they are, and with no root if none was given.
func Result(ctx context.Context, p *reduced.Problem, own *timeline.Result, effort int) (*timeline.Polished, error) {
	best := own
	if own.Objective.Cmp(own.LowerBound) > 0 {
		tree, err := Improve(ctx, p, own.Tree, effort)
		if err != nil {
			return nil, err
		}
		// The search sees rounded amounts, so the typed ones have the last word.
		if found := p.Evaluate(tree); found.Objective.Cmp(own.Objective) < 0 {
			best = found
		}
	}
	if tidy := subtree.Tidy(p, best.Tree.Vertices); len(tidy) < len(best.Tree.Vertices) {
		best = p.Evaluate(tidy.Timeline())
	}
	return &timeline.Polished{
		Tree: best.Tree, Cost: best.Cost, Penalty: best.Penalty, Objective: best.Objective,
		Weight: p.Weight(best.Objective, own.LowerBound),
	}, nil
}

package exact

import (
	"context"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/kss/incremental"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/roots"
	"moatviz/engine/internal/solver"
	"moatviz/engine/internal/subtree"
	"moatviz/engine/timeline"
)

// Optimise runs branch and bound from KSS's tree and bound, with or without a root.
func Optimise(ctx context.Context, p *reduced.Problem, settings solver.Settings) (*solver.Solution, error) {
	start, err := incremental.Solve(reduced.Part(ctx, 0, 2), p, settings)
	if err != nil {
		return nil, err
	}
	work := DefaultWork * int64(settings.Effort)
	var r *solver.Solution
	if p.Root == reduced.NoRoot {
		r, err = searchUnrooted(ctx, p, start, work)
	} else {
		r, err = searchRooted(ctx, p, start.Final.Tree.Vertices, work)
	}
	if err != nil {
		return nil, err
	}
	final := r.Final
	if start.Final.LowerBound.Cmp(final.LowerBound) > 0 {
		final.LowerBound = start.Final.LowerBound
	}
	final.Search.Proved = final.LowerBound.Cmp(final.Objective) == 0
	// Rounding need not have touched the best tree, and then there is no gap.
	final.Search.RoundingGap = final.Search.RoundingGap && !final.Search.Proved
	if final.Unrooted != nil {
		final.Unrooted.Guaranteed, final.Unrooted.RootedBound = final.Search.Proved, final.LowerBound
	}
	return r, nil
}

func searchRooted(ctx context.Context, p *reduced.Problem, start []int, work int64) (*solver.Solution, error) {
	answer, err := Solve(ctx, p, start, work)
	if err != nil {
		return nil, err
	}
	final := p.Evaluate(subtree.Connect(p, p.Root, answer.Tree).Timeline())
	final.LowerBound, final.Search = p.Base.Add(answer.Bound), &timeline.Search{Nodes: int(answer.Nodes), RoundingGap: answer.Complete && p.Rounded}
	return &solver.Solution{Problem: p, Final: final}, nil
}

// searchUnrooted gives each root an equal share of the work, as long as that is
// enough to be of use. A tree that holds none of the roots tried loses their penalties.
func searchUnrooted(ctx context.Context, p *reduced.Problem, start *solver.Solution, work int64) (*solver.Solution, error) {
	best := &solver.Solution{Problem: start.Problem, Final: start.Problem.Evaluate(start.Final.Tree)}
	candidates := roots.Candidates(p)
	share := max(work/int64(len(candidates)), min(work, leastPasses*int64(len(p.Edges))))
	how, nodes, onlyRounding := *start.Final.Unrooted, 0, p.Rounded
	var bounds []amount.Amount
	var lost int64
	for how.Tried = 0; how.Tried < len(candidates); how.Tried++ {
		if rest := p.Base.Add(p.Amount(lost, 1)); how.Tried > 0 && (work < share || rest.Cmp(best.Final.Objective) >= 0) {
			bounds, onlyRounding = append(bounds, rest), onlyRounding && rest.Cmp(best.Final.Objective) >= 0
			break
		}
		r, err := searchRooted(ctx, p.RootedAt(candidates[how.Tried].Lead), nil, share)
		if err != nil {
			return nil, err
		}
		if r.Final.Objective.Cmp(best.Final.Objective) < 0 {
			best = r
		}
		bounds, nodes = append(bounds, r.Final.LowerBound), nodes+r.Final.Search.Nodes
		onlyRounding = onlyRounding && (r.Final.Search.RoundingGap || r.Final.LowerBound.Cmp(best.Final.Objective) >= 0)
		lost, work = lost+candidates[how.Tried].Penalty, work-share
	}
	best.Final.LowerBound = slices.MinFunc(bounds, amount.Amount.Cmp)
	best.Final.Search, best.Final.Unrooted = &timeline.Search{Nodes: nodes, RoundingGap: onlyRounding}, &how
	return best, nil
}

// leastPasses is how many times a root's search should be able to go over the edges.
const leastPasses = 2000

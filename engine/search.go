package engine

import (
	"context"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/exact"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/subtree"
	"moatviz/engine/timeline"
)

// search runs branch and bound from KSS's tree and bound.
func search(ctx context.Context, p *reduced.Problem, opts Options) (*Run, error) {
	start, err := solve(reduced.Part(ctx, 0, 2), p, Options{Algorithm: KSS, Effort: opts.Effort})
	if err != nil {
		return nil, err
	}
	work := exact.DefaultWork * int64(opts.effort())
	var r *Run
	if p.Root == reduced.NoRoot {
		r, err = searchUnrooted(ctx, p, start, work)
	} else {
		r, err = searchRooted(ctx, p, start.final.Tree.Vertices, work)
	}
	if err != nil {
		return nil, err
	}
	final := r.final
	if start.final.LowerBound.Cmp(final.LowerBound) > 0 {
		final.LowerBound = start.final.LowerBound
	}
	final.Search.Proved = final.LowerBound.Cmp(final.Objective) == 0
	// Rounding need not have touched the best tree, and then there is no gap.
	final.Search.RoundingGap = final.Search.RoundingGap && !final.Search.Proved
	if final.Unrooted != nil {
		final.Unrooted.Guaranteed, final.Unrooted.RootedBound = final.Search.Proved, final.LowerBound
	}
	return r, nil
}

func searchRooted(ctx context.Context, p *reduced.Problem, start []int, work int64) (*Run, error) {
	answer, err := exact.Solve(ctx, p, start, work)
	if err != nil {
		return nil, err
	}
	final := p.Evaluate(subtree.Connect(p, p.Root, answer.Tree).Timeline())
	final.LowerBound, final.Search = p.Base.Add(answer.Bound), &timeline.Search{Nodes: int(answer.Nodes), RoundingGap: answer.Complete && p.Rounded}
	return &Run{algorithm: Exact, problem: p, final: final}, nil
}

// searchUnrooted gives each root an equal share of the work, as long as that is
// enough to be of use. A tree that holds none of the roots tried loses their penalties.
func searchUnrooted(ctx context.Context, p *reduced.Problem, start *Run, work int64) (*Run, error) {
	best := &Run{algorithm: Exact, problem: start.problem, final: start.problem.Evaluate(start.final.Tree)}
	roots := rootsOf(p)
	share := max(work/int64(len(roots)), min(work, leastPasses*int64(len(p.Edges))))
	how, nodes, onlyRounding := *start.final.Unrooted, 0, p.Rounded
	var bounds []amount.Amount
	var lost int64
	for how.Tried = 0; how.Tried < len(roots); how.Tried++ {
		if rest := p.Base.Add(p.Amount(lost, 1)); how.Tried > 0 && (work < share || rest.Cmp(best.final.Objective) >= 0) {
			bounds, onlyRounding = append(bounds, rest), onlyRounding && rest.Cmp(best.final.Objective) >= 0
			break
		}
		r, err := searchRooted(ctx, p.RootedAt(roots[how.Tried].Lead), nil, share)
		if err != nil {
			return nil, err
		}
		if r.final.Objective.Cmp(best.final.Objective) < 0 {
			best = r
		}
		bounds, nodes = append(bounds, r.final.LowerBound), nodes+r.final.Search.Nodes
		onlyRounding = onlyRounding && (r.final.Search.RoundingGap || r.final.LowerBound.Cmp(best.final.Objective) >= 0)
		lost, work = lost+roots[how.Tried].Penalty, work-share
	}
	best.final.LowerBound = slices.MinFunc(bounds, amount.Amount.Cmp)
	best.final.Search, best.final.Unrooted = &timeline.Search{Nodes: nodes, RoundingGap: onlyRounding}, &how
	return best, nil
}

// leastPasses is how many times a root's search should be able to go over the edges.
const leastPasses = 2000

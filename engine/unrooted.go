package engine

import (
	"cmp"
	"context"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/subtree"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

const (
	// Up to this many vertices, priced edges included, every root that can matter is tried.
	smallUnrooted = 200
	// Beyond it, this many are, so that the whole costs less than ten rooted runs.
	rootsTried = 5
	// So many of them are where a run with no root finds its best trees.
	rootsPromoted = 3
)

// solveUnrooted tries one root in each component of cheap vertices. A tree that
// holds none of those tried loses all their penalties, so the rest cannot matter
// once that is as dear as the best tree.
func solveUnrooted(ctx context.Context, p *reduced.Problem, opts Options) (*Run, error) {
	roots := rootsOf(p)
	limit := len(roots)
	if p.N() > smallUnrooted {
		limit = min(limit, rootsTried*opts.effort())
	}
	rootless, err := grow(reduced.Part(ctx, 0, limit+1), p, opts.Algorithm)
	if err != nil {
		return nil, err
	}
	if p.N() > smallUnrooted {
		promote(p, roots, rootless.Forest(), rootsPromoted)
	}

	var best *Run
	var lmp lagrangeanChoice
	how := &result.Unrooted{Roots: len(roots)}
	var lost int64
	for how.Tried < limit && !how.Guaranteed {
		root := roots[how.Tried]
		r, err := solve(reduced.Part(ctx, how.Tried+1, limit+1), p.RootedAt(root.Lead), opts)
		if err != nil {
			return nil, err
		}
		if best == nil || r.final.Objective.Cmp(best.final.Objective) < 0 {
			best = r
		}
		lmp.consider(r)
		how.Tried, lost = how.Tried+1, lost+root.Penalty
		how.Guaranteed = how.Tried == len(roots) || p.Base.Add(p.Amount(lost, 1)).Cmp(best.final.Objective) >= 0
	}
	if opts.Algorithm == LMP {
		best = lmp.choose(best)
	}

	// No tree pays for the sets around its own root. A moat that is active to the
	// end has y = τ around its lead, and no vertex has more.
	ends := rootless.Outline()
	worth := func(i int) amount.Amount { return ends[i].Bound.Sub(ends[i].Time) }
	phase := firstLargest(len(ends), worth)
	how.RootedBound, best.final.LowerBound, best.final.Unrooted = best.final.LowerBound, worth(phase), how
	best.dual = func() []reduced.DualSet { return rootless.Dual(phase + 1) }
	return best, reduced.NewMeter(ctx, 0).At(0)
}

// A lagrangeanChoice picks among rooted runs of LMP so that its inequality,
// cost + 2α·penalty ≤ 2α·OPT, holds for the best tree through any of their roots.
// The run with the least objective need not do: it may save cost by losing more
// penalty than the optimum is worth.
type lagrangeanChoice struct {
	// safest has the least cost + 2α·penalty. Each run keeps that sum within 2α
	// times its own bound, so this one keeps it within 2α·leastBound.
	safest     *Run
	leastBound amount.Amount
}

func (c *lagrangeanChoice) consider(r *Run) {
	if c.safest == nil || r.final.LowerBound.Cmp(c.leastBound) < 0 {
		c.leastBound = r.final.LowerBound
	}
	if c.safest == nil || lagrangeanValue(r).Cmp(lagrangeanValue(c.safest)) < 0 {
		c.safest = r
	}
}

// choose returns the preferred run if the bounds prove the inequality for it,
// and otherwise the safest.
func (c *lagrangeanChoice) choose(preferred *Run) *Run {
	if lagrangeanValue(preferred).Cmp(c.leastBound) <= 0 {
		return preferred
	}
	return c.safest
}

// lagrangeanValue is cost/2α + penalty, which LMP keeps at or below the optimum.
func lagrangeanValue(r *Run) amount.Amount {
	factor := amount.Int(int64(2 * reduced.Alpha(r.problem.N())))
	return r.final.Cost.Quo(factor).Add(r.final.Penalty)
}

func rootsOf(p *reduced.Problem) []reduced.Component {
	if roots := p.Roots(); len(roots) > 0 {
		return roots
	}
	// Every vertex is expensive, so the best tree is the least so.
	own := p.Cost[:len(p.Instance.Vertices)]
	return []reduced.Component{{Lead: slices.Index(own, slices.Min(own))}}
}

// promote moves to the front the roots of the most valuable subtrees of a forest,
// at most one for each of its trees.
func promote(p *reduced.Problem, roots []reduced.Component, forest []timeline.Edge, count int) {
	leads := make([]int, len(roots))
	for i, c := range roots {
		leads[i] = c.Lead
	}
	peaks := subtree.Peaks(p, leads, forest)
	slices.SortStableFunc(peaks, func(a, b subtree.Peak) int { return cmp.Compare(b.Gain, a.Gain) })
	for _, peak := range slices.Backward(peaks[:min(count, len(peaks))]) {
		if i := slices.IndexFunc(roots, func(c reduced.Component) bool { return slices.Contains(c.Vertices, peak.Vertex) }); i > 0 {
			moved := roots[i]
			copy(roots[1:], roots[:i])
			roots[0] = moved
		}
	}
}

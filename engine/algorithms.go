package engine

import (
	"context"
	"iter"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/kss/incremental"
	"moatviz/engine/internal/mossrabani"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// A solver is a finished primal-dual run. Its phases count from 1.
type solver interface {
	Outline() []timeline.PhaseEnd
	Events(phase int) []timeline.Event
	Dual(phase int) []reduced.DualSet
	PhaseTrees() iter.Seq[[]int]
	Forest() []timeline.Edge
	Tree() timeline.Tree
}

var half = amount.Frac(1, 2)

func solve(ctx context.Context, p *reduced.Problem, opts Options) (*Run, error) {
	switch {
	case opts.Algorithm == Exact:
		return search(ctx, p, opts)
	case p.Root == reduced.NoRoot:
		return solveUnrooted(ctx, p, opts)
	case opts.Algorithm == LMP:
		return solveLMP(ctx, p)
	}
	s, err := grow(ctx, p, opts.Algorithm)
	if err != nil {
		return nil, err
	}
	r := &Run{algorithm: opts.Algorithm, problem: p, solver: s, outline: s.Outline(), final: p.Evaluate(s.Tree())}
	best := firstLargest(len(r.outline), func(i int) amount.Amount { return r.outline[i].Dual })
	r.final.LowerBound, r.final.BestPhase = r.outline[best].Bound, best+1
	r.dual = func() []reduced.DualSet { return s.Dual(best + 1) }
	return r, nil
}

// grow runs the dual growth whose y is feasible for p itself.
func grow(ctx context.Context, p *reduced.Problem, algorithm Algorithm) (solver, error) {
	if algorithm == MossRabani {
		return mossrabani.Solve(ctx, p)
	}
	return incremental.Solve(ctx, p)
}

func firstLargest(n int, value func(i int) amount.Amount) (best int) {
	largest := value(0)
	for i := 1; i < n; i++ {
		if v := value(i); v.Cmp(largest) > 0 {
			best, largest = i, v
		}
	}
	return best
}

// solveLMP is Theorem 4.1: KSS on doubled reduced penalties, certified by y′ = (ȳ + z)/2.
func solveLMP(ctx context.Context, p *reduced.Problem) (*Run, error) {
	p = p.Doubled()
	s, err := incremental.Solve(ctx, p)
	if err != nil {
		return nil, err
	}
	r := &Run{algorithm: LMP, problem: p, solver: s, outline: s.Outline(), final: p.Evaluate(s.Tree())}
	for i, end := range r.outline {
		r.outline[i].Bound = p.Base.Add(end.Dual.Mul(half))
	}
	held := func(v int) bool {
		_, found := slices.BinarySearch(r.final.Tree.Vertices, v)
		return found
	}
	kept, last := s.Ages(held), len(r.outline)
	best := firstLargest(last, func(i int) amount.Amount { return kept[i] })
	halves := &timeline.LMP{Kept: kept[best], Last: r.outline[last-1].Dual}
	r.final.LMP, r.final.BestPhase, r.final.LowerBound = halves, best+1, p.Base.Add(halves.Kept.Add(halves.Last).Mul(half))
	r.dual = func() []reduced.DualSet {
		return appendHalf(appendHalf(nil, s.Dual(best+1), held), s.Dual(last), func(int) bool { return true })
	}
	return r, nil
}

// appendHalf adds the sets whose core counts, with half their y, and with y = 0
// those that they are built from.
func appendHalf(all, family []reduced.DualSet, counts func(lead int) bool) []reduced.DualSet {
	needed, index := make([]bool, len(family)), make([]int, len(family))
	for i, set := range slices.Backward(family) {
		needed[i] = needed[i] || counts(set.Core)
		for _, child := range set.Children {
			needed[child] = needed[i]
		}
	}
	for i, set := range family {
		if !needed[i] {
			continue
		}
		halved := reduced.DualSet{Vertices: set.Vertices}
		if counts(set.Core) {
			halved.Y = set.Y.Mul(half)
		}
		for _, child := range set.Children {
			halved.Children = append(halved.Children, index[child])
		}
		all, index[i] = append(all, halved), len(all)
	}
	return all
}

package engine

import (
	"context"
	"fmt"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/internal/partial"
	"moatviz/engine/result"
)

// SolvePartial reads penalties as profits, and answers the problem [result.Quota] or
// [result.Budget] with a tree that meets the limit. It bisects on λ with [LMP],
// whatever opts.Algorithm is, and combines the two trees that bracket the limit;
// docs/partial.md says how. The result has Profit, Partial and, if a step gives
// the bound, that step's Certificate. With a root or a terminal, the answer to a
// quota costs at most O(log n) times the optimum; see [result.Guarantee].
//
// It fails as [Solve] does, and if it finds no tree that meets the limit. That is
// because there is none, unless the error says otherwise.
func SolvePartial(ctx context.Context, in *instance.Instance, problem string, limit amount.Amount, opts Options) (*result.Result, error) {
	switch {
	case problem != result.Quota && problem != result.Budget:
		return nil, fmt.Errorf("unknown problem %q", problem)
	case !opts.Threshold.IsZero() && opts.Threshold.Cmp(amount.Frac(3, 2)) != 0:
		return nil, fmt.Errorf("a %s is met with the paper's threshold, 3/2, and takes no other", problem)
	case limit.Sign() < 0:
		return nil, fmt.Errorf("the %s %s is negative", problem, limit)
	}
	p, err := partial.New(in)
	if err != nil {
		return nil, err
	}
	ctx, finish := opts.watch(ctx)
	res, err := p.Solve(ctx, problem, limit, opts.effort(), opts.Polish)
	finish(err)
	return res, err
}

// Scaled returns a copy of the instance with every penalty multiplied by λ ≥ 0, which
// asks for the least cost plus λ times the profit left out. A [result.Step] has
// the tree of [LMP] on it, with the same effort. The copy shares the instance's edges.
func Scaled(in *instance.Instance, lambda amount.Amount) *instance.Instance {
	return partial.Scaled(in, lambda)
}

// Sweep runs [LMP] for up to 40 values of λ, and returns the steps with their trees by
// rising λ. It goes from 0 to where any profit pays for everything, and looks closest
// where the tree changes most. Of the options it reads Effort and Progress.
func Sweep(ctx context.Context, in *instance.Instance, opts Options) ([]result.Step, error) {
	p, err := partial.New(in)
	if err != nil {
		return nil, err
	}
	ctx, finish := opts.watch(ctx)
	steps, err := p.Sweep(ctx, opts.effort())
	finish(err)
	return steps, err
}

// FrontierVertices is the most vertices that [Frontier] takes. Priced edges do not count.
const FrontierVertices = partial.MostVertices

// Frontier returns the true trade-off between cost and profit, by rising cost. It tries
// every set of vertices, so it fails on more than [FrontierVertices]. It also fails if
// the amounts do not fit 64 bits, or if there are more than 10,000 points.
func Frontier(ctx context.Context, in *instance.Instance) ([]result.Point, error) {
	p, err := partial.New(in)
	if err != nil {
		return nil, err
	}
	trees, err := p.Frontier(ctx)
	if err != nil {
		return nil, err
	}
	points := make([]result.Point, len(trees))
	for i, t := range trees {
		points[i] = result.Point{Cost: t.Cost, Profit: t.Profit}
		points[i].Tree, points[i].Edges = p.TreeIDs(t.Tree)
	}
	return points, nil
}

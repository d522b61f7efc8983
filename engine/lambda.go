package engine

import (
	"context"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/internal/partial"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/result"
)

// Scaled returns a copy of the instance with every penalty multiplied by λ ≥ 0, which
// asks for the least cost plus λ times the profit left out. A [result.Step] has
// the tree of [LMP] on it, with the same effort. The copy shares the instance's edges.
func Scaled(in *instance.Instance, lambda amount.Amount) *instance.Instance {
	return partial.Scaled(in, lambda)
}

// A probe is LMP's tree at one λ.
type probe struct {
	result.Step
	tree *partial.Tree
	rung partial.Rung
}

// probeAt also runs KSS, whose bound is often the better one, and returns the run that gives the step's.
func probeAt(ctx context.Context, p *partial.Problem, lambda amount.Amount, effort int) (probe, *Run, error) {
	in := Scaled(p.Typed, lambda)
	run, err := Solve(reduced.Part(ctx, 0, 2), in, Options{Algorithm: LMP, Effort: effort})
	if err != nil {
		return probe{}, nil, err
	}
	tree := p.Value(run.final.Tree)
	// With no root, LMP has taken KSS's bound already.
	if p.Root != reduced.NoRoot {
		other, err := Solve(reduced.Part(ctx, 1, 2), in, Options{})
		if err != nil {
			return probe{}, nil, err
		}
		if other.final.LowerBound.Cmp(run.final.LowerBound) > 0 {
			run = other
		}
	}
	bound := run.final.LowerBound
	return probe{tree: tree, Step: result.Step{
		Lambda: lambda, Cost: tree.Cost, Profit: tree.Profit,
		LowerBound: bound, BoundBy: string(run.algorithm), Intercept: bound.Sub(lambda.Mul(p.Total)),
	}}, run, nil
}

const sweepRuns = 40

// Sweep runs [LMP] for up to 40 values of λ, and returns the steps with their trees by
// rising λ. It goes from 0 to where any profit pays for everything, and looks closest
// where the tree changes most. Of the options it reads Effort and Progress.
func Sweep(ctx context.Context, in *instance.Instance, opts Options) ([]result.Step, error) {
	p, err := partial.New(in)
	if err != nil {
		return nil, err
	}
	ctx, finish := opts.watch(ctx)
	low, high := p.Ladder()
	var probes []probe
	// The ladder's foot stands for λ = 0.
	for at, rung, lambda := 0, low, (amount.Amount{}); at >= 0 && len(probes) < sweepRuns; lambda = rung.Lambda() {
		x, _, err := probeAt(reduced.Part(ctx, len(probes), sweepRuns), p, lambda, opts.Effort)
		if err != nil {
			return nil, err
		}
		x.rung = rung
		if probes = slices.Insert(probes, at, x); len(probes) == 1 {
			at, rung = 1, high
		} else {
			at, rung = widestGap(probes)
		}
	}
	steps := make([]result.Step, len(probes))
	for i, x := range probes {
		steps[i] = x.Step
		steps[i].Tree, steps[i].Edges = spell(p.Problem, x.tree.Tree)
	}
	finish()
	return steps, nil
}

// widestGap weighs each gap in λ by the change in profit over it. It returns where
// in the list a probe in the widest would go, or −1 if no gap is worth one.
func widestGap(probes []probe) (at int, rung partial.Rung) {
	var widest amount.Amount
	at = -1
	for i := 1; i < len(probes); i++ {
		a, b := probes[i-1], probes[i]
		if a.Profit.Cmp(b.Profit) > 0 {
			a.Profit, b.Profit = b.Profit, a.Profit
		}
		width := b.Profit.Sub(a.Profit).Mul(amount.Int(int64(b.rung - a.rung)))
		if middle, ok := partial.Between(a.rung, b.rung); ok && width.Cmp(widest) > 0 {
			widest, at, rung = width, i, middle
		}
	}
	return at, rung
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
		points[i].Tree, points[i].Edges = spell(p.Problem, t.Tree)
	}
	return points, nil
}

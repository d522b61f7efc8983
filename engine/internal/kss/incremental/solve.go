package incremental

import (
	"context"

	"moatviz/engine/internal/kss"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/roots"
	"moatviz/engine/internal/solver"
)

// Solve is KSS, on a problem with or without a root.
func Solve(ctx context.Context, p *reduced.Problem, settings solver.Settings) (*solver.Solution, error) {
	return roots.Method[*kss.Run]{Grow: Run}.Solve(ctx, p, settings)
}

// Run is Algorithm 1 with this growth.
func Run(ctx context.Context, p *reduced.Problem, settings solver.Settings) (*kss.Run, error) {
	const readsBeforeSorting = 8
	threshold := kss.ThreeHalves
	if !settings.Threshold.IsZero() {
		fraction := settings.Threshold.Rat()
		threshold = kss.Threshold{Num: fraction.Num().Int64(), Den: fraction.Denom().Int64()}
	}
	root, components := p.Components(nil)
	return kss.Solve(ctx, p, components, newHistory(p, threshold, root, components, readsBeforeSorting))
}

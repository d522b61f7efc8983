// Package kss verifies runs of Algorithms 1 to 3 of the paper.
package kss

import (
	"cmp"
	"math"

	"moatviz/engine/amount"
	"moatviz/engine/check/internal/answer"
	"moatviz/engine/check/internal/graph"
	"moatviz/engine/check/internal/replay"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// CheckPhases verifies the phases that a result lists, and that the best gives its bound.
func CheckPhases(g *graph.Graph, res *result.Result) error {
	if err := CheckPhaseList(g, res); err != nil {
		return err
	}
	return answer.CheckBestPhase(g, res)
}

// CheckPhaseList verifies that a result has phases, and that all but the last build a tree.
func CheckPhaseList(g *graph.Graph, res *result.Result) error {
	return cmp.Or(answer.CheckPhaseCount(res, 1, math.MaxInt), answer.CheckPhases(g, res.Phases, len(res.Phases)-1))
}

// Replay verifies every event of a run.
func Replay(r *replay.Reader) error {
	var best *timeline.PhaseEnd
	tree, err := ReadPhases(r, amount.Int(1), func(_ []timeline.Component, end *timeline.PhaseEnd) {
		if best == nil || end.Dual.Cmp(best.Dual) > 0 {
			best = end
		}
	})
	if err != nil {
		return err
	}
	return r.ReadResult(tree, &timeline.Result{LowerBound: best.Bound, BestPhase: best.Phase})
}

// ReadPhases verifies the header and the phases, and returns the root's final component.
// A phase's bound counts dualShare of its dual. Each phase is passed to verified.
func ReadPhases(r *replay.Reader, dualShare amount.Amount, verified func([]timeline.Component, *timeline.PhaseEnd)) ([]int, error) {
	if err := r.CheckHeader(); err != nil {
		return nil, err
	}
	owned := r.Cheap()
	for r.Phase = 1; ; r.Phase++ {
		rootTree, components := r.Components(owned)
		p := &phase{moats: newMoats(r.Graph, components), events: r, rootTree: rootTree, components: components, owned: owned}
		end, err := p.replay(dualShare)
		if err != nil {
			return nil, err
		}
		verified(components, end)
		if end.Outcome == timeline.Exhausted {
			r.Phase = 0
			return rootTree, nil
		}
	}
}

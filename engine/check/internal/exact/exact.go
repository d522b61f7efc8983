// Package exact verifies what can be verified of an exact search.
package exact

import (
	"slices"

	"moatviz/engine/check/internal/answer"
	"moatviz/engine/check/internal/graph"
	"moatviz/engine/check/internal/replay"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// CheckPhases verifies that a result lists no phases.
func CheckPhases(_ *graph.Graph, res *result.Result) error { return answer.CheckPhaseCount(res, 0, 0) }

// Replay verifies the header and the tree. It takes the bound on trust, since a
// timeline has nothing to prove it with.
func Replay(r *replay.Reader) error {
	if err := r.CheckHeader(); err != nil {
		return err
	}
	got, err := replay.Read[*timeline.Result](r, "branch and bound has no phases")
	if err != nil {
		return err
	}
	tree := slices.DeleteFunc(graph.Ascending(append(slices.Clone(got.Tree.Vertices), r.Root)), func(v int) bool { return !r.Has(v) })
	if err := r.CheckHolds(tree, false); err != nil {
		return r.Errorf("tree: %w", err)
	}
	want := &timeline.Result{LowerBound: got.LowerBound, Search: &timeline.Search{Proved: graph.Equal(got.LowerBound, got.Objective)}}
	if got.Search != nil {
		want.Search.Nodes = max(got.Search.Nodes, 0)
		want.Search.RoundingGap = got.Search.RoundingGap && !want.Search.Proved && r.Header.RoundedTo.Sign() > 0
	}
	return r.CheckFinal(got, want, tree)
}

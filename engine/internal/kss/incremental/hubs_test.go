package incremental_test

import (
	"testing"

	"moatviz/engine"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/kss/incremental"
	"moatviz/engine/internal/testkit"
)

// Both growths share the code that builds trees, so only the checker can judge
// what it does at hubs.
func TestTreesThroughHubsVerify(t *testing.T) {
	// The path from A passes a and b, which are adjacent and both beside D.
	all := []*instance.Instance{testkit.Sketch(t, "r x:50 D:0:1 a:9 b:9 A:0:999", "r-x x-b b-a a-A a-D b-D")}
	for seed := range uint64(20) {
		all = append(all, testkit.Nested.Draw(seed, 14))
	}
	for _, in := range all {
		run, err := engine.Solve(t.Context(), incremental.Crowded(in), engine.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if err := check.Timeline(in, run.Events()); err != nil {
			t.Errorf("%s: %v", in.Name, err)
		}
	}
}

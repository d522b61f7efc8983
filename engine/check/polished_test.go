package check_test

import (
	"slices"
	"strings"
	"testing"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

func TestPolishedTreesAreChecked(t *testing.T) {
	// LMP doubles a's penalty, and so buys x at a loss.
	in := testkit.Sketch(t, "r x:5 a:0:4 y:1 b:0:9", "r-x x-a r-y y-b:2")
	in.MaxWeight = true
	run, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: engine.LMP, Polish: true})
	if err != nil {
		t.Fatal(err)
	}
	all := testkit.ReadTrace(t, testkit.Trace(t, run.Events()))
	final := nth[*timeline.Result](all, 0)
	if err := check.Timeline(in, slices.Values(all)); err != nil || final.Polished.Objective.String() != "7" || final.Objective.String() != "8" {
		t.Fatalf("got %+v from %s, and %v", final.Polished, final.Objective, err)
	}
	for change := range mutations(final.Polished) {
		if check.Timeline(in, slices.Values(all)) == nil {
			t.Errorf("accepted %s", change)
		}
	}
	final.Polished.Tree = timeline.Tree{Vertices: []int{0}}
	testkit.WantError(t, check.Timeline(in, slices.Values(all)), "polished: the objective 13 is worse than the algorithm's own, 8")
	final.Polished.Tree = timeline.Tree{Vertices: []int{4}}
	testkit.WantError(t, check.Timeline(in, slices.Values(all)), `polished: tree: the root "r" is missing`)

	res := run.Result()
	res.UnpolishedObjective = new(amount.Int(6))
	testkit.WantError(t, check.Result(in, res), "7 is worse than unpolished_objective 6")
}

func TestPartialResultsRejectEveryMutation(t *testing.T) {
	in := testkit.Sketch(t, "r:1:1 x:5 a:0:4 y:1 b:0:9 z:30 c:0:20", "r-x x-a r-y y-b:2 r-z z-c")
	for problem, limit := range map[string]int64{result.Quota: 14, result.Budget: 9} {
		res, err := engine.SolvePartial(t.Context(), in, problem, amount.Int(limit), engine.Options{})
		if err != nil || check.Result(in, res) != nil || res.Certificate == nil {
			t.Fatalf("%s: %+v, %v", problem, res, err)
		}
		how := res.Partial
		how.Steps, how.BoundStep = []result.Step{how.Steps[how.BoundStep-1]}, 1
		// These tell how the tree was found, which proves nothing.
		story := []string{".Below", ".Above", ".Candidates", ".Method", ".Steps[0].Cost", ".Steps[0].Profit", ".Steps[0].Intercept", ".Steps[0].Tree", ".Steps[0].Edges"}
		// Of the merge, only the three trees and the ratio are held to every digit.
		for _, field := range []string{"Guesses", "Merge.Distance", "Merge.Far", "Merge.Lambda", "Merge.Cycle", "Merge.Start", "Merge.Length", "Merge.Branch", "Merge.Path"} {
			story = append(story, ".Guarantee."+field)
		}
		for change := range mutations(res) {
			// Other sets may prove the same bound, but not with another y.
			free := strings.HasPrefix(change.path, ".Certificate") && !strings.HasSuffix(change.path, ".Y") ||
				change.path == ".Partial.Guarantee" && how.Guarantee == nil || change.path == ".Partial.Guarantee.Merge" && how.Guarantee.Merge == nil ||
				change.path == ".Partial.Steps" && len(how.Steps) > 1 ||
				slices.ContainsFunc(story, func(field string) bool { return strings.HasPrefix(change.path, ".Partial"+field) })
			if !free && check.Result(in, res) == nil {
				t.Errorf("%s: accepted %s", problem, change)
			}
		}
		how.Limit = amount.Int(map[string]int64{result.Quota: 15, result.Budget: 8}[problem])
		testkit.WantError(t, check.Result(in, res), "the "+problem+" "+how.Limit.String())
	}
}

package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/result"
)

// wantTree has the checker value a tree, as the answer to a budget of just its cost.
func wantTree(t *testing.T, in *instance.Instance, p result.Point, reachable amount.Amount) {
	t.Helper()
	var total amount.Amount
	for _, v := range in.Vertices {
		total = total.Add(v.Penalty)
	}
	lost := total.Sub(p.Profit)
	if err := check.Result(in, &result.Result{
		Algorithm: "lmp", Root: in.Root, Tree: p.Tree, Edges: p.Edges, Cost: p.Cost, Penalty: lost, Objective: p.Cost.Add(lost), Profit: &p.Profit,
		LowerBound: total.Sub(reachable), Partial: &result.Partial{Problem: result.Budget, Limit: p.Cost, Bound: reachable},
	}); err != nil {
		t.Fatalf("%s: %v", in.Name, err)
	}
}

func wantSweep(t *testing.T, in *instance.Instance, want []result.Point) {
	t.Helper()
	reachable := want[len(want)-1].Profit
	steps, err := engine.Sweep(t.Context(), in, engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	wantBelowFrontier(t, in.Name, steps, want)
	for i, s := range steps {
		wantTree(t, in, result.Point{Cost: s.Cost, Profit: s.Profit, Tree: s.Tree, Edges: s.Edges}, reachable)
		if i == 0 && !s.Lambda.IsZero() || i > 0 && s.Lambda.Cmp(steps[i-1].Lambda) <= 0 {
			t.Fatalf("%s: step %d has λ = %s", in.Name, i+1, s.Lambda)
		}
	}
	if last := steps[len(steps)-1]; last.Profit.Cmp(reachable) != 0 && !strings.HasPrefix(in.Name, "overflow") {
		t.Errorf("%s: the sweep ends at the profit %s, short of %s", in.Name, last.Profit, reachable)
	}
}

func TestFrontierAndSweepAgreeWithBruteForce(t *testing.T) {
	for _, family := range testkit.Families {
		for seed := range *seeds / 20 {
			in := family.Draw(seed, 1+int(seed%12))
			if seed%3 == 1 {
				in.Root = ""
			}
			want := frontierOf(everyTree(in))
			reachable := want[len(want)-1].Profit
			wantSweep(t, in, want)
			got, err := engine.Frontier(t.Context(), in)
			if family.Name == "overflow" && err != nil {
				testkit.WantError(t, err, "too many digits")
				continue
			}
			if err != nil || !slices.EqualFunc(got, want, func(a, b result.Point) bool { return a.Cost.Cmp(b.Cost) == 0 && a.Profit.Cmp(b.Profit) == 0 }) {
				t.Fatalf("%s: got %v, %v\nwant %v", in.Name, got, err, want)
			}
			for _, p := range got {
				wantTree(t, in, p, reachable)
			}
		}
	}
}

func TestAStepIsTheRunOnTheScaledInstance(t *testing.T) {
	in := shapes[0].draw(1, 30)
	res, err := engine.SolvePartial(t.Context(), in, result.Quota, amount.Int(150), engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	how := res.Partial
	for i, s := range how.Steps {
		run := verifiedBy(t, engine.Scaled(in, s.Lambda), engine.LMP).Result()
		bound := verifiedBy(t, engine.Scaled(in, s.Lambda), engine.Algorithm(s.BoundBy)).Final().LowerBound
		brackets := i+1 == how.Below || i+1 == how.Above
		if run.Cost.Cmp(s.Cost) != 0 || bound.Cmp(s.LowerBound) != 0 || bound.Cmp(run.LowerBound) < 0 || brackets != slices.Equal(run.Tree, s.Tree) {
			t.Errorf("step %d is %+v, but its run gives %+v", i+1, s, run)
		}
	}
	if below, above := how.Steps[how.Below-1], how.Steps[how.Above-1]; below.Profit.Cmp(how.Limit) >= 0 || above.Profit.Cmp(how.Limit) < 0 ||
		above.Lambda.Quo(below.Lambda).Cmp(amount.Frac(101, 100)) > 0 {
		t.Errorf("%+v and %+v do not bracket the quota closely", below, above)
	}
}

func TestFrontierNamesItsLimits(t *testing.T) {
	_, err := engine.Frontier(t.Context(), shapes[0].draw(0, engine.FrontierVertices+1))
	testkit.WantError(t, err, "up to 20 vertices", "has 21")
	// Every set of these leaves is on the frontier.
	vertices, edges := "r", ""
	for i := range 14 {
		vertices, edges = vertices+fmt.Sprintf(" v%d:%d:%[2]d", i, 1<<i), edges+fmt.Sprintf(" r-v%d", i)
	}
	_, err = engine.Frontier(t.Context(), testkit.Sketch(t, vertices, edges))
	testkit.WantError(t, err, "has 16384 points")
}

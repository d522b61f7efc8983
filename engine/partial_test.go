package engine_test

import (
	"context"
	"errors"
	"fmt"
	"maps"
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

// everyTree lists the cost and profit of every connected set that holds the root and
// the terminals. Each set costs what the cheapest way to add its last vertex does.
func everyTree(in *instance.Instance) (all []result.Point) {
	required, layer := 0, map[int]result.Point{}
	for v, x := range in.Vertices {
		if x.Terminal || x.ID == in.Root {
			required |= 1 << v
		}
		if in.Root == "" || x.ID == in.Root {
			layer[1<<v] = result.Point{Cost: x.Cost, Profit: x.Penalty}
		}
	}
	for len(layer) > 0 {
		next := map[int]result.Point{}
		for set, p := range layer {
			if set&required == required {
				all = append(all, p)
			}
			for _, e := range in.Edges {
				if set>>e.U&1 == set>>e.V&1 {
					continue
				}
				x := in.Vertices[e.U*(set>>e.V&1)+e.V*(set>>e.U&1)]
				larger, cost := set|1<<e.U|1<<e.V, p.Cost.Add(x.Cost).Add(e.Cost)
				if old, ok := next[larger]; !ok || cost.Cmp(old.Cost) < 0 {
					next[larger] = result.Point{Cost: cost, Profit: p.Profit.Add(x.Penalty)}
				}
			}
		}
		layer = next
	}
	return all
}

// frontierOf keeps the points that no other beats, by rising cost.
func frontierOf(all []result.Point) (frontier []result.Point) {
	slices.SortFunc(all, func(a, b result.Point) int { return 2*a.Cost.Cmp(b.Cost) + b.Profit.Cmp(a.Profit) })
	for _, p := range all {
		if len(frontier) == 0 || p.Profit.Cmp(frontier[len(frontier)-1].Profit) > 0 {
			frontier = append(frontier, p)
		}
	}
	return frontier
}

// optimumAt returns the best cost for a quota, or the best profit for a budget.
func optimumAt(frontier []result.Point, problem string, limit amount.Amount) (best amount.Amount, feasible bool) {
	for _, p := range frontier {
		if problem == result.Quota && p.Profit.Cmp(limit) >= 0 {
			return p.Cost, true
		} else if problem == result.Budget && p.Cost.Cmp(limit) <= 0 {
			best, feasible = p.Profit, true
		}
	}
	return best, feasible
}

// wantAnswer holds an answer against the true frontier, and returns nil if there rightly is none.
func wantAnswer(t *testing.T, in *instance.Instance, frontier []result.Point, problem string, limit amount.Amount, polish bool) *result.Result {
	t.Helper()
	name := fmt.Sprintf("%s, root %q, %s %s", in.Name, in.Root, problem, limit)
	res, err := engine.SolvePartial(t.Context(), in, problem, limit, engine.Options{Polish: polish})
	optimum, feasible := optimumAt(frontier, problem, limit)
	switch {
	case !feasible && err != nil && strings.Contains(err.Error(), "no tree"):
		return nil
	// Rounded amounts can keep the exact search from the cheapest tree on the terminals.
	case err != nil && strings.HasPrefix(in.Name, "overflow") && strings.Contains(err.Error(), "there may be one"):
		return nil
	case err != nil || !feasible:
		t.Fatalf("%s: feasible is %t, but the error is %v", name, feasible, err)
	}
	if err := check.Result(in, res); err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	if side := res.Partial.Bound.Cmp(optimum); side != 0 && (side > 0) == (problem == result.Quota) {
		t.Fatalf("%s: the optimum %s beats the bound %s", name, optimum, res.Partial.Bound)
	}
	wantBelowFrontier(t, name, res.Partial.Steps, frontier)
	return res
}

func wantBelowFrontier(t *testing.T, name string, steps []result.Step, frontier []result.Point) {
	t.Helper()
	for _, s := range steps {
		for _, p := range frontier {
			if p.Cost.Cmp(s.Intercept.Add(s.Lambda.Mul(p.Profit))) < 0 {
				t.Fatalf("%s: cost %s and profit %s cross the line of λ = %s", name, p.Cost, p.Profit, s.Lambda)
			}
		}
	}
}

func TestPartialAnswersAreFeasibleAndCloseToTheOptimum(t *testing.T) {
	draws := cyclic(t)
	for _, f := range testkit.Families {
		draws = append(draws, f.Draw)
	}
	gap, methods := map[string]*gaps{}, map[string]int{}
	record := func(name string, value, optimum amount.Amount) {
		if gap[name] == nil {
			gap[name] = &gaps{}
		}
		gap[name].add(value, optimum)
	}
	for _, draw := range draws {
		for seed := range *seeds / 40 {
			in := draw(seed, 12+int(seed%5))
			if seed%3 == 2 {
				in.Root = ""
			}
			frontier := frontierOf(everyTree(in))
			last, share := frontier[len(frontier)-1], amount.Frac(int64(1+seed*4%9), 10)
			for problem, limit := range map[string]amount.Amount{result.Quota: last.Profit.Mul(share), result.Budget: last.Cost.Mul(share)} {
				res := wantAnswer(t, in, frontier, problem, limit, false)
				if res == nil {
					continue
				}
				optimum, _ := optimumAt(frontier, problem, limit)
				value, first := res.Cost, res.Partial.Candidates[0].Cost
				if problem == result.Budget {
					value, first = *res.Profit, res.Partial.Candidates[0].Profit
				}
				record(problem, value, optimum)
				record(problem+", before combining", first, optimum)
				record(problem+", the bound", res.Partial.Bound, optimum)
				methods[res.Partial.Method]++
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(gap)) {
		t.Logf("%s: %v", name, gap[name])
	}
	if t.Log(methods); max(gap[result.Quota].mean(), gap[result.Budget].mean()) > 3 {
		t.Error("a mean gap is above 3%")
	}
}

// The limits at and just past the frontier's corners are where rounding would show.
func TestPartialLimitsAtTheEdge(t *testing.T) {
	hair := testkit.Amount(t, "1e-30")
	for _, family := range testkit.Families {
		for seed := range *seeds / 32 {
			in := family.Draw(seed, 1+int(seed%9))
			if seed%2 == 1 {
				in.Root = ""
			}
			frontier := frontierOf(everyTree(in))
			for _, p := range []result.Point{frontier[0], frontier[len(frontier)-1]} {
				wantAnswer(t, in, frontier, result.Quota, p.Profit, seed%4 == 0)
				wantAnswer(t, in, frontier, result.Quota, p.Profit.Add(hair), false)
				wantAnswer(t, in, frontier, result.Budget, p.Cost, false)
				if !p.Cost.IsZero() {
					wantAnswer(t, in, frontier, result.Budget, p.Cost.Sub(hair), seed%4 == 0)
				}
			}
		}
	}
}

func TestImpossibleLimitsAreExplained(t *testing.T) {
	plain := testkit.Sketch(t, "r:2:1 x:3 a:1:4", "r-x x-a")
	rootless := testkit.Sketch(t, "r:2:1 x:3 a:1:4", "r-x x-a")
	rootless.Root = ""
	terminals := testkit.Sketch(t, "r x:3 y:4 a:0:inf b:0:inf", "r-x x-a r-y y-b")
	for _, c := range []struct {
		in             *instance.Instance
		problem, limit string
		want           string
	}{
		{plain, result.Quota, "5.5", "all the profits add up to 5"},
		{testkit.Sketch(t, "r:0:1 a:0:4", ""), result.Quota, "2", "can reach a profit of 1 at most"},
		{plain, result.Budget, "1", `the root "r" alone costs 2`},
		{rootless, result.Budget, "0.5", `the cheapest vertex, "a", costs 1`},
		{terminals, result.Budget, "6.9", "to hold the terminals costs at least 7"},
		{plain, result.Budget, "-1", "the budget -1 is negative"},
		{plain, "rent", "1", `unknown problem "rent"`},
	} {
		_, err := engine.SolvePartial(t.Context(), c.in, c.problem, testkit.Amount(t, c.limit), engine.Options{})
		testkit.WantError(t, err, c.want)
	}
}

func TestPartialWorkCanBeCancelledAtAnyPoint(t *testing.T) {
	in := shapes[0].draw(0, 100)
	for _, percent := range []int{0, 20, 34, 67} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := engine.SolvePartial(ctx, in, result.Budget, amount.Int(500), engine.Options{Polish: true, Progress: func(done, total int) {
			if 100*done >= percent*total {
				cancel()
			}
		}})
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelling at %d%% gives %v", percent, err)
		}
	}
}

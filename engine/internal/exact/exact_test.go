package exact

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"reflect"
	"slices"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/testkit"
)

var seeds = flag.Uint64("seeds", 100, "random instances per family in the property tests")

func reduce(t testing.TB, in *instance.Instance) *reduced.Problem {
	t.Helper()
	p, err := reduced.New(in)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// solve also returns the value of the answer's tree, which it verifies.
func solve(t testing.TB, p *reduced.Problem, start []int, work int64) (Answer, amount.Amount) {
	t.Helper()
	answer, err := Solve(t.Context(), p, start, work)
	if err != nil {
		t.Fatal(err)
	}
	units, err := valueOf(p, answer.Tree)
	if err != nil || !slices.IsSorted(answer.Tree) {
		t.Fatalf("the tree %v is unsorted or no tree: %v", answer.Tree, err)
	}
	value := p.Amount(units, 1)
	if order := answer.Bound.Cmp(value); order > 0 || answer.Complete != (order == 0) {
		t.Fatalf("complete is %t with the bound %s and the value %s", answer.Complete, answer.Bound, value)
	}
	return answer, value
}

func TestAgreesWithBruteForceAtAnyWorkLimit(t *testing.T) {
	all := slices.Clone(shapes)
	for _, family := range testkit.Families {
		all = append(all, shape{family.Name, family.Draw})
	}
	var branched, partial int
	for _, shape := range all {
		for seed := range *seeds {
			in := shape.draw(seed, 1+int(seed%14))
			p := reduce(t, in)
			optimum, _ := testkit.Optimum(in)
			optimum = optimum.Sub(p.Base)
			var start []int
			for work := int64(0); ; work += 50 + work/4 {
				answer, value := solve(t, p, start, work)
				if answer.Bound.Cmp(optimum) > 0 || answer.Complete && !p.Rounded && value.Cmp(optimum) != 0 || work > 1e7 {
					t.Fatalf("%s, seed %d, work %d: %+v of value %s, but the optimum is %s", shape.name, seed, work, answer, value, optimum)
				}
				if answer.Bound.Cmp(value) == 0 {
					branched += min(int(answer.Nodes)/3, 1)
					break
				}
				if partial += answer.Bound.Sign(); seed%2 == 0 {
					start = answer.Tree
				}
			}
		}
	}
	if branched == 0 || partial == 0 {
		t.Errorf("%d searches branched and %d stopped with a positive bound; want some of each", branched, partial)
	}
}

func TestFigure1NeedsNoBranching(t *testing.T) {
	for n := 4; n <= 50; n++ {
		in, _ := generate.Figure1(n)
		answer, _ := solve(t, reduce(t, in), nil, DefaultWork/500)
		if !answer.Complete || answer.Bound.Cmp(amount.Int(int64(n*n+3))) != 0 || answer.Nodes != 1 {
			t.Errorf("n = %d: got %+v, want n² + 3 proved at the first node", n, answer)
		}
	}
}

// Reversing the vertices changes every tie, and so the whole search.
func TestFortyVerticesAreProvedWithLittleWorkInEitherOrder(t *testing.T) {
	for _, shape := range shapes {
		for seed := range *seeds / 5 {
			in := shape.draw(seed, 40)
			first, _ := solve(t, reduce(t, in), nil, DefaultWork/10)
			slices.Reverse(in.Vertices)
			for i, e := range in.Edges {
				in.Edges[i].U, in.Edges[i].V = 39-e.U, 39-e.V
			}
			second, _ := solve(t, reduce(t, in), nil, DefaultWork/10)
			if !first.Complete || !second.Complete || first.Bound.Cmp(second.Bound) != 0 {
				t.Errorf("%s, seed %d: got %+v and %+v", shape.name, seed, first, second)
			}
		}
	}
}

func TestStopsAtTheSamePlaceEveryTime(t *testing.T) {
	p := reduce(t, cover(0)(1, 400))
	first, _ := solve(t, p, nil, 1e7)
	second, _ := solve(t, p, nil, 1e7)
	if first.Complete || !reflect.DeepEqual(first, second) {
		t.Errorf("got %+v and %+v, want one unproved answer", first, second)
	}
	if kept, _ := solve(t, p, first.Tree, 0); !slices.Equal(kept.Tree, first.Tree) {
		t.Errorf("with no work the start became %v", kept.Tree)
	}
}

func TestRefusesABadStart(t *testing.T) {
	p := reduce(t, testkit.Sketch(t, "r x:1 a:0:inf", "r-x x-a"))
	for want, starts := range map[string][][]int{
		"does not exist": {{0, 3}, {-1}, {0, 0}}, "not connected": {{}, {1, 2}, {0, 2}}, `terminal "a"`: {{0, 1}},
	} {
		for _, start := range starts {
			_, err := Solve(t.Context(), p, start, DefaultWork)
			testkit.WantError(t, err, "starting tree", want)
		}
	}
}

func TestStopsWhenTheContextEnds(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Solve(ctx, reduce(t, cover(0)(1, 2000)), nil, 1<<62); !errors.Is(err, context.Canceled) {
		t.Errorf("got the error %v", err)
	}
}

func BenchmarkFigure1From4To50(b *testing.B) {
	for b.Loop() {
		for n := 4; n <= 50; n++ {
			in, _ := generate.Figure1(n)
			solve(b, reduce(b, in), nil, DefaultWork)
		}
	}
}

// The larger sizes show how long DefaultWork lasts.
func BenchmarkSolve(b *testing.B) {
	for _, n := range []int{40, 400, 20_000, 1_000_000} {
		for _, shape := range shapes {
			if n > 20_000 && shape.name[:5] == "dense" {
				continue
			}
			b.Run(fmt.Sprintf("n=%d/%s", n, shape.name), func(b *testing.B) {
				p := reduce(b, shape.draw(1, n))
				for b.Loop() {
					answer, value := solve(b, p, nil, DefaultWork)
					gap, _ := value.Sub(answer.Bound).Quo(value.Add(amount.Int(1))).Rat().Float64()
					b.ReportMetric(100*gap, "%gap")
					b.ReportMetric(float64(answer.Nodes), "nodes")
				}
			})
		}
	}
}

package engine_test

import (
	"fmt"
	"testing"

	"moatviz/engine"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

var algorithms = []engine.Algorithm{engine.KSS, engine.LMP, engine.MossRabani, engine.Exact}

func wantBracket(t *testing.T, in *instance.Instance, algorithms ...engine.Algorithm) {
	t.Helper()
	optimum, _ := testkit.Optimum(in)
	for _, algorithm := range algorithms {
		run := verifiedBy(t, in, algorithm)
		final := run.Final()
		if final.LowerBound.Cmp(optimum) > 0 || optimum.Cmp(final.Objective) > 0 {
			t.Fatalf("%s by %s: want bound %s ≤ optimum %s ≤ objective %s", in.Name, algorithm, final.LowerBound, optimum, final.Objective)
		}
		if algorithm == engine.Exact && run.Warnings() == nil && !final.Search.Proved {
			t.Fatalf("%s: the optimum %s is not proved: %s to %s", in.Name, optimum, final.LowerBound, final.Objective)
		}
	}
}

func TestOtherAlgorithmsVerifyAndBracketTheOptimum(t *testing.T) {
	for _, family := range testkit.Families {
		t.Run(family.Name, func(t *testing.T) {
			for seed := range *seeds / 3 {
				wantBracket(t, family.Draw(seed, 1+int(seed%13)), algorithms[1:]...)
			}
			for seed := range *seeds / 20 {
				verifiedBy(t, family.Draw(seed, 25+int(seed%30)), engine.MossRabani)
				verifiedBy(t, family.Draw(seed, 25+int(seed%30)), engine.LMP)
			}
		})
	}
}

func TestUnrootedRunsBracketTheUnrootedOptimum(t *testing.T) {
	for _, family := range testkit.Families {
		t.Run(family.Name, func(t *testing.T) {
			for seed := range *seeds / 4 {
				in := family.Draw(seed, 1+int(seed%11))
				in.Root, in.MaxWeight = "", seed%3 == 0
				wantBracket(t, in, algorithms...)
			}
		})
	}
}

func TestMossRabanisDenominatorsCompound(t *testing.T) {
	// Two moats meet at time 1/2, the new one and two others at 1/2 + 1/6, and so on.
	in := testkit.Sketch(t, "r far:99 a:0:99 b:0:99 c:0:99 d:0:99 x:1 y:2", "r-far far-a a-x x-b x-y y-c y-d")
	var times []string
	for _, e := range testkit.Every[*timeline.MRTight](verifiedBy(t, in, engine.MossRabani).Events()) {
		times = append(times, e.Time.String())
	}
	if got := fmt.Sprint(times); got != "[1/2 5/6 99]" {
		t.Errorf("vertices go tight at %s", got)
	}
}

func TestFigure1IsProvedForEverySizeThatThePageOffers(t *testing.T) {
	for _, n := range []int{4, 5, 17, 50} {
		in, err := generate.Figure1(n)
		if err != nil {
			t.Fatal(err)
		}
		if final := verifiedBy(t, in, engine.Exact).Final(); !final.Search.Proved || final.Objective.String() != fmt.Sprint(n*n+3) {
			t.Errorf("n = %d: %s to %s, want n² + 3", n, final.LowerBound, final.Objective)
		}
	}
}

// Each of these breaks some other Steiner tool.
func TestAwkwardInstances(t *testing.T) {
	for _, c := range []struct{ name, vertices, edges, rooted, unrooted string }{
		{"one vertex", "r:2:5", "", "2", "2"},
		{"one expensive vertex", "r:5:2", "", "5", "5"},
		{"no prizes", "r:3 a:1 b:2", "r-a a-b", "3", "1"},
		{"one terminal", "r a:1 t:2:inf", "r-a a-t", "3", "2"},
		{"disconnected", "r a:0:1 b:0:5 x:1 c:0:5", "r-a b-x x-c", "10", "2"},
		{"an isolated prize", "r x:1 a:0:3 alone:0:9", "r-x x-a", "10", "3"},
		{"a cycle that costs nothing", "r a b c:0:4", "r-a a-b b-c c-r a-c", "0", "0"},
		{"loops", "r a:0:4", "r-r:1 a-a r-a:3", "3", "0"},
		{"parallel edges", "r:0:9 a:0:9", "r-a:5 r-a:2 r-a:7", "2", "2"},
		{"edges in both directions", "r:0:9 a:0:9", "r-a:2 a-r:2", "2", "2"},
		{"fractions and exponents", "r:0:1e1 x:1/3 a:0:2.5e0", "r-x:1e-2 x-a", "103/300", "103/300"},
	} {
		for root, want := range map[string]string{"r": c.rooted, "": c.unrooted} {
			in := testkit.Sketch(t, c.vertices, c.edges)
			in.Name, in.Root = c.name, root
			for _, algorithm := range algorithms {
				if got := verifiedBy(t, in, algorithm).Final().Objective; got.String() != want {
					t.Errorf("%s, root %q, by %s: the objective is %s, want %s", c.name, root, algorithm, got, want)
				}
			}
		}
	}
}

func TestTerminalsApartAreNamed(t *testing.T) {
	in := testkit.Sketch(t, "a:0:inf b:0:inf", "")
	in.Root = ""
	_, err := engine.Solve(t.Context(), in, engine.Options{})
	testkit.WantError(t, err, `no path joins the terminal "b" to the terminal "a"`)
}

func TestMaxWeightIsReportedAsAWeight(t *testing.T) {
	in := testkit.Sketch(t, "a:0:5 x:2 b:0:4 y:9 c:0:1", "a-x x-b b-y y-c")
	in.Root, in.MaxWeight = "", true
	if got := fmt.Sprint(*verifiedBy(t, in, engine.Exact).Result().Weight); got != "{7 7}" {
		t.Errorf("the weight and its bound are %s, want 5 − 2 + 4 for both", got)
	}
}

// Sixty lone prizes are each larger than any of the eight that lie together.
func TestFewRootsAreTriedOnALargeGraphButTheRightOnes(t *testing.T) {
	vertices, edges := "hub:1", ""
	for i := range 60 {
		vertices += fmt.Sprintf(" lone%d:0:10 a%[1]d:50 b%[1]d:50 c%[1]d:50", i)
		edges += fmt.Sprintf(" lone%d-a%[1]d a%[1]d-b%[1]d b%[1]d-c%[1]d c%[1]d-hub", i)
	}
	for i := range 8 {
		vertices, edges = vertices+fmt.Sprintf(" p%d:0:5", i), edges+fmt.Sprintf(" p%d-hub", i)
	}
	in := testkit.Sketch(t, vertices, edges)
	in.Root = ""
	for effort, want := range map[int]string{1: "601 68 5 false", 20: "601 68 61 true"} {
		run, err := engine.Solve(t.Context(), in, engine.Options{Effort: effort})
		if err != nil {
			t.Fatal(err)
		}
		final := run.Final()
		if got := fmt.Sprint(final.Objective, final.Unrooted.Roots, final.Unrooted.Tried, final.Unrooted.Guaranteed); got != want {
			t.Errorf("effort %d: objective, roots, roots tried and guarantee are %s, want %s", effort, got, want)
		}
	}
}

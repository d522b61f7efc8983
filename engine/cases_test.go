package engine_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"moatviz/engine"
	"moatviz/engine/check"
	"moatviz/engine/format"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

// verified solves an instance and has the checker go through all of the run.
func verified(t testing.TB, in *instance.Instance) *engine.Run {
	t.Helper()
	return verifiedBy(t, in, engine.KSS)
}

func verifiedBy(t testing.TB, in *instance.Instance, algorithm engine.Algorithm) *engine.Run {
	t.Helper()
	return verifiedWith(t, in, engine.Options{Algorithm: algorithm})
}

func verifiedWith(t testing.TB, in *instance.Instance, opts engine.Options) *engine.Run {
	t.Helper()
	run, err := engine.Solve(t.Context(), in, opts)
	if err != nil {
		t.Fatalf("%s: %v", in.Name, err)
	}
	algorithm := run.Algorithm().Name
	res := run.Result()
	res.Certificate = run.Certificate()
	if err := check.Result(in, res); err != nil {
		t.Fatalf("%s by %s: result: %v", in.Name, algorithm, err)
	}
	if err := check.Timeline(in, run.Events()); err != nil {
		t.Fatalf("%s by %s: timeline: %v", in.Name, algorithm, err)
	}
	return run
}

// values has the KSS fields of expected.json.
type values struct {
	Objective  string   `json:"objective"`
	LowerBound string   `json:"lower_bound"`
	Times      []string `json:"phase_times"`
	Duals      []string `json:"phase_duals"`
	Deepest    int      `json:"deepest_cvtx_level"`
}

func wantValues(t *testing.T, run *engine.Run, want values) {
	t.Helper()
	res := run.Result()
	got := values{Objective: res.Objective.String(), LowerBound: res.LowerBound.String()}
	for _, p := range res.Phases {
		got.Times, got.Duals = append(got.Times, p.Time.String()), append(got.Duals, p.Dual.String())
	}
	for _, call := range testkit.Every[*timeline.CVtxCall](run.Events()) {
		got.Deepest = max(got.Deepest, call.Level)
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func readFile(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func readInstance(t *testing.T, path ...string) *instance.Instance {
	t.Helper()
	in, _, err := format.Read(path[len(path)-1], bytes.NewReader(readFile(t, path...)))
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestCasesMatchAnIndependentImplementation(t *testing.T) {
	var expected map[string]struct {
		values
		Optimum    string `json:"optimum"`
		LMP        string `json:"lmp_objective"`
		MossRabani string `json:"moss_rabani_lower_bound"`
	}
	if err := json.Unmarshal(readFile(t, "testdata/cases/expected.json"), &expected); err != nil {
		t.Fatal(err)
	}
	if files, _ := filepath.Glob("testdata/cases/*.json"); len(files) != len(expected)+1 {
		t.Errorf("expected.json has %d cases, but there are %d other files", len(expected), len(files)-1)
	}
	for name, want := range expected {
		t.Run(name, func(t *testing.T) {
			in := readInstance(t, "testdata/cases", name+".json")
			wantValues(t, verified(t, in), want.values)
			best := verifiedBy(t, in, engine.Exact).Final()
			got := fmt.Sprint(verifiedBy(t, in, engine.LMP).Final().Objective, verifiedBy(t, in, engine.MossRabani).Final().LowerBound, best.Objective, best.Search.Proved)
			if want := fmt.Sprintln(want.LMP, want.MossRabani, want.Optimum, true); got+"\n" != want {
				t.Errorf("LMP's objective, Moss–Rabani's bound, the optimum and its proof are %s, want %s", got, want)
			}
			if optimum, _ := testkit.Optimum(in); optimum.String() != want.Optimum {
				t.Errorf("brute force finds %s, want %s", optimum, want.Optimum)
			}
		})
	}
}

func TestFigure1(t *testing.T) {
	for n := 4; n <= 30; n++ {
		t.Run(fmt.Sprint("n=", n), func(t *testing.T) {
			in, err := generate.Figure1(n)
			if err != nil {
				t.Fatal(err)
			}
			if bound := verifiedBy(t, in, engine.MossRabani).Final().LowerBound; bound.String() != fmt.Sprint(2*n+1) {
				t.Errorf("Moss–Rabani's bound is %s, want 2n + 1", bound)
			}
			last := fmt.Sprint(n * (n - 1))
			wantValues(t, verified(t, in), values{
				Objective: fmt.Sprint(n*n + 3), LowerBound: last,
				Times: []string{"1", "2", fmt.Sprint(n)}, Duals: []string{fmt.Sprint(2 * n), fmt.Sprint(2 * n), last},
			})
		})
	}
}

func TestSmallInstances(t *testing.T) {
	for _, c := range []struct{ name, vertices, edges, objective, bound, tree string }{
		{"the root alone pays its cost and no penalty", "r:3:9", "", "3", "3", "[r]"},
		{"a component of penalty 0 stops at time 0", "r x:1 a:2:2", "r-x x-a", "2", "2", "[r]"},
		{"decimals stay decimals", "r x:2.5 a:0:4", "r-x x-a", "2.5", "2.5", "[r x a]"},
		{"fractions stay fractions", "r x:1/3 a:1/7:4", "r-x x-a", "10/21", "10/21", "[r x a]"},
		{"a terminal is joined at any price", "r x:1000 a:7:inf", "r-x x-a", "1007", "1007", "[r x a]"},
		{"the cheapest parallel edge counts", "r a:0:9", "r-a:5 a-r:2 r-a:7 a-a:1", "2", "2", "[r a]"},
		{"a free parallel edge wins", "r a:0:1", "r-a:5 a-r", "0", "0", "[r a]"},
		{"a prize out of reach is lost", "r a:1:4 b:0:2", "a-b", "6", "6", "[r]"},
		{"huge round amounts", "r x:1e30 a:0:3e30", "r-x x-a", "1" + strings.Repeat("0", 30), "1" + strings.Repeat("0", 30), "[r x a]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			run := verified(t, testkit.Sketch(t, c.vertices, c.edges))
			res := run.Result()
			got := []string{res.Objective.String(), res.LowerBound.String(), fmt.Sprint(res.Tree)}
			if want := []string{c.objective, c.bound, c.tree}; !slices.Equal(got, want) {
				t.Errorf("objective, bound and tree are %q, want %q", got, want)
			}
			if w := run.Warnings(); len(w) > 0 {
				t.Errorf("unexpected warnings %q", w)
			}
		})
	}
}

func TestOverflowRoundsTheBoundButNotTheObjective(t *testing.T) {
	run := verified(t, testkit.Sketch(t, "r x:100000000000000000001 a:0:3e20", "r-x x-a"))
	res := run.Result()
	if got := fmt.Sprint(res.Objective, res.LowerBound, run.Header().RoundedTo); got != "100000000000000000001 100000000000000000000 1000" {
		t.Errorf("objective, bound and unit are %s", got)
	}
	if w := run.Warnings(); len(w) != 1 || !strings.Contains(w[0], "multiples of 1000;") {
		t.Errorf("warnings are %q, want one that names the unit", w)
	}
}

func TestDenominatorsWithNoSmallCommonMultipleAreRounded(t *testing.T) {
	huge := strings.Repeat("0", 50)
	run := verified(t, testkit.Sketch(t, "r x:1/3 a:1/1"+huge+"1:5 b:1/1"+huge+"3:5", "r-x x-a x-b"))
	if res := run.Result(); len(res.Tree) != 4 || len(run.Warnings()) != 1 {
		t.Errorf("got the tree %v and the warnings %q, want all four vertices and one warning", res.Tree, run.Warnings())
	}
}

func TestACompleteSearchBlamesItsGapOnRounding(t *testing.T) {
	in := testkit.Sketch(t, "r x:0.30000000000000004 a:0:50 b:0:40", "r-x x-a r-b")
	for _, root := range []string{"r", ""} {
		in.Root = root
		run := verifiedBy(t, in, engine.Exact)
		if s := run.Final().Search; s.Proved || !s.RoundingGap || !strings.Contains(run.Warnings()[0], "multiples of 1e-16;") {
			t.Errorf("the root %q gives %+v and the warnings %q", root, s, run.Warnings())
		}
	}
}

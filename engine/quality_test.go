package engine_test

import (
	"encoding/csv"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
)

var optima = flag.String("optima", "", "a `folder` of instances with an optima.tsv, on which to measure polishing and the exact search")

// gaps collects how far values are from the best possible, in percent of that.
type gaps struct {
	all   []float64
	sum   float64
	exact int
}

func (g *gaps) add(value, best amount.Amount) float64 {
	var gap float64
	if value.Cmp(best) == 0 {
		g.exact++
	} else if gap = 100; !best.IsZero() {
		gap, _ = value.Sub(best).Quo(best).Rat().Float64()
		gap = 100 * max(gap, -gap)
	}
	g.sum, g.all = g.sum+gap, append(g.all, gap)
	return gap
}

func (g *gaps) mean() float64 { return g.sum / float64(len(g.all)) }

func (g *gaps) String() string {
	n := len(g.all)
	if n == 0 {
		return "none"
	}
	slices.Sort(g.all)
	return fmt.Sprintf("mean %.3g%%, median %.3g%%, worst %.3g%%, %d of %d optimal", g.mean(), g.all[n/2], g.all[n-1], g.exact, n)
}

// optima.tsv has a header, and then the columns file, kind, nodes, edges, optimum
// and pcst_fast. The last is empty unless the file is prize-collecting.
func TestPolishOnAFolder(t *testing.T) {
	var own, polished, rival, others gaps
	for _, row := range optimaRows(t) {
		in, _, err := format.Read(row[0], opened(t, row[0]))
		if err != nil {
			t.Fatal(err)
		}
		start := time.Now()
		res := polishedBy(t, in, engine.KSS).Result()
		optimum := testkit.Amount(t, row[4])
		t.Logf("%-22.22s %7.3f%% → %6.3f%% in %v", row[0], new(gaps).add(*res.UnpolishedObjective, optimum),
			new(gaps).add(res.Objective, optimum), time.Since(start).Round(time.Millisecond))
		if row[5] == "" {
			others.add(res.Objective, optimum)
			continue
		}
		theirs := testkit.Amount(t, row[5])
		own.add(*res.UnpolishedObjective, optimum)
		polished.add(res.Objective, optimum)
		rival.add(theirs, optimum)
		// The table is rounded to six decimals.
		if res.Objective.Sub(theirs).Cmp(amount.Frac(1, 2_000_000)) > 0 {
			t.Errorf("%s: %s is worse than pcst_fast's %s", row[0], res.Objective, theirs)
		}
	}
	t.Logf("\nKSS: %v\npolished: %v\npcst_fast: %v\nother kinds, polished: %v", &own, &polished, &rival, &others)
	if polished.mean() > 1.5 {
		t.Error("the mean gap is above 1.5%")
	}
}

// optimaRows returns the table without its header.
func optimaRows(t testing.TB) [][]string {
	t.Helper()
	if *optima == "" {
		t.Skip("no folder was given with -optima")
	}
	table := csv.NewReader(opened(t, "optima.tsv"))
	table.Comma = '\t'
	rows, err := table.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows[1:]
}

func opened(t testing.TB, name string) *os.File {
	t.Helper()
	f, err := os.Open(filepath.Join(*optima, name))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = f.Close() })
	return f
}

// A shape says which earlier vertices v is joined to, in graphs with so many
// cycles that a first tree is seldom the best.
type shape struct {
	name    string
	earlier func(r *rand.Rand, v, side int) []int
}

var shapes = []shape{
	{"grid", func(_ *rand.Rand, v, side int) []int {
		if v%side == 0 {
			return []int{v - side}
		}
		return []int{v - 1, v - side}
	}},
	{"sparse", func(r *rand.Rand, v, _ int) []int { return []int{r.IntN(v), r.IntN(v)} }},
	{"hubs", func(r *rand.Rand, v, _ int) []int {
		return []int{r.IntN(v), r.IntN(1 + r.IntN(1+r.IntN(v))), r.IntN(1 + v/8)}
	}},
}

// draw makes one vertex in four a prize. The seed's lowest bits say whether the
// costs are on the edges, and whether there is a root.
func (s shape) draw(seed uint64, n int) *instance.Instance {
	r, side := rand.New(rand.NewPCG(seed, uint64(n))), 1
	for side*side < n {
		side++
	}
	in := &instance.Instance{Name: fmt.Sprintf("%s-seed%d-n%d", s.name, seed, n)}
	if seed&2 == 0 {
		in.Root = "0"
	}
	for v := range n {
		x := instance.Vertex{ID: fmt.Sprint(v)}
		if r.IntN(4) == 0 {
			x.Penalty = amount.Int(1 + r.Int64N(200))
		} else if seed&1 == 0 {
			x.Cost = amount.Int(1 + r.Int64N(100))
		}
		if in.Vertices = append(in.Vertices, x); v == 0 {
			continue
		}
		for _, u := range s.earlier(r, v, side) {
			if u >= 0 {
				in.Edges = append(in.Edges, instance.Edge{U: u, V: v, Cost: amount.Int(int64(seed&1) * (1 + r.Int64N(100)))})
			}
		}
	}
	return in
}

// A draw makes the instance of a seed with about n vertices.
type draw func(seed uint64, n int) *instance.Instance

// cyclic has the shapes, and the seeded families of package generate.
func cyclic(t testing.TB) (draws []draw) {
	for _, s := range shapes {
		draws = append(draws, s.draw)
	}
	for _, family := range []string{"grid", "geometric", "set-cover"} {
		draws = append(draws, func(seed uint64, n int) *instance.Instance { return seeded(t, family, n, seed) })
	}
	return draws
}

func seeded(t testing.TB, family string, n int, seed uint64) *instance.Instance {
	t.Helper()
	in, err := generate.New(family, n, seed)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestPolishComesCloseToTheExactSearch(t *testing.T) {
	var own, polished gaps
	unproved := 0
	for _, draw := range cyclic(t) {
		for seed := range *seeds / 65 {
			in := draw(seed, 50+10*int(seed))
			best, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: engine.Exact})
			if err != nil {
				t.Fatal(err)
			}
			if !best.Final().Search.Proved {
				unproved++
				continue
			}
			res := polishedBy(t, in, engine.KSS).Result()
			own.add(*res.UnpolishedObjective, best.Final().LowerBound)
			polished.add(res.Objective, best.Final().LowerBound)
		}
	}
	t.Logf("\nKSS: %v\npolished: %v\n%d more are left out, as their optima are not proved", &own, &polished, unproved)
	if len(polished.all) < unproved || polished.mean() > 0.5 {
		t.Error("most optima are not proved, or the mean gap is above 0.5%")
	}
}

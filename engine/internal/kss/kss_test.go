package kss

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

var seeds = flag.Uint64("seeds", 120, "random instances per family")

func describe(s summary, e timeline.PhaseEnd, edges []timeline.Edge) string {
	core := nobody
	if e.Core != nil {
		core = *e.Core
	}
	return fmt.Sprintln("phase", e.Phase, e.Outcome, "time", e.Time, "dual", e.Dual, "bound", e.Bound, "cost", e.Cost, "root edge", e.Edge,
		"core", core, "penalty", s.penalty, "bought", s.bought, "cores", s.cores, "absorbed", s.absorbed, "edges", edges)
}

// agree compares each phase of Solve with that phase run from scratch.
func agree(t *testing.T, name string, p *reduced.Problem, patience int) {
	t.Helper()
	r, err := solve(t.Context(), p, patience)
	if err != nil {
		t.Fatal(err)
	}
	outline := r.Outline()
	for i, s := range r.phases {
		edges := r.forest[s.forest:]
		if i+1 < len(r.phases) {
			edges = r.forest[s.forest:r.phases[i+1].forest]
		}
		ph := r.restart(i + 1)
		plain, plainEdges := ph.run()
		if got, want := describe(s, outline[i], edges), describe(plain, plain.end(p, i+1, ph.dualValue()), plainEdges); got != want {
			t.Fatalf("%s:\n got %swant %s", name, got, want)
		}
	}
}

// agreeEveryWay also doubles the penalties, and takes the root away.
func agreeEveryWay(t *testing.T, in *instance.Instance) {
	t.Helper()
	for i, root := range []string{in.Root, ""} {
		in.Root = root
		p, err := reduced.New(in)
		if err != nil {
			t.Fatal(err)
		}
		name := fmt.Sprintf("%s with root %q", in.Name, root)
		// Chains this short are sorted only with no patience at all.
		agree(t, name, p, []int{8, -1}[i])
		agree(t, name+", doubled", p.Doubled(), []int{-1, 8}[i])
	}
}

func TestFamiliesAgreeWithThePlainPhase(t *testing.T) {
	for _, family := range testkit.Families {
		t.Run(family.Name, func(t *testing.T) {
			for seed := range *seeds {
				agreeEveryWay(t, family.Draw(seed, 1+int(seed%40)))
			}
			for seed := range *seeds / 40 {
				agreeEveryWay(t, family.Draw(seed, 150+int(seed%4)*50))
			}
		})
	}
}

func pick(r *rand.Rand, from ...int) int { return from[r.IntN(len(from))] }

// tiedGrid draws a grid with holes and amounts so small that most events
// coincide. Its few large prizes swallow many small ones before they meet.
func tiedGrid(r *rand.Rand, hubs int) *instance.Instance {
	width, n := 2+r.IntN(14), 20+r.IntN(230)
	cheap, large, dearest, priced := pick(r, 2, 3, 5, 12), pick(r, 2, 6, 20), pick(r, 1, 2, 2, 3, 9), r.IntN(4) == 0
	in, at := &instance.Instance{Root: "0"}, r.Perm(n+hubs)
	in.Vertices = make([]instance.Vertex, len(at))
	link := func(u, v int) {
		e := instance.Edge{U: at[u], V: at[v]}
		if priced {
			e.Cost = amount.Int(int64(r.IntN(dearest + 1)))
		}
		in.Edges = append(in.Edges, e)
	}
	for v := range at {
		cost, penalty := 1+r.IntN(dearest), 0
		switch {
		case v >= n:
			cost = pick(r, 3, 20, 60, 200, 1000) + r.IntN(20)
			for range crowd + r.IntN(3*crowd) {
				link(v, r.IntN(len(at)))
			}
		case r.IntN(cheap) > 0:
		case r.IntN(large) > 0:
			cost, penalty = 0, pick(r, 0, 0, 1, 1, 1, 2, 3)
		default:
			cost, penalty = 0, pick(r, 4, 7, 12, 30, 1000)
		}
		in.Vertices[at[v]] = instance.Vertex{ID: fmt.Sprint(v), Cost: amount.Int(int64(cost)), Penalty: amount.Int(int64(penalty))}
		if v < n && v%width > 0 && r.IntN(8) > 0 {
			link(v, v-1)
		}
		if v < n && v >= width && r.IntN(8) > 0 {
			link(v, v-width)
		}
	}
	return in
}

func TestTiedGridsAndHubsAgreeWithThePlainPhase(t *testing.T) {
	for seed := range *seeds * 2 {
		in := tiedGrid(rand.New(rand.NewPCG(seed, 0)), int(seed%2*(1+seed%3)))
		in.Name = fmt.Sprint("seed ", seed)
		agreeEveryWay(t, in)
	}
}

// Crowded hangs so many leaves on each vertex that all are hubs. The leaves are
// too dear to change the tree.
func Crowded(in *instance.Instance) *instance.Instance {
	for v := range len(in.Vertices) {
		for i := range crowd {
			in.Edges = append(in.Edges, instance.Edge{U: v, V: len(in.Vertices)})
			in.Vertices = append(in.Vertices, instance.Vertex{ID: fmt.Sprint("leaf", v, ".", i), Cost: amount.Int(1e9)})
		}
	}
	return in
}

func TestCrowdedFamiliesAgreeWithThePlainPhase(t *testing.T) {
	for _, family := range testkit.Families {
		for seed := range *seeds / 8 {
			agreeEveryWay(t, Crowded(family.Draw(seed, 8+int(seed%30))))
		}
	}
}

func TestGeneratedFamiliesAgreeWithThePlainPhase(t *testing.T) {
	for _, family := range generate.Families() {
		for seed := range *seeds / 100 {
			in, err := generate.New(family.Name, 20*family.DefaultN, seed)
			if err != nil {
				t.Fatal(err)
			}
			agreeEveryWay(t, in)
		}
	}
}

// The lists are checked against slices, as graphs seldom make them long.
func TestTurnsAreOrderedAsTheirLists(t *testing.T) {
	r, l := rand.New(rand.NewPCG(1, 1)), newLists()
	turns, spelt := []turn{{head: 5000}}, [][]int32{{5000}}
	for len(turns) < 600 {
		from := len(turns) - 1 - pick(r, 0, 0, 0, 0, 0, 0, r.IntN(min(len(turns), 9)))
		v := l.vertex(turns[from]) - int32(pick(r, 1, 2, 3, 5, 8, 8, -r.IntN(12)))
		if slices.Contains(spelt[from], v) {
			continue
		}
		kept := slices.DeleteFunc(slices.Clone(spelt[from]), func(u int32) bool { return u < v })
		turns, spelt = append(turns, l.after(turns[from], v)), append(spelt, append(kept, v))
	}
	if longest := slices.MaxFunc(spelt, func(a, b []int32) int { return len(a) - len(b) }); len(longest) < 64 {
		t.Fatalf("the longest list has only %d vertices", len(longest))
	}
	for i, a := range turns {
		for j, b := range turns {
			if got, want := l.compare(a, b), slices.Compare(spelt[i], spelt[j]); got != want {
				t.Fatalf("%v against %v: got %d, want %d", spelt[i], spelt[j], got, want)
			}
		}
	}
}

// A countdown ends once it has been asked so many times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestALongPhaseCanBeCancelled(t *testing.T) {
	const n = 50_000
	in := &instance.Instance{Root: "0", Vertices: []instance.Vertex{{ID: "0"}}}
	for v := 1; v < n; v++ {
		in.Vertices = append(in.Vertices, instance.Vertex{ID: fmt.Sprint(v), Cost: amount.Int(1), Terminal: v == n-1})
		in.Edges = append(in.Edges, instance.Edge{U: v - 1, V: v})
	}
	p, err := reduced.New(in)
	if err != nil {
		t.Fatal(err)
	}
	// The path has two phases, so a solver that looks only between phases finishes.
	if _, err := Solve(&countdown{t.Context(), 5}, p); !errors.Is(err, context.Canceled) {
		t.Errorf("got the error %v, want a cancellation", err)
	}
}

func TestSumOfAgesOutgrowsMachineWords(t *testing.T) {
	got := sumOfAges(&reduced.Problem{Unit: amount.Int(1)}, instant{1 << 50, 1001}, 1<<15, 1<<60)
	if want := amount.Frac(1<<50, 1001).Mul(amount.Int(1 << 15)).Add(amount.Int(1 << 60)); got.Cmp(want) != 0 {
		t.Errorf("got %s, want %s", got, want)
	}
}

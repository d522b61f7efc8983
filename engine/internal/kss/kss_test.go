package kss

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

var seeds = flag.Uint64("seeds", 200, "random instances per family")

func describe(s summary, e timeline.PhaseEnd, edges []timeline.Edge) string {
	core := nobody
	if e.Core != nil {
		core = *e.Core
	}
	return fmt.Sprintln("phase", e.Phase, e.Outcome, "time", e.Time, "dual", e.Dual, "bound", e.Bound, "cost", e.Cost, "root edge", e.Edge,
		"core", core, "penalty", s.penalty, "bought", s.bought, "cores", s.cores, "absorbed", s.absorbed, "edges", edges)
}

// agree compares each phase of Solve with that phase run from scratch.
func agree(t *testing.T, name string, p *reduced.Problem) {
	t.Helper()
	r, err := Solve(t.Context(), p)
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
	for _, root := range []string{in.Root, ""} {
		in.Root = root
		p, err := reduced.New(in)
		if err != nil {
			t.Fatal(err)
		}
		name := fmt.Sprintf("%s with root %q", in.Name, root)
		agree(t, name, p)
		agree(t, name+", doubled", p.Doubled())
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

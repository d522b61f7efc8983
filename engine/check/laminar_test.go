package check

import (
	"math/rand/v2"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/internal/testkit"
)

// randomFamily returns a laminar family that avoids the root, and each set as a
// bit mask. Some sets are empty, repeated or disconnected.
func randomFamily(r *rand.Rand, g *graph, size int) (sets []dualSet, masks []uint) {
	used, nested := g.mark([]int{g.root}), make([]bool, size)
	for i := range size {
		s, mask := dualSet{y: amount.Int(int64(r.IntN(2)))}, uint(0)
		for range r.IntN(3) {
			if v := r.IntN(len(used)); !used[v] {
				s.own, used[v], mask = append(s.own, v), true, mask|1<<v
			}
		}
		for c := range i {
			if !nested[c] && r.IntN(3) == 0 {
				s.children, nested[c], mask = append(s.children, c), true, mask|masks[c]
			}
		}
		sets, masks = append(sets, s), append(masks, mask)
	}
	return sets, masks
}

func mustGraph(t *testing.T, seed uint64, n int) *graph {
	t.Helper()
	in := testkit.Nested.Draw(seed, n)
	return newGraph(in, in.Root)
}

func TestLoadIsTheSumOverNeighbouringSets(t *testing.T) {
	for seed := range uint64(200) {
		g := mustGraph(t, seed, 30)
		sets, masks := randomFamily(rand.New(rand.NewPCG(seed, 1)), g, 60)
		f, err := g.newForest(sets)
		if err != nil {
			t.Fatal(err)
		}
		for v, adjacent := range g.adjacent {
			var around uint
			for _, u := range adjacent {
				around |= 1 << u
			}
			var want amount.Amount
			for i, mask := range masks {
				if mask&around != 0 && mask>>v&1 == 0 {
					want = want.Add(sets[i].y)
				}
			}
			if got := f.load(v, adjacent); !equal(got, want) {
				t.Fatalf("seed %d: the load on %s is %s, want %s", seed, g.name(v), got, want)
			}
		}
	}
}

func TestPenaltyCheckDecidesAllSubsets(t *testing.T) {
	verdicts := map[bool]int{}
	for seed := range uint64(500) {
		g := mustGraph(t, seed, 7)
		sets, masks := randomFamily(rand.New(rand.NewPCG(seed, 2)), g, 4)
		feasible := true
		for subset := range uint(1) << len(g.vertices) {
			var slack amount.Amount
			for v, x := range g.vertices {
				slack = slack.Add(times(int(subset>>v&1), x.ReducedPenalty))
			}
			for i, mask := range masks {
				if mask&^subset == 0 {
					slack = slack.Sub(sets[i].y)
				}
			}
			feasible = feasible && slack.Sign() >= 0
		}
		if err := g.checkPenalties(sets, func(int) bool { return true }); (err == nil) != feasible {
			t.Fatalf("seed %d: feasible is %t, but the check says %v", seed, feasible, err)
		}
		verdicts[feasible]++
	}
	if min(verdicts[true], verdicts[false]) < 50 {
		t.Errorf("the verdicts are one-sided: %v", verdicts)
	}
}

package partial

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/internal/subtree"
)

func TestMultipliersAreShortDecimals(t *testing.T) {
	for multiplier, want := range map[Multiplier]string{0: "1", 1: "1.01", 899: "9.99", 900: "10", -1: "0.999", -900: "0.1", -1750: "0.015", 2850: "2500"} {
		if got := multiplier.Lambda().String(); got != want {
			t.Errorf("multiplier %d is %s, want %s", multiplier, got, want)
		}
	}
	for low := Multiplier(-1000); low < 1000; low += 37 {
		for high := low; high < low+2000; high++ {
			middle, ok := Between(low, high)
			if ok != (high-low > 1) || ok && 4*min(middle-low, high-middle) < high-low {
				t.Fatalf("between %d and %d: %d, %t", low, high, middle, ok)
			}
		}
	}
}

// mostProfit is the textbook table: for each budget, the best subtree through the root.
func mostProfit(p *Problem, children [][]int, v int, table []int64) []int64 {
	w := p.worth[v]
	with := slices.Repeat([]int64{-unlimited}, len(table))
	for cost := w.cost; cost < int64(len(table)); cost++ {
		with[cost] = table[cost-w.cost] + w.profit
	}
	for _, child := range children[v] {
		for cost, profit := range mostProfit(p, children, child, with) {
			with[cost] = max(with[cost], profit)
		}
	}
	return with
}

func TestFitIsExactOnSmallTreesAndCloseOnLargeOnes(t *testing.T) {
	for n, slack := range map[int]int64{5: 0, 60: 0, 1200: 2} { // in thousandths
		r := rand.New(rand.NewPCG(1, uint64(n)))
		in, children := &instance.Instance{Root: "0", Vertices: []instance.Vertex{{ID: "0"}}}, make([][]int, n)
		for v := 1; v < n; v++ {
			parent := r.IntN(v)
			in.Vertices = append(in.Vertices, instance.Vertex{ID: fmt.Sprint(v), Cost: amount.Int(r.Int64N(9)), Penalty: amount.Int(r.Int64N(99))})
			in.Edges, children[parent] = append(in.Edges, instance.Edge{U: parent, V: v}), append(children[parent], v)
		}
		p, err := New(in)
		if err != nil {
			t.Fatal(err)
		}
		tree, table := subtree.Orient(n, 0, p.Edges), mostProfit(p, children, 0, make([]int64, 3*n))
		for budget := 0; budget < len(table); budget += 1 + n/4 {
			c := p.Combiner(t.Context(), Limit{true, amount.Int(int64(budget))}, 1)
			if _, got := c.fitter.fit(tree); got.cost > int64(budget) || 1000*got.profit < (1000-slack)*table[budget] {
				t.Errorf("n = %d, budget %d: got %+v, want the profit %d", n, budget, got, table[budget])
			}
			c = p.Combiner(t.Context(), Limit{false, amount.Int(table[budget])}, 1)
			if _, got := c.fitter.fit(tree); got.profit < table[budget] || 1000*got.cost > (1000+slack)*int64(budget) {
				t.Errorf("n = %d, quota %d: got %+v, want the cost %d", n, table[budget], got, budget)
			}
		}
	}
}

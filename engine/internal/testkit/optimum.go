package testkit

import (
	"math/bits"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// Optimum tries every vertex set of an instance, so it suits up to about
// 16 vertices. It returns false if no tree holds all the terminals.
func Optimum(in *instance.Instance) (best amount.Amount, feasible bool) {
	edges := slices.SortedFunc(slices.Values(in.Edges), func(a, b instance.Edge) int { return a.Cost.Cmp(b.Cost) })
	var required uint
	for v, x := range in.Vertices {
		if x.Terminal || x.ID == in.Root {
			required |= 1 << v
		}
	}
	for set := range uint(1) << len(in.Vertices) {
		if set&required != required || set == 0 {
			continue
		}
		value, connected := spanningCost(set, edges)
		if !connected {
			continue
		}
		for v, x := range in.Vertices {
			if set>>v&1 == 1 {
				value = value.Add(x.Cost)
			} else {
				value = value.Add(x.Penalty)
			}
		}
		if !feasible || value.Cmp(best) < 0 {
			best, feasible = value, true
		}
	}
	return best, feasible
}

// spanningCost is Kruskal's algorithm on a vertex set, given edges by price.
func spanningCost(set uint, edges []instance.Edge) (cost amount.Amount, connected bool) {
	var above [bits.UintSize]int8 // one more than the parent, or 0
	find := func(v int) int {
		for above[v] > 0 {
			v = int(above[v]) - 1
		}
		return v
	}
	taken := make([]int, 0, bits.UintSize)
	for i, e := range edges {
		if u, v := find(e.U), find(e.V); set>>e.U&1 == 1 && set>>e.V&1 == 1 && u != v {
			above[u], taken = int8(v+1), append(taken, i)
		}
	}
	if len(taken) != bits.OnesCount(set)-1 {
		return cost, false
	}
	for _, i := range taken {
		cost = cost.Add(edges[i].Cost)
	}
	return cost, true
}

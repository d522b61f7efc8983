package graph

import (
	"math/big"

	"moatviz/engine/amount"
)

// Equal reports whether a = b.
func Equal(a, b amount.Amount) bool { return a.Cmp(b) == 0 }

// Times returns n·a.
func Times(n int, a amount.Amount) amount.Amount { return amount.Int(int64(n)).Mul(a) }

// RoundDown rounds the reduced amounts down to multiples of unit, and reports whether
// any changed. That only tightens (1) and (2), so
// a dual that is feasible afterwards is feasible for the typed numbers.
func (g *Graph) RoundDown(unit amount.Amount) (changed bool) {
	for v := range g.Vertices {
		for _, a := range []*amount.Amount{&g.Vertices[v].ReducedCost, &g.Vertices[v].ReducedPenalty} {
			if q := a.Quo(unit).Rat(); !q.IsInt() {
				*a = amount.FromRat(q.SetInt(new(big.Int).Quo(q.Num(), q.Denom()))).Mul(unit)
				changed = true
			}
		}
	}
	return changed
}

// Half is 1/2.
var Half = amount.Frac(1, 2)

// ThreeHalves is the factor in (⋆).
var ThreeHalves = amount.Frac(3, 2)

// RoundingAllowance is the most that a solver may have rounded away: less than a
// 2⁵⁶th of all the amounts, at each vertex.
func (g *Graph) RoundingAllowance() amount.Amount {
	var total amount.Amount
	for _, v := range g.Vertices {
		total = total.Add(v.Cost).Add(v.Penalty)
	}
	return total.Mul(amount.Frac(int64(len(g.Vertices)), 1<<56))
}

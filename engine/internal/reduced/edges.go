package reduced

import (
	"cmp"
	"slices"
)

// PricedByCost returns the indices of Priced by rising reduced cost, and among equals in input order.
func (p *Problem) PricedByCost() []int {
	cost, order := p.Cost[len(p.Instance.Vertices):], make([]int, len(p.Priced))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(cost[a], cost[b]), a-b) })
	return order
}

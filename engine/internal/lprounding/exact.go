package lprounding

import (
	"context"
	"math/big"
	"slices"
)

// A basis has one column for each row, and the inverse of their matrix in exact
// arithmetic. All its numbers are integers over one denominator, the determinant, so
// that a pivot divides exactly and needs no greatest common divisors.
type basis struct {
	lp          *program
	columns     []int
	inverse     [][]*big.Int
	values      []*big.Int // of the columns
	denominator *big.Int   // positive
}

// slackBasis is y = 0, which is always feasible.
func (lp *program) slackBasis() *basis {
	b := &basis{lp: lp, denominator: big.NewInt(1)}
	for row, most := range lp.capacity {
		unit := zeros(len(lp.capacity))
		unit[row].SetInt64(1)
		b.columns, b.inverse, b.values = append(b.columns, row), append(b.inverse, unit), append(b.values, big.NewInt(most))
	}
	return b
}

// exactBasis returns the basis with these columns if that is exactly feasible, and else the slack basis.
func (lp *program) exactBasis(columns []int) *basis {
	b := lp.slackBasis()
	for _, column := range columns {
		if lp.isSlack(column) {
			continue
		}
		direction := b.direction(column)
		for i, current := range b.columns {
			if direction[i].Sign() != 0 && !slices.Contains(columns, current) {
				b.pivot(i, column, direction)
				break
			}
		}
	}
	if slices.ContainsFunc(b.values, func(value *big.Int) bool { return value.Sign() < 0 }) {
		return lp.slackBasis()
	}
	return b
}

// optimise pivots until no column gains more than its price, and no cut at all is
// missing. Then the prices are feasible for the LP and have the value of y, which
// proves both optimal. Bland's rule, always the first column, cannot cycle.
func (b *basis) optimise(ctx context.Context) error {
	for ctx.Err() == nil {
		prices := b.prices()
		entering := b.firstGainingColumn(prices)
		if entering == none {
			if !b.lp.addCuts(prices, b.denominator) {
				return nil
			}
			continue
		}
		direction := b.direction(entering)
		b.pivot(b.firstToReachZero(direction), entering, direction)
	}
	return ctx.Err()
}

func (b *basis) firstGainingColumn(prices []*big.Int) int {
	var price big.Int
	for j, column := range b.lp.columns {
		price.SetInt64(0)
		for _, row := range column.rows {
			price.Add(&price, prices[row])
		}
		if price.Sign() < 0 || !b.lp.isSlack(j) && price.Cmp(b.denominator) < 0 {
			return j
		}
	}
	return none
}

// firstToReachZero is the ratio test. Some value falls, since every terminal can reach the root.
func (b *basis) firstToReachZero(direction []*big.Int) int {
	first := none
	var left, right big.Int
	for i, rate := range direction {
		if rate.Sign() <= 0 {
			continue
		}
		if first != none {
			order := left.Mul(b.values[i], direction[first]).Cmp(right.Mul(b.values[first], rate))
			if order > 0 || order == 0 && b.columns[i] > b.columns[first] {
				continue
			}
		}
		first = i
	}
	return first
}

// prices returns the price of each row: x for a vertex, and z for a prize.
func (b *basis) prices() []*big.Int {
	prices := zeros(len(b.columns))
	for i, column := range b.columns {
		if !b.lp.isSlack(column) {
			for row, entry := range b.inverse[i] {
				prices[row].Add(prices[row], entry)
			}
		}
	}
	return prices
}

// direction says how fast each value falls as a column enters.
func (b *basis) direction(column int) []*big.Int {
	direction := zeros(len(b.columns))
	for i, inverse := range b.inverse {
		for _, row := range b.lp.columns[column].rows {
			direction[i].Add(direction[i], inverse[row])
		}
	}
	return direction
}

// pivot puts a column in the place of the one at an index.
func (b *basis) pivot(index, column int, direction []*big.Int) {
	pivot := new(big.Int).Abs(direction[index])
	if direction[index].Sign() < 0 {
		b.values[index].Neg(b.values[index])
		for _, entry := range b.inverse[index] {
			entry.Neg(entry)
		}
	}
	var product big.Int
	eliminate := func(entry, rate, pivotRowEntry *big.Int) {
		if entry.Sign() != 0 || pivotRowEntry.Sign() != 0 {
			entry.Mul(entry, pivot).Sub(entry, product.Mul(rate, pivotRowEntry)).Quo(entry, b.denominator)
		}
	}
	for i, rate := range direction {
		if i == index || rate.Sign() == 0 && pivot.Cmp(b.denominator) == 0 {
			continue
		}
		eliminate(b.values[i], rate, b.values[index])
		for row, entry := range b.inverse[i] {
			eliminate(entry, rate, b.inverse[index][row])
		}
	}
	b.columns[index], b.denominator = column, pivot
}

func zeros(n int) []*big.Int {
	numbers, pointers := make([]big.Int, n), make([]*big.Int, n)
	for i := range numbers {
		pointers[i] = &numbers[i]
	}
	return pointers
}

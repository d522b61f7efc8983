package partial

import (
	"math/big"

	"moatviz/engine/amount"
)

// A Rung is a multiplier with three significant digits, which keeps λ easy to read
// and the scaled amounts short. Rung 0 is 1, rung 1 is 1.01, and rung 900 is 10.
type Rung int

const decade = 900

// Lambda returns the multiplier, as a decimal.
func (r Rung) Lambda() amount.Amount {
	digits := (r%decade + decade) % decade
	lambda, factor := amount.Int(100+int64(digits)), amount.Int(10)
	exponent := int(r-digits)/decade - 2
	if exponent < 0 {
		factor, exponent = tenth, -exponent
	}
	for range exponent {
		lambda = lambda.Mul(factor)
	}
	return lambda
}

// A quotient would be written as a fraction, and make one of every product.
var tenth, _ = amount.Parse("0.1")

// Between returns a round rung in the middle half of an interval, or false if none lies inside.
func Between(low, high Rung) (Rung, bool) {
	middle := low + (high-low)/2
	for _, round := range []Rung{decade, 100, 50, 10, 5} {
		near := middle + round/2
		if near -= (near%round + round) % round; 4*(near-low) >= high-low && 4*(high-near) >= high-low {
			middle = near
			break
		}
	}
	return middle, low < middle && middle < high
}

// Ladder returns the range in which λ can matter. Below it all the profit, doubled,
// pays for nothing; above it any profit pays for everything.
func (p *Problem) Ladder() (low, high Rung) {
	var costs, leastCost, leastProfit amount.Amount
	lower := func(least *amount.Amount, a amount.Amount) {
		if !a.IsZero() && (least.IsZero() || a.Cmp(*least) < 0) {
			*least = a
		}
	}
	for v := range p.N() {
		costs = costs.Add(p.Vertex(v).Cost)
		lower(&leastCost, p.Vertex(v).Cost)
	}
	for _, v := range p.Typed.Vertices {
		lower(&leastProfit, v.Penalty)
	}
	if costs.IsZero() || p.Total.IsZero() {
		return -decade, decade
	}
	return (magnitude(leastCost.Quo(p.Total)) - 2) * decade, (magnitude(costs.Quo(leastProfit)) + 2) * decade
}

// magnitude is within 1 of the common logarithm.
func magnitude(a amount.Amount) Rung {
	digits := func(n *big.Int) Rung { return Rung(len(n.String())) }
	return digits(a.Rat().Num()) - digits(a.Rat().Denom())
}

package partial

import (
	"math/big"

	"moatviz/engine/amount"
)

// A Multiplier numbers the values of λ that have three significant digits, which are
// easy to read and keep the scaled amounts short. Number 0 is λ = 1, number 1 is
// 1.01, and number 900 is 10.
type Multiplier int

const decade = 900

// Lambda returns the multiplier, as a decimal.
func (m Multiplier) Lambda() amount.Amount {
	digits := (m%decade + decade) % decade
	lambda, factor := amount.Int(100+int64(digits)), amount.Int(10)
	exponent := int(m-digits)/decade - 2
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

// Between returns a round multiplier in the middle half of an interval, or false if none lies inside.
func Between(low, high Multiplier) (Multiplier, bool) {
	middle := low + (high-low)/2
	for _, round := range []Multiplier{decade, 100, 50, 10, 5} {
		near := middle + round/2
		near -= (near%round + round) % round
		if 4*(near-low) >= high-low && 4*(high-near) >= high-low {
			middle = near
			break
		}
	}
	return middle, low < middle && middle < high
}

// MultiplierRange returns the range in which λ can matter. Below it, twice all
// the profit pays for no vertex. Above it, any profit pays for all the vertices.
func (p *Problem) MultiplierRange() (low, high Multiplier) {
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
func magnitude(a amount.Amount) Multiplier {
	digits := func(n *big.Int) Multiplier { return Multiplier(len(n.String())) }
	return digits(a.Rat().Num()) - digits(a.Rat().Denom())
}

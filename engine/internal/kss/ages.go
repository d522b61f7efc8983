package kss

import (
	"math/bits"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// A tally is a changing collection of components, kept as a Fenwick tree over
// all the penalties that may come up.
type tally struct {
	penalties []int64 // ascending and finite
	nodes     []struct{ count, sum int64 }
	size      int64
}

func newTally(penalties []int64) *tally {
	slices.Sort(penalties)
	t := &tally{penalties: slices.DeleteFunc(slices.Compact(penalties), func(p int64) bool { return p == reduced.Infinite })}
	t.nodes = make([]struct{ count, sum int64 }, len(t.penalties)+1)
	return t
}

// add enters a component with the sign +1, and takes it out with −1.
func (t *tally) add(penalty, sign int64) {
	t.size += sign
	i, _ := slices.BinarySearch(t.penalties, penalty)
	for i++; i < len(t.nodes); i += i & -i {
		t.nodes[i].count += sign
		t.nodes[i].sum += sign * penalty
	}
}

// ages is Σ min(τ, π̄(C)).
func (t *tally) ages(p *reduced.Problem, tau instant) amount.Amount {
	var stopped, spent int64
	i, _ := slices.BinarySearch(t.penalties, tau.num/tau.den+1)
	for ; i > 0; i -= i & -i {
		stopped, spent = stopped+t.nodes[i].count, spent+t.nodes[i].sum
	}
	return sumOfAges(p, tau, t.size-stopped, spent)
}

// sumOfAges is active·τ + spent.
func sumOfAges(p *reduced.Problem, tau instant, active, spent int64) amount.Amount {
	if bits.Len64(uint64(tau.num))+bits.Len64(uint64(active)) < 63 && bits.Len64(uint64(spent))+bits.Len64(uint64(tau.den)) < 63 {
		return p.Amount(tau.num*active+spent*tau.den, tau.den)
	}
	return amount.Frac(tau.num, tau.den).Mul(amount.Int(active)).Add(amount.Int(spent)).Mul(p.Unit)
}

// Ages returns, for each phase, the sum of the ages of the components whose lead
// counts. With the final tree's vertices, that is Σ ȳ.
func (r *Run) Ages(counts func(lead int) bool) []amount.Amount {
	all := make([]int64, 0, len(r.components)+len(r.phases))
	for _, c := range r.components {
		all = append(all, c.Penalty)
	}
	for _, s := range r.phases {
		all = append(all, s.penalty)
	}
	t, penaltyOf := newTally(all), make([]int64, r.p.N())
	enter := func(lead int, penalty, sign int64) {
		if penaltyOf[lead] = penalty; penalty > 0 && counts(lead) {
			t.add(penalty, sign)
		}
	}
	for _, c := range r.components {
		enter(c.Lead, c.Penalty, +1)
	}
	sums := make([]amount.Amount, len(r.phases))
	for i, s := range r.phases {
		sums[i] = t.ages(r.p, s.tau)
		for _, leads := range [][]int{s.cores, s.absorbed} {
			for _, lead := range leads {
				enter(lead, penaltyOf[lead], -1)
			}
		}
		if s.outcome == timeline.NewComponent {
			enter(s.lead, s.penalty, +1)
		}
	}
	return sums
}

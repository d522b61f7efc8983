package check

import (
	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// A ledger has the age of each phase's components, from which Σ ȳ follows once the tree is known.
type ledger [][]timeline.Term

func (l *ledger) note(components []timeline.Component, tau amount.Amount) {
	ages := make([]timeline.Term, len(components))
	for i, c := range components {
		ages[i] = timeline.Term{Core: c.Core, Age: tau}
		if !c.Terminal && c.Penalty.Cmp(tau) < 0 {
			ages[i].Age = c.Penalty
		}
	}
	*l = append(*l, ages)
}

// bestKept returns the first phase with the largest Σ ȳ, and that sum.
func (l *ledger) bestKept(tree []int) (best int, most amount.Amount) {
	for i, ages := range *l {
		var kept amount.Amount
		for _, term := range ages {
			if contains(tree, term.Core) {
				kept = kept.Add(term.Age)
			}
		}
		if best == 0 || kept.Cmp(most) > 0 {
			best, most = i+1, kept
		}
	}
	return best, most
}

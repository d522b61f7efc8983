package check

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// A ledger has what Section 3.3 reasons about. It is read only once the events
// that it was filled from have been verified.
type ledger struct {
	entries []*entry
	// alive has the entries of the current phase, by lead.
	alive map[int]*entry
	calls map[int]*entry
	times []amount.Amount
}

// An entry is a component, which exists in the phases from first to last.
type entry struct {
	lead, size  int
	penalty     amount.Amount
	terminal    bool
	first, last int
	// charge is Φ, if FST ran on the component; that is always in its last phase.
	charge *amount.Amount
}

func (e *entry) existsIn(phase int) bool  { return e.first <= phase && phase <= e.last }
func (e *entry) chargedIn(phase int) bool { return phase == e.last }

// upTo is min(π̄(C), limit).
func (e *entry) upTo(limit amount.Amount) amount.Amount {
	if e.terminal || limit.Cmp(e.penalty) < 0 {
		return limit
	}
	return e.penalty
}

func (l *ledger) note(event timeline.Event) {
	if l == nil {
		return
	}
	switch event := event.(type) {
	case *timeline.PhaseStart:
		phase, before := len(l.times)+1, l.alive
		l.alive, l.calls = map[int]*entry{}, map[int]*entry{}
		for _, c := range event.Components {
			e := before[c.Core]
			if e == nil || e.size != len(c.Vertices) {
				e = &entry{lead: c.Core, size: len(c.Vertices), penalty: c.Penalty, terminal: c.Terminal, first: phase}
				l.entries = append(l.entries, e)
			}
			e.last, l.alive[c.Core] = phase, e
		}
	case *timeline.FSTCall:
		if l.calls != nil {
			l.calls[event.Call] = l.alive[event.Core]
		}
	case *timeline.FSTReturn:
		if e := l.calls[event.Call]; e != nil {
			e.charge = new(event.Charge)
		}
	case *timeline.PhaseEnd:
		l.times = append(l.times, event.Time)
	}
}

// keep drops the components that are not in the final tree.
func (l *ledger) keep(tree []int) {
	l.entries = slices.DeleteFunc(l.entries, func(e *entry) bool { return !contains(tree, e.lead) })
}

// sumUpTo is β(phase) for a bucket's b, and Σ ȳ for the phase's own time.
func (l *ledger) sumUpTo(phase int, limit amount.Amount) (sum amount.Amount) {
	for _, e := range l.entries {
		if e.existsIn(phase) {
			sum = sum.Add(e.upTo(limit))
		}
	}
	return sum
}

func (l *ledger) kept(phase int) amount.Amount { return l.sumUpTo(phase, l.times[phase-1]) }

func (l *ledger) bestKept() (best int, most amount.Amount) {
	for i := range l.times {
		if kept := l.kept(i + 1); best == 0 || kept.Cmp(most) > 0 {
			best, most = i+1, kept
		}
	}
	return best, most
}

// checkAnalysis verifies Lemmas 3.7 and 3.8, (⋄) and Theorem 3.9 on a graph of n
// vertices whose tree has the given reduced cost. A bucket's member counts in the
// phases that counts says: the paper has it count while it exists, which is false.
func (l *ledger) checkAnalysis(n int, cost amount.Amount, counts func(*entry, int) bool) error {
	var largest amount.Amount
	for _, e := range l.entries {
		if e.charge != nil && e.charge.Cmp(largest) > 0 {
			largest = *e.charge
		}
	}
	buckets := max(1, bits.Len(uint(n-1)))
	rest := slices.DeleteFunc(slices.Clone(l.entries), func(e *entry) bool { return e.charge == nil })
	floor := largest
	for j := 1; j < buckets; j++ {
		floor = floor.Mul(half)
		var members []*entry
		rest = slices.DeleteFunc(rest, func(e *entry) bool {
			if e.charge.Cmp(floor) <= 0 {
				return false
			}
			members = append(members, e)
			return true
		})
		if err := l.checkBucket(members, floor.Quo(amount.Int(7)), counts); err != nil {
			return fmt.Errorf("bucket %d: %w", j, err)
		}
	}
	if small := totalCharge(rest); small.Cmp(times(4, largest)) > 0 {
		return fmt.Errorf("the last bucket's charges come to %s, above 4·Φmax = %s", small, times(4, largest))
	}
	if _, best := l.bestKept(); cost.Cmp(times(28*(buckets+1), best)) > 0 {
		return fmt.Errorf("in Theorem 3.9, the tree's reduced cost %s is above %d·%s", cost, 28*(buckets+1), best)
	}
	return nil
}

func totalCharge(entries []*entry) (sum amount.Amount) {
	for _, e := range entries {
		sum = sum.Add(*e.charge)
	}
	return sum
}

func (l *ledger) checkBucket(members []*entry, b amount.Amount, counts func(*entry, int) bool) error {
	if len(members) == 0 {
		return nil
	}
	k, drop := make([]int, len(l.times)+1), make([]amount.Amount, len(l.times)+1)
	for _, e := range members {
		for i := e.first; i <= e.last; i++ {
			if counts(e, i) {
				k[i]++
			}
		}
	}
	for _, e := range l.entries {
		drop[e.first-1], drop[e.last] = drop[e.first-1].Sub(e.upTo(b)), drop[e.last].Add(e.upTo(b))
	}
	t := slices.IndexFunc(k, func(count int) bool { return count > 0 })
	var faults []error
	kept := l.kept(t)
	if potential := l.sumUpTo(t, b); potential.Cmp(kept) > 0 {
		faults = append(faults, fmt.Errorf("in Lemma 3.7, β = %s is above Σ ȳ = %s in phase %d", potential, kept, t))
	}
	for i := 1; i < len(l.times); i++ {
		if due := times(k[i], b).Mul(half); drop[i].Cmp(due) < 0 {
			faults = append(faults, fmt.Errorf("in Lemma 3.8, β falls by %s in phase %d, less than %s", drop[i], i, due))
		}
	}
	if total := totalCharge(members); total.Cmp(times(28, kept)) > 0 {
		faults = append(faults, fmt.Errorf("in (⋄), the charges %s are above 28·%s", total, kept))
	}
	return errors.Join(faults...)
}

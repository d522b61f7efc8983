package check

import (
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// replayKSS verifies every event after the header.
func (r *reader) replayKSS() error {
	owned := r.cheap()
	var ages ledger
	var best *timeline.PhaseEnd
	for r.phase = 1; ; r.phase++ {
		rootTree, components := r.components(owned)
		p := &phase{moats: newMoats(r.graph, components), events: r, rootTree: rootTree, components: components, owned: owned}
		end, err := p.replay()
		if err != nil {
			return err
		}
		if best == nil || end.Dual.Cmp(best.Dual) > 0 {
			best = end
		}
		if r.algorithm == lmp {
			ages.note(components, end.Time)
		}
		if end.Outcome != timeline.Exhausted {
			continue
		}
		r.phase = 0
		want := &timeline.Result{LowerBound: best.Bound, BestPhase: best.Phase}
		if r.algorithm == lmp {
			want.LMP = &timeline.LMP{Last: end.Dual}
			want.BestPhase, want.LMP.Kept = ages.bestKept(rootTree)
			want.LowerBound = r.base.Add(want.LMP.Kept.Add(end.Dual).Mul(half))
		}
		return r.readResult(rootTree, want)
	}
}

// A phase verifies the events from one phase_start to its phase_end.
type phase struct {
	*moats
	events     *reader
	rootTree   []int
	components []timeline.Component
	// owned marks the cheap and the bought vertices. The phase adds its own.
	owned []bool
}

func (p *phase) replay() (*timeline.PhaseEnd, error) {
	if _, err := p.events.readStart(p.rootTree, p.components); err != nil {
		return nil, err
	}
	last, err := p.readGrowth()
	if err != nil {
		return nil, err
	}
	want := &timeline.PhaseEnd{Phase: p.events.phase, Time: p.now, Dual: p.dual, Bound: p.base.Add(p.dual), Outcome: timeline.Exhausted}
	if p.events.algorithm == lmp {
		want.Bound = p.base.Add(p.dual.Mul(half))
	}
	rule := "no moat is active"
	if last != nil {
		rule = "the phase tree is complete"
		if want.Cost, err = p.readTree(last.Vertex); err != nil {
			return nil, err
		}
	}
	got, err := read[*timeline.PhaseEnd](p.events, rule)
	if err != nil {
		return nil, err
	}
	switch {
	case last == nil:
		if lost := p.lostPenalty(); !equal(got.Dual, lost) {
			return nil, p.events.errorf("the last phase's dual is %s, but the reduced penalty lost is %s", got.Dual, lost)
		}
	case last.Root:
		if e := got.Edge; e == nil || e[0] != last.Vertex || !p.hasEdge(*e) || !contains(p.rootTree, e[1]) {
			return nil, p.events.errorf("edge should lead from %s to the root's tree", p.name(last.Vertex))
		}
		want.Outcome, want.Edge = timeline.JoinedRoot, got.Edge
	default:
		merged := p.component(last.Vertex, p.owned, p.mark(nil))
		want.Outcome, want.Core = timeline.NewComponent, &merged.Core
	}
	if err := p.checkDual(got.Dual); err != nil {
		return nil, err
	}
	return want, p.events.compare(got, want, rule)
}

func (p *phase) lostPenalty() (lost amount.Amount) {
	for v, x := range p.vertices {
		if !contains(p.rootTree, v) {
			lost = lost.Add(x.ReducedPenalty)
		}
	}
	return lost
}

// checkDual verifies the finished dual from the sets and their y alone, and so
// does not rely on the ages and contacts that scheduled the events.
func (p *phase) checkDual(claimed amount.Amount) error {
	sets := make([]dualSet, len(p.sets))
	for i, s := range p.sets {
		sets[i] = dualSet{own: s.own, children: numbers(s.children), y: p.y(s)}
	}
	total, err := p.checkLaminarDual(sets)
	if err != nil {
		return p.events.errorf("%w", err)
	}
	if !equal(claimed, total) {
		return p.events.errorf("dual is %s, but the sets have y = %s in all", claimed, total)
	}
	for _, initial := range p.sets[:len(p.components)] {
		var sum amount.Amount
		for _, s := range initial.core.sets {
			sum = sum.Add(sets[s.number].y)
		}
		if age := p.age(initial.core); !equal(age, sum) {
			return p.events.errorf("the core %s has the age %s, but its sets have y = %s in all", p.name(initial.core.Core), age, sum)
		}
	}
	return nil
}

func (p *phase) touchesRootTree(v int) bool {
	return slices.ContainsFunc(p.adjacent[v], func(u int) bool { return contains(p.rootTree, u) })
}

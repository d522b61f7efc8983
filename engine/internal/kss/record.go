package kss

import (
	"cmp"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// A recorder writes a phase's timeline. On a nil recorder every method returns
// at once, so a plain solve builds no event.
type recorder struct {
	*FromScratch
	number int // the phase's, from 1
	events []timeline.Event
	calls  int
	stack  []frame
}

// A frame is an open call. Its core is the one that pays, which for CVtx is the
// core of the FST call above it.
type frame struct {
	call, core int
	charged    amount.Amount // by this call and the CVtx calls below it
}

func (r *recorder) emit(e timeline.Event) { r.events = append(r.events, e) }

// list copies xs into a slice that is never nil, so that JSON shows [].
func list[T any](xs []T) []T { return append([]T{}, xs...) }

func (r *recorder) tops(cores []int) []int {
	sets := make([]int, len(cores))
	for i, c := range cores {
		sets[i] = r.cores[c].top
	}
	slices.Sort(sets)
	return sets
}

func (r *recorder) phaseStart(forest []timeline.Edge) {
	components := make([]reduced.Component, len(r.cores))
	for i, c := range r.cores {
		components[i] = c.Component
	}
	r.emit(r.p.PhaseStart(r.number, r.root, components, forest))
}

func (r *recorder) grow(from Time) {
	if r == nil {
		return
	}
	r.emit(&timeline.Grow{From: r.amount(from), To: r.amount(r.tau), Active: r.active, Dual: r.dualValue()})
}

func (r *recorder) deactivate(cores []int) {
	if r == nil {
		return
	}
	r.emit(&timeline.Deactivate{Time: r.amount(r.tau), Sets: r.tops(cores)})
}

func (r *recorder) tight(v int, star, root bool) {
	if r == nil {
		return
	}
	e := &timeline.Tight{Time: r.amount(r.tau), Vertex: v, Sets: r.tops(r.MoatsAround(v)), Star: star, Root: root}
	e.Threshold = amount.Frac(r.threshold.Num, r.threshold.Den).Mul(amount.Frac(r.tau.Num, r.tau.Den)).Mul(r.p.Unit)
	for _, l := range r.vertices[v].loaders {
		term := timeline.Term{Core: r.cores[l.core].Lead, Age: r.amount(r.age(l.core)), Load: r.amount(r.load(v, l))}
		e.Terms, e.Ages = append(e.Terms, term), e.Ages.Add(term.Age)
	}
	slices.SortFunc(e.Terms, func(a, b timeline.Term) int { return cmp.Compare(a.Core, b.Core) })
	r.emit(e)
}

func (r *recorder) merge(c int, reaches []int) {
	if r == nil {
		return
	}
	top := r.cores[c].top
	reaches = list(reaches)
	slices.Sort(reaches)
	r.emit(&timeline.Merge{Set: top, Vertex: r.sets[top].vertex, Children: list(r.sets[top].children), Reaches: reaches})
	r.emit(&timeline.Core{Set: top, Core: r.cores[c].Lead, Age: r.amount(r.tau)})
}

func (r *recorder) absorb(c int, e timeline.Edge) {
	if r == nil {
		return
	}
	r.emit(&timeline.Absorb{Core: r.cores[c].Lead, Edge: e})
}

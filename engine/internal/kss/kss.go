// Package kss implements Algorithms 1 to 3 of Könemann, Sadeghian and Sanità,
// with the corrections in docs/algorithm.md. It is exact and deterministic.
package kss

import (
	"context"
	"iter"
	"slices"

	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/subtree"
	"moatviz/engine/timeline"
)

// A Run keeps only what each phase bought. That determines the next phase, so
// any phase's events and duals can be derived again without the others'.
// A Run is safe for concurrent use.
type Run struct {
	p          *reduced.Problem
	components []reduced.Component // of the first phase
	// forest spans the components; each phase appends to it.
	forest []timeline.Edge
	phases []summary
}

type summary struct {
	end    timeline.PhaseEnd
	forest int   // the length of Run.forest when the phase began
	bought []int // expensive vertices
	// The leads of the components that the phase tree holds, and only touches.
	cores, absorbed []int
	tau             instant
	penalty         int64 // of the new component, if there is one
}

// Solve is Algorithm 1. There is at most one phase more than there are
// components, and each costs only what it changes of the growth before it.
func Solve(ctx context.Context, p *reduced.Problem) (*Run, error) {
	root, components := p.Components(nil)
	r := &Run{p: p, components: components, forest: p.CheapForest()}
	h := newHistory(p, root, components)
	t := newBuilder(p, h, len(h.cores))
	meter, gone := reduced.NewMeter(ctx, len(components)), 0
	halt := func() error { return meter.At(gone) }
	for {
		v, err := h.grow(halt)
		if err != nil {
			return nil, err
		}
		s := summary{end: timeline.PhaseEnd{Phase: len(r.phases) + 1, Outcome: timeline.Exhausted}, forest: len(r.forest)}
		if v == nobody {
			s.tau = whole(h.lastStop())
			r.phases = append(r.phases, s)
			break
		}
		t.build(v)
		t.settle(&s)
		s.tau = h.tau()
		r.phases, r.forest = append(r.phases, s), append(r.forest, t.edges...)
		h.join(t.cores, t.bought, s.end.Outcome == timeline.JoinedRoot)
		if gone += len(t.cores); s.end.Outcome == timeline.NewComponent {
			gone--
		}
	}
	// Σ y is the sum of all ages.
	for i, dual := range r.Ages(func(int) bool { return true }) {
		s := &r.phases[i]
		s.end.Time, s.end.Dual, s.end.Bound = p.Amount(s.tau.num, s.tau.den), dual, p.Base.Add(dual)
	}
	return r, meter.At(len(components))
}

// Outline returns each phase's last event.
func (r *Run) Outline() []timeline.PhaseEnd {
	ends := make([]timeline.PhaseEnd, len(r.phases))
	for i, s := range r.phases {
		ends[i] = s.end
	}
	return ends
}

// restart sets up a phase, counted from 1, as Solve found it.
func (r *Run) restart(number int) *phase {
	bought := make([]bool, r.p.N())
	for _, s := range r.phases[:number-1] {
		for _, v := range s.bought {
			bought[v] = true
		}
	}
	return newPhase(r.p, number, bought)
}

// Events returns the timeline of one phase, counted from 1.
func (r *Run) Events(number int) []timeline.Event {
	ph := r.restart(number)
	ph.rec = &recorder{phase: ph}
	ph.rec.start(r.forest[:r.phases[number-1].forest])
	ph.run()
	return ph.rec.events
}

// Dual returns the laminar family of one phase, counted from 1, as it ended.
func (r *Run) Dual(number int) []reduced.DualSet {
	ph := r.restart(number)
	ph.grow()
	return ph.dual()
}

// Forest returns edges that span the root's tree and the last phase's components.
func (r *Run) Forest() []timeline.Edge { return r.forest }

// Tree returns the root's tree after the last phase.
func (r *Run) Tree() timeline.Tree {
	var tree timeline.Tree
	held := make([]bool, r.p.N())
	for _, n := range subtree.Orient(r.p.N(), r.p.Root, r.forest) {
		held[n.Vertex], tree.Vertices = true, append(tree.Vertices, n.Vertex)
	}
	slices.Sort(tree.Vertices)
	for _, e := range r.forest {
		if held[e[0]] {
			tree.Edges = append(tree.Edges, e)
		}
	}
	return tree
}

// PhaseTrees yields the vertices of each phase's tree, ascending.
func (r *Run) PhaseTrees() iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		members := make(map[int][]int, len(r.components))
		for _, c := range r.components {
			members[c.Lead] = c.Vertices
		}
		gather := func(vertices, leads []int) []int {
			all := slices.Clone(vertices)
			for _, lead := range leads {
				all = append(all, members[lead]...)
				delete(members, lead)
			}
			return all
		}
		for _, s := range r.phases {
			tree := gather(s.bought, s.cores)
			if s.end.Outcome == timeline.NewComponent {
				members[*s.end.Core] = gather(tree, s.absorbed)
			}
			slices.Sort(tree)
			if !yield(tree) {
				return
			}
		}
	}
}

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
	p *reduced.Problem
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

// Solve is Algorithm 1. A phase takes O((n + m) log² n) time on graphs of
// bounded degree, and there is at most one phase more than there are components.
func Solve(ctx context.Context, p *reduced.Problem) (*Run, error) {
	r := &Run{p: p, forest: p.CheapForest()}
	bought := make([]bool, p.N())
	_, components := p.Components(nil)
	meter := reduced.NewMeter(ctx, len(components))
	for {
		if err := meter.At(len(r.phases)); err != nil {
			return nil, err
		}
		ph := newPhase(p, len(r.phases)+1, bought)
		s := ph.run()
		s.forest = len(r.forest)
		r.phases = append(r.phases, s)
		if s.end.Outcome == timeline.Exhausted {
			return r, meter.At(len(components))
		}
		r.forest = append(r.forest, ph.tree.edges...)
		for _, v := range s.bought {
			bought[v] = true
		}
	}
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
		_, components := r.p.Components(nil)
		members := make(map[int][]int, len(components))
		for _, c := range components {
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

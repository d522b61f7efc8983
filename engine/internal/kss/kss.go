// Package kss implements Algorithms 1 to 3 of Könemann, Sadeghian and Sanità,
// with the corrections in docs/algorithm.md. It is exact and deterministic.
package kss

import (
	"context"
	"iter"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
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
	rooted []bool // whether each vertex is in the root's last tree
}

// A summary is what a phase did, in the problem's units.
type summary struct {
	outcome timeline.Outcome
	tau     instant
	cost    int64
	forest  int   // the length of Run.forest when the phase began
	bought  []int // expensive vertices
	// The leads of the components that the phase tree holds, and only touches.
	cores, absorbed []int
	// The edge to the root's tree, or the new component.
	edge    timeline.Edge
	lead    int
	penalty int64
}

func (s *summary) end(p *reduced.Problem, number int, dual amount.Amount) timeline.PhaseEnd {
	end := timeline.PhaseEnd{
		Phase: number, Outcome: s.outcome, Time: p.Amount(s.tau.num, s.tau.den), Cost: p.Amount(s.cost, 1), Dual: dual, Bound: dual,
	}
	if !p.Base.IsZero() {
		end.Bound = p.Base.Add(dual)
	}
	switch s.outcome {
	case timeline.JoinedRoot:
		end.Edge = new(s.edge)
	case timeline.NewComponent:
		end.Core = new(s.lead)
	}
	return end
}

// Solve is Algorithm 1. There is at most one phase more than there are
// components, and each costs only what it changes of the growth before it.
func Solve(ctx context.Context, p *reduced.Problem) (*Run, error) { return solve(ctx, p, 8) }

func solve(ctx context.Context, p *reduced.Problem, patience int) (*Run, error) {
	root, components := p.Components(nil)
	// Every phase but the last leaves one component fewer that has a penalty.
	prizes := 0
	for _, c := range components {
		prizes += int(min(c.Penalty, 1))
	}
	r := &Run{p: p, components: components, forest: p.CheapForest(), phases: make([]summary, 0, prizes+1)}
	h := newHistory(p, root, components, patience)
	t := newBuilder(p, h, len(h.cores))
	meter := reduced.NewMeter(ctx, prizes)
	halt := func() error { return meter.At(len(r.phases)) }
	for {
		v, err := h.grow(halt)
		if err != nil {
			return nil, err
		}
		if v == nobody {
			break
		}
		t.build(v)
		s := t.settle()
		s.tau, s.forest = h.tau(), len(r.forest)
		r.phases, r.forest = append(r.phases, s), append(roomy(r.forest, len(t.edges)), t.edges...)
		h.join(t.cores, t.bought, s.outcome == timeline.JoinedRoot)
	}
	r.phases = append(r.phases, summary{outcome: timeline.Exhausted, tau: whole(h.lastStop()), forest: len(r.forest)})
	r.rooted = make([]bool, p.N())
	for v, record := range h.records {
		r.rooted[v] = record.at == outset && h.find(record.core) == rootCore
	}
	return r, meter.At(prizes)
}

// Outline returns each phase's last event.
func (r *Run) Outline() []timeline.PhaseEnd {
	ends := make([]timeline.PhaseEnd, len(r.phases))
	// Σ y is the sum of all ages.
	for i, dual := range r.Ages(func(int) bool { return true }) {
		ends[i] = r.phases[i].end(r.p, i+1, dual)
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
	tree := timeline.Tree{Vertices: make([]int, 0, len(r.forest)+1), Edges: make([]timeline.Edge, 0, len(r.forest))}
	for v, held := range r.rooted {
		if held {
			tree.Vertices = append(tree.Vertices, v)
		}
	}
	for _, e := range r.forest {
		if r.rooted[e[0]] {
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
			if s.outcome == timeline.NewComponent {
				members[s.lead] = gather(tree, s.absorbed)
			}
			slices.Sort(tree)
			if !yield(tree) {
				return
			}
		}
	}
}

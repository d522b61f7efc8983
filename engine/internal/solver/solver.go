// Package solver says what an algorithm takes and gives. Each algorithm's package
// has a [Func], and the table in package engine lists them.
package solver

import (
	"context"
	"iter"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// A Func runs an algorithm. It fails if ctx ends first.
type Func func(ctx context.Context, p *reduced.Problem, settings Settings) (*Solution, error)

// Settings are the options that an algorithm may read.
type Settings struct {
	// Effort is at least 1, and multiplies the limits on work.
	Effort int
	// Threshold replaces the 3/2 in (⋆), unless it is 0. Its terms fit 64 bits.
	Threshold amount.Amount
}

// A Solution is a finished run.
type Solution struct {
	// Problem is the one that the phases ran on, with the root that they used.
	Problem *reduced.Problem
	// Phases is nil if there are none. Outline has the last event of each.
	Phases  Phases
	Outline []timeline.PhaseEnd
	Final   *timeline.Result
	// Dual derives the sets behind the lower bound. It is nil if there are none.
	Dual func() []reduced.DualSet
}

// A Note is a line of a summary that only some algorithms have.
type Note struct{ Label, Text string }

// Phases derives what happened in a run, so that the run need not store it.
type Phases interface {
	// Events returns the timeline of one phase, counted from 1.
	Events(phase int) []timeline.Event
	// PhaseTrees yields the vertices of each phase's tree, ascending.
	PhaseTrees() iter.Seq[[]int]
}

// A PrimalDual is a run in which each phase grows a feasible dual.
type PrimalDual interface {
	Phases
	// Outline returns the last event of each phase.
	Outline() []timeline.PhaseEnd
	// Dual returns the sets of one phase, counted from 1, as it ended.
	Dual(phase int) []reduced.DualSet
	// Forest returns edges that span each component at the end.
	Forest() []timeline.Edge
	// Tree returns the root's tree.
	Tree() timeline.Tree
}

// WithBestDual bounds a rooted run by the first of its largest duals.
func WithBestDual(p *reduced.Problem, run PrimalDual) *Solution {
	s := &Solution{Problem: p, Phases: run, Outline: run.Outline(), Final: p.Evaluate(run.Tree())}
	best := FirstLargest(len(s.Outline), func(i int) amount.Amount { return s.Outline[i].Dual })
	s.Final.LowerBound, s.Final.BestPhase = s.Outline[best].Bound, best+1
	s.Dual = func() []reduced.DualSet { return run.Dual(best + 1) }
	return s
}

// FirstLargest returns the first i < n with the largest value.
func FirstLargest(n int, value func(i int) amount.Amount) (best int) {
	largest := value(0)
	for i := 1; i < n; i++ {
		if v := value(i); v.Cmp(largest) > 0 {
			best, largest = i, v
		}
	}
	return best
}

// Certificate returns the dual in the instance's own terms, or nil if there is none.
func (s *Solution) Certificate() *result.Certificate {
	if s.Dual == nil {
		return nil
	}
	cert := &result.Certificate{Sets: []result.Set{}}
	for _, set := range s.Dual() {
		ids, edges := s.Problem.IDs(set.Vertices)
		named := result.Set{Vertices: ids, Edges: edges, Children: append([]int{}, set.Children...), Y: set.Y}
		if set.CorePays {
			named.Payer = s.Problem.Vertex(set.Core).ID
		}
		cert.Sets = append(cert.Sets, named)
	}
	return cert
}

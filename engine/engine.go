// Package engine solves node-weighted prize-collecting Steiner tree instances
// and replays how it did so.
//
// [Solve] returns a [Run], from which come the answer ([Run.Result]), the dual
// that certifies its bound ([Run.Certificate]) and the timeline ([Run.Events]).
// All of them are exact, and the same on every machine.
package engine

import (
	"context"
	"fmt"
	"iter"

	"moatviz/engine/instance"
	"moatviz/engine/internal/kss"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// An Algorithm names a solver.
type Algorithm string

// KSS is the algorithm of Könemann, Sadeghian and Sanità.
const KSS Algorithm = "kss"

// Options adjust [Solve]. The zero value runs KSS.
type Options struct {
	Algorithm Algorithm
}

// A Run is a finished solve. It stores no events, and derives a phase's when
// asked. It is safe for concurrent use while its instance stays unchanged.
type Run struct {
	algorithm Algorithm
	problem   *reduced.Problem
	solver    *kss.Run
	outline   []timeline.PhaseEnd
}

// Solve runs an algorithm on a rooted instance. It fails if the instance is
// malformed, if a terminal cannot reach the root, or if ctx ends first.
func Solve(ctx context.Context, in *instance.Instance, opts Options) (*Run, error) {
	if opts.Algorithm != "" && opts.Algorithm != KSS {
		return nil, fmt.Errorf("unknown algorithm %q", opts.Algorithm)
	}
	p, err := reduced.New(in)
	if err != nil {
		return nil, err
	}
	solver, err := kss.Solve(ctx, p)
	if err != nil {
		return nil, err
	}
	return &Run{algorithm: KSS, problem: p, solver: solver, outline: solver.Outline()}, nil
}

// Warnings returns what a user should know about how the instance was read.
func (r *Run) Warnings() []string {
	if !r.problem.Rounded {
		return nil
	}
	return []string{fmt.Sprintf("the amounts span too many digits, so the run rounds reduced costs and penalties "+
		"down to multiples of %s; the bound stays valid and the objective uses the numbers as typed", r.problem.Unit)}
}

// Header returns the timeline's first event.
func (r *Run) Header() *timeline.Header { return r.problem.Header(string(r.algorithm)) }

// Outline returns the last event of each phase, without replaying any. The
// caller must not change it.
func (r *Run) Outline() []timeline.PhaseEnd { return r.outline }

// Phase derives the events of one phase, counted from 1, without replaying the
// others. It returns nil if there is no such phase.
func (r *Run) Phase(number int) []timeline.Event {
	if number < 1 || number > len(r.outline) {
		return nil
	}
	return r.solver.Events(number)
}

// Final returns the timeline's last event.
func (r *Run) Final() *timeline.Result {
	final := r.problem.Evaluate(r.solver.Tree())
	best := r.best()
	final.LowerBound, final.BestPhase = best.Bound, best.Phase
	return final
}

// best returns the first phase with the largest dual.
func (r *Run) best() timeline.PhaseEnd {
	best := r.outline[0]
	for _, end := range r.outline {
		if end.Dual.Cmp(best.Dual) > 0 {
			best = end
		}
	}
	return best
}

// Events yields the whole timeline, holding one phase in memory at a time.
func (r *Run) Events() iter.Seq[timeline.Event] {
	return func(yield func(timeline.Event) bool) {
		if !yield(r.Header()) {
			return
		}
		for i := range r.outline {
			for _, e := range r.Phase(i + 1) {
				if !yield(e) {
					return
				}
			}
		}
		yield(r.Final())
	}
}

// Package engine solves node-weighted prize-collecting Steiner tree instances
// and replays how it did so.
//
// [Solve] returns a [Run], from which come the answer ([Run.Result]), the dual
// that certifies its bound ([Run.Certificate]) and the timeline ([Run.Events]).
// All of them are exact, and the same on every machine.
package engine

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// An Algorithm names a solver.
type Algorithm string

// The algorithms.
const (
	// KSS is the algorithm of Könemann, Sadeghian and Sanità.
	KSS Algorithm = "kss"
	// LMP is its Lagrangean-multiplier-preserving variant, from Section 4.
	LMP Algorithm = "lmp"
	// MossRabani is the monotone growth of Section 1.2, with a pruning of our own.
	MossRabani Algorithm = "moss-rabani"
	// Exact is branch and bound. It has no phases and no certificate.
	Exact Algorithm = "exact"
)

// Options adjust [Solve]. The zero value runs KSS.
type Options struct {
	Algorithm Algorithm
	// Effort multiplies the work limits of [Exact] and of Polish, and the number of
	// roots tried on a large instance that has none. Below 1 it is 1.
	Effort int
	// Polish improves the algorithm's tree by local search, which is not the paper's.
	// [Run.Result] then describes the improved tree, and [Run.Final] has both.
	Polish bool
	// Progress, if not nil, is called on the caller's goroutine as the work advances.
	// From call to call done rises and total stays; on success the last has them equal.
	Progress func(done, total int)
}

func (o Options) effort() int { return min(max(o.Effort, 1), 1<<30) }

// A Run is a finished solve. It stores no events, and derives a phase's when
// asked. It is safe for concurrent use while its instance stays unchanged.
type Run struct {
	algorithm Algorithm
	problem   *reduced.Problem
	// solver is nil if there are no phases.
	solver  solver
	outline []timeline.PhaseEnd
	final   *timeline.Result
	// dual derives the sets behind the lower bound, or is nil.
	dual func() []reduced.DualSet
}

// Solve runs an algorithm. On an instance with no root, the run is that from the
// best of the roots tried. Solve fails if the instance is malformed, if no tree
// can hold all the terminals, or if ctx ends first.
func Solve(ctx context.Context, in *instance.Instance, opts Options) (*Run, error) {
	opts.Algorithm = cmp.Or(opts.Algorithm, KSS)
	if !slices.Contains([]Algorithm{KSS, LMP, MossRabani, Exact}, opts.Algorithm) {
		return nil, fmt.Errorf("unknown algorithm %q", opts.Algorithm)
	}
	p, err := reduced.New(in)
	if err != nil {
		return nil, err
	}
	ctx, finish := opts.watch(ctx)
	parts := 1
	if opts.Polish {
		parts = 2
	}
	r, err := solve(reduced.Part(ctx, 0, parts), p, opts)
	if err != nil {
		return nil, err
	}
	if in.Root == "" && r.final.Unrooted == nil {
		// Every tree holds the terminal that serves as the root.
		r.final.Unrooted = &result.Unrooted{Roots: 1, Tried: 1, Guaranteed: true, RootedBound: r.final.LowerBound}
	}
	r.final.Weight = weight(in, r.final.Objective, r.final.LowerBound)
	if opts.Polish {
		if r.final.Polished, err = polished(reduced.Part(ctx, 1, parts), p, r.final, opts.effort()); err != nil {
			return nil, err
		}
	}
	finish()
	return r, nil
}

// weight restates an objective and a bound, if the instance asks for a maximum weight.
func weight(in *instance.Instance, objective, bound amount.Amount) *result.Weight {
	if !in.MaxWeight {
		return nil
	}
	var all amount.Amount
	for _, v := range in.Vertices {
		all = all.Add(v.Penalty)
	}
	return &result.Weight{Value: all.Sub(objective), AtMost: all.Sub(bound)}
}

// Warnings returns what a user should know about how the instance was read.
func (r *Run) Warnings() []string {
	if !r.problem.Rounded {
		return nil
	}
	return []string{fmt.Sprintf("the amounts span too many digits, so the run rounds reduced costs and penalties "+
		"down to multiples of %s; the bound stays valid and the objective uses the numbers as typed", powerOfTen(r.problem.Unit))}
}

// powerOfTen writes 1e-16 where the zeros would have to be counted.
func powerOfTen(unit amount.Amount) string {
	switch text := unit.String(); {
	case len(text) <= len("0.0001"):
		return text
	case text[0] == '0':
		return fmt.Sprintf("1e-%d", len(text)-len("0."))
	default:
		return fmt.Sprintf("1e%d", len(text)-1)
	}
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
	events := r.solver.Events(number)
	// LMP runs KSS as a black box, which does not know that only half of a dual counts.
	events[len(events)-1].(*timeline.PhaseEnd).Bound = r.outline[number-1].Bound
	return events
}

// Final returns the timeline's last event. The caller must not change what it points to.
func (r *Run) Final() *timeline.Result {
	final := *r.final
	return &final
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

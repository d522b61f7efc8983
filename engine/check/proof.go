package check

import (
	"errors"
	"fmt"
	"iter"
	"slices"

	"moatviz/engine/instance"
	"moatviz/engine/proof"
	"moatviz/engine/timeline"
)

// Proof verifies a run of KSS or LMP as [Timeline] does, then that every field of
// p is what its definition gives for that run, and that every lemma and every
// link of the chains holds. It keeps the whole timeline in memory.
func Proof(in *instance.Instance, events iter.Seq[timeline.Event], p *proof.Proof) error {
	if events == nil || p == nil {
		return errors.New("there is no timeline or no proof")
	}
	all := slices.Collect(events)
	if err := Timeline(in, slices.Values(all)); err != nil {
		return fmt.Errorf("timeline: %w", err)
	}
	name := all[0].(*timeline.Header).Algorithm
	if checkers[name].proof == nil {
		return fmt.Errorf("a run of %q has no proof", name)
	}
	return checkers[name].proof(all, p)
}

package testkit

import (
	"fmt"
	"iter"

	"moatviz/engine/timeline"
)

// A Census counts how often timelines reach the algorithm's rarer branches, so
// that a test can assert that its instances are worth running.
type Census map[string]int

// Add counts one timeline.
func (c Census) Add(events iter.Seq[timeline.Event]) {
	var rootTree timeline.Tree
	for e := range events {
		switch e := e.(type) {
		case *timeline.Header:
			if !e.RoundedTo.IsZero() {
				c["rounded"]++
			}
		case *timeline.PhaseStart:
			rootTree = e.RootTree
		case *timeline.Result:
			if len(e.Tree.Vertices) < len(rootTree.Vertices) {
				c["priced edge dropped"]++
			}
		case *timeline.Tight:
			for _, term := range e.Terms {
				// An active core with no load came to a vertex that was tight already.
				if term.Age.Cmp(e.Time) == 0 && term.Load.IsZero() && !otherActive(e, term.Core) {
					c["waiting tight vertex"]++
				}
			}
		case *timeline.FSTCall:
			c[fmt.Sprint("|L| = ", len(e.Ends))]++
		case *timeline.CVtxCall:
			c[fmt.Sprint("CVtx level ", e.Level)]++
		case *timeline.Charge:
			c[string(e.Part)]++
		case *timeline.Absorb:
			c["absorption"]++
		case *timeline.PhaseEnd:
			c["outcome "+string(e.Outcome)]++
		}
	}
}

func otherActive(e *timeline.Tight, core int) bool {
	for _, term := range e.Terms {
		if term.Core != core && term.Age.Cmp(e.Time) == 0 {
			return true
		}
	}
	return false
}

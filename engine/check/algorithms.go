package check

import (
	"fmt"

	"moatviz/engine/amount"
	"moatviz/engine/check/internal/audit"
	"moatviz/engine/check/internal/certificate"
	"moatviz/engine/check/internal/exact"
	"moatviz/engine/check/internal/graph"
	"moatviz/engine/check/internal/gw"
	"moatviz/engine/check/internal/kleinravi"
	"moatviz/engine/check/internal/kss"
	"moatviz/engine/check/internal/lmp"
	"moatviz/engine/check/internal/lprounding"
	"moatviz/engine/check/internal/monotone"
	"moatviz/engine/check/internal/mossrabani"
	"moatviz/engine/check/internal/replay"
	"moatviz/engine/proof"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// A checker holds what is particular to one algorithm.
type checker struct {
	// certificate verifies that a result's certificate proves exactly its lower bound.
	certificate func(*graph.Graph, *result.Result) error
	// phases verifies the phases that a result lists, and that its bound agrees with them.
	phases func(*graph.Graph, *result.Result) error
	// guarantee verifies an inequality that the totals must meet. It may be nil.
	guarantee func(*graph.Graph, *result.Result) error
	// replay verifies a timeline from its header to its result.
	replay func(*replay.Reader) error
	// proof verifies the analysis of a run. It is nil if the algorithm has none.
	proof func([]timeline.Event, *proof.Proof) error
	// provesOptimality says that a result has the field "proved".
	provesOptimality bool
	// hasThreshold says that a run may replace the 3/2 in (⋆).
	hasThreshold bool
}

// checkThreshold verifies the field "threshold", which is 0 where it is left out.
func (c checker) checkThreshold(threshold amount.Amount) error {
	switch {
	case threshold.IsZero():
	case !c.hasThreshold:
		return fmt.Errorf("threshold is %s, but the algorithm has no test (⋆)", threshold)
	case threshold.Cmp(amount.Int(1)) < 0 || threshold.Cmp(amount.Int(2)) > 0:
		return fmt.Errorf("threshold is %s, which is not from 1 to 2", threshold)
	case graph.Equal(threshold, graph.ThreeHalves):
		return fmt.Errorf("threshold is %s, but the paper's is left out", threshold)
	}
	return nil
}

// checkers has one entry for each algorithm. A name that is not here is an error.
var checkers = map[string]checker{
	"kss":         {certificate: certificate.Check, phases: kss.CheckPhases, replay: kss.Replay, proof: audit.KSS, hasThreshold: true},
	"lmp":         {certificate: lmp.CheckCertificate, phases: lmp.CheckPhases, guarantee: lmp.CheckInequality, replay: lmp.Replay, proof: audit.LMP, hasThreshold: true},
	"moss-rabani": {certificate: certificate.Check, phases: monotone.CheckPhases, replay: mossrabani.Replay},
	"exact":       {certificate: certificate.Check, phases: exact.CheckPhases, replay: exact.Replay, provesOptimality: true},
	"gw":          {certificate: certificate.Check, phases: monotone.CheckPhases, guarantee: gw.CheckInequality, replay: gw.Replay},
	"klein-ravi":  {certificate: certificate.Check, phases: kleinravi.CheckPhases, replay: kleinravi.Replay},
	"lp-rounding": {certificate: lprounding.CheckCertificate, phases: monotone.CheckPhases, replay: lprounding.Replay},
}

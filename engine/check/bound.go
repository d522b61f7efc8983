package check

import (
	"errors"
	"fmt"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/result"
)

// checkBound verifies the certificate, and that the bound agrees with the phases.
func (g *graph) checkBound(res *result.Result) error {
	switch {
	case !slices.Contains(algorithms, res.Algorithm):
		return fmt.Errorf("results of the algorithm %q cannot be checked", res.Algorithm)
	case (res.Algorithm == exact) != (res.Proved != nil):
		return errors.New(`the exact algorithm, and no other, says whether its result is "proved"`)
	case res.Proved != nil && *res.Proved != equal(res.LowerBound, res.Objective):
		return fmt.Errorf("proved is %t, with the bound %s and the objective %s", *res.Proved, res.LowerBound, res.Objective)
	}
	// The certificate comes first: its faults say more than a mismatch of totals.
	if res.Certificate != nil {
		if err := g.checkCertificate(res); err != nil {
			return fmt.Errorf("certificate: %w", err)
		}
	}
	if err := g.checkSummaries(res); err != nil || res.Algorithm == exact {
		return err
	}
	name, claimed := "lower_bound", res.LowerBound
	if res.Unrooted != nil {
		name, claimed = "rooted_bound", res.Unrooted.RootedBound
	}
	best := 0
	for i, p := range res.Phases {
		if p.Dual.Cmp(res.Phases[best].Dual) > 0 {
			best = i
		}
	}
	dual := res.Phases[best].Dual
	if res.Algorithm == lmp {
		// Σ ȳ is at most the best dual, and at least that less the last.
		last := res.Phases[len(res.Phases)-1].Dual
		if twice := times(2, claimed.Sub(g.base)); twice.Cmp(dual) < 0 || twice.Cmp(dual.Add(last)) > 0 {
			return fmt.Errorf("%s is %s, which no mean of a part of the best dual, %s, and the last, %s, gives", name, claimed, dual, last)
		}
	} else if bound := g.base.Add(dual); !equal(bound, claimed) {
		return fmt.Errorf("%s is %s, but the best phase, %d, gives %s (%s that every tree pays, plus its dual %s)",
			name, claimed, best+1, bound, g.base, dual)
	}
	return nil
}

func (g *graph) checkSummaries(res *result.Result) error {
	switch n := len(res.Phases); {
	case res.Algorithm == exact && n > 0, res.Algorithm == mossRabani && n > 1:
		return fmt.Errorf("the result has %d phases, more than its algorithm runs", n)
	case res.Algorithm != exact && n == 0:
		return errors.New("the result has no phases, but its algorithm runs at least one")
	}
	for i, p := range res.Phases {
		if err := g.checkSummary(p, i == len(res.Phases)-1 && res.Algorithm != mossRabani); err != nil {
			return fmt.Errorf("phase %d: %w", i+1, err)
		}
	}
	return nil
}

func (g *graph) checkSummary(p result.Phase, last bool) error {
	switch {
	case p.Time.Sign() < 0:
		return fmt.Errorf("the time %s is negative", p.Time)
	case p.Dual.Cmp(p.Time) < 0:
		return fmt.Errorf("the dual %s is below the time %s, though some moat grows throughout", p.Dual, p.Time)
	case last && len(p.Tree) > 0:
		return fmt.Errorf("the last phase builds no tree, but lists %q", p.Tree[0])
	case !last && len(p.Tree) == 0:
		return errors.New("the tree is empty, but only the last phase builds none")
	}
	_, err := g.lookUp(p.Tree)
	return err
}

// The algorithms' names.
const (
	kss        = "kss"
	lmp        = "lmp"
	mossRabani = "moss-rabani"
	exact      = "exact"
)

var (
	algorithms = []string{kss, lmp, mossRabani, exact}
	half       = amount.Frac(1, 2)
)

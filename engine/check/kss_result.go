package check

import (
	"errors"
	"fmt"

	"moatviz/engine/result"
)

// checkKSSBound verifies that the bound is the best phase's, and its certificate.
func (g *graph) checkKSSBound(res *result.Result) error {
	// The certificate comes first: its faults say more than a mismatch of totals.
	if res.Certificate != nil {
		if err := g.checkLaminarCertificate(res.Certificate, res.LowerBound); err != nil {
			return fmt.Errorf("certificate: %w", err)
		}
	}
	if len(res.Phases) == 0 {
		return errors.New("the result has no phases, but KSS runs at least one")
	}
	best := 0
	for i, p := range res.Phases {
		if err := g.checkKSSSummary(p, i == len(res.Phases)-1); err != nil {
			return fmt.Errorf("phase %d: %w", i+1, err)
		}
		if p.Dual.Cmp(res.Phases[best].Dual) > 0 {
			best = i
		}
	}
	dual := res.Phases[best].Dual
	if bound := g.base.Add(dual); !equal(bound, res.LowerBound) {
		return fmt.Errorf("lower_bound is %s, but the best phase, %d, gives %s (%s that every tree pays, plus its dual %s)",
			res.LowerBound, best+1, bound, g.base, dual)
	}
	return nil
}

func (g *graph) checkKSSSummary(p result.Phase, last bool) error {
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

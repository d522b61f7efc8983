package check

import (
	"fmt"

	"moatviz/engine/amount"
	"moatviz/engine/result"
)

// checkLaminarCertificate verifies that cert proves exactly bound.
func (g *graph) checkLaminarCertificate(cert *result.Certificate, bound amount.Amount) error {
	sets, err := g.dualSets(cert)
	if err != nil {
		return err
	}
	total, err := g.checkLaminarDual(sets)
	if err != nil {
		return err
	}
	if proved := g.base.Add(total); !equal(proved, bound) {
		return fmt.Errorf("it proves the bound %s (%s that every tree pays, plus Σ y = %s), but lower_bound is %s",
			proved, g.base, total, bound)
	}
	return nil
}

// dualSets turns the certificate's names into vertices. It assumes nothing
// about how the sets overlap.
func (g *graph) dualSets(cert *result.Certificate) ([]dualSet, error) {
	sets := make([]dualSet, len(cert.Sets))
	for i, s := range cert.Sets {
		own, err := g.lookUp(s.Vertices)
		if err != nil {
			return nil, fmt.Errorf("set %d: %w", i, err)
		}
		for _, ids := range s.Edges {
			ends, err := g.lookUp(ids[:])
			if err != nil {
				return nil, fmt.Errorf("set %d: edge %q–%q: %w", i, ids[0], ids[1], err)
			}
			mid, ok := g.priced[ordered(ends[0], ends[1])]
			if !ok {
				return nil, fmt.Errorf("set %d: %q–%q is not a priced edge", i, ids[0], ids[1])
			}
			own = append(own, mid)
		}
		sets[i] = dualSet{own: own, children: s.Children, y: s.Y}
	}
	return sets, nil
}

package check

import (
	"errors"
	"fmt"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/result"
)

// checkCertificate verifies that a result's certificate proves exactly its bound.
func (g *graph) checkCertificate(res *result.Result) error {
	sets, err := g.dualSets(res.Certificate)
	if err != nil {
		return err
	}
	var total amount.Amount
	switch {
	case res.Algorithm != lmp && len(res.Certificate.Tree) > 0:
		return errors.New("only LMP's has a tree")
	case res.Unrooted != nil && !g.vertices[g.root].Terminal:
		g = newGraph(g.instance, "")
		total, err = g.checkRootlessDual(sets)
	case res.Algorithm == lmp:
		ids := res.Tree
		if len(res.Certificate.Tree) > 0 {
			ids = res.Certificate.Tree
		}
		var tree []int
		if tree, err = g.lookUp(ids); err != nil {
			return fmt.Errorf("tree: %w", err)
		}
		total, err = g.checkSplitDual(sets, g.mark(tree))
	default:
		total, err = g.checkLaminarDual(sets)
	}
	if err != nil {
		return err
	}
	if proved := g.base.Add(total); !equal(proved, res.LowerBound) {
		return fmt.Errorf("it proves the bound %s (%s that every tree pays, plus Σ y = %s), but lower_bound is %s",
			proved, g.base, total, res.LowerBound)
	}
	return nil
}

// checkRootlessDual returns Σ y, less the most that lies around any one vertex. A
// tree through v pays for every set but those that hold v.
func (g *graph) checkRootlessDual(sets []dualSet) (amount.Amount, error) {
	total, err := g.checkLaminarDual(sets)
	if err != nil {
		return total, err
	}
	f, _ := g.newForest(sets)
	return total.Sub(slices.MaxFunc(f.sets, func(a, b forestSet) int { return a.above.Cmp(b.above) }).above), nil
}

// checkSplitDual verifies a dual that is the sum of two laminar ones, as y′ is,
// and returns Σ y. The maximal sets that meet the tree, with the sets inside them,
// must meet (2) with the penalties in the tree alone, and the others with those
// outside it. Their sum then meets (2) on every set.
func (g *graph) checkSplitDual(sets []dualSet, held []bool) (amount.Amount, error) {
	meets := make([]bool, len(sets))
	for i, s := range sets {
		if err := checkChildren(i, s); err != nil {
			return amount.Amount{}, err
		}
		meets[i] = slices.ContainsFunc(s.own, func(v int) bool { return held[v] }) ||
			slices.ContainsFunc(s.children, func(c int) bool { return meets[c] })
	}
	for i, s := range slices.Backward(sets) {
		for _, c := range s.children {
			meets[c] = meets[i]
		}
	}
	var families []family
	for _, inside := range []bool{true, false} {
		// The other family's sets stay as empty ones, so that errors keep their numbers.
		f := family{sets: make([]dualSet, len(sets)), pays: func(v int) bool { return held[v] == inside }}
		for i, s := range sets {
			if meets[i] == inside {
				f.sets[i] = s
			}
		}
		families = append(families, f)
	}
	return g.checkFamilies(families...)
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

// Package certificate verifies that a dual solution is feasible, and what bound it proves.
package certificate

import (
	"errors"
	"fmt"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/check/internal/graph"
	"moatviz/engine/result"
)

// Check verifies that a result's certificate is one laminar dual, and proves exactly its bound.
func Check(g *graph.Graph, res *result.Result) error {
	if len(res.Certificate.Tree) > 0 {
		return errors.New("only LMP's has a tree")
	}
	if slices.ContainsFunc(res.Certificate.Sets, func(s result.Set) bool { return s.Payer != "" }) {
		return errors.New("only LP rounding's sets have a payer")
	}
	return CheckWith(g, res, CheckLaminar)
}

// CheckWith is Check for a dual of any form. If the instance has a root or a terminal,
// checkRooted verifies that the sets are feasible and returns Σ y.
func CheckWith(g *graph.Graph, res *result.Result, checkRooted func(*graph.Graph, []Set) (amount.Amount, error)) error {
	sets, err := dualSets(g, res.Certificate)
	if err != nil {
		return err
	}
	checkDual := checkRooted
	if res.Unrooted != nil && !g.Vertices[g.Root].Terminal {
		g, checkDual = graph.New(g.Instance, ""), checkRootlessDual
	}
	total, err := checkDual(g, sets)
	if err != nil {
		return err
	}
	if proved := g.Base.Add(total); !graph.Equal(proved, res.LowerBound) {
		return fmt.Errorf("it proves the bound %s (%s that every tree pays, plus Σ y = %s), but lower_bound is %s",
			proved, g.Base, total, res.LowerBound)
	}
	return nil
}

// checkRootlessDual returns Σ y, less the most that lies around any one vertex. A
// tree through v pays for every set but those that hold v.
func checkRootlessDual(g *graph.Graph, sets []Set) (amount.Amount, error) {
	total, err := CheckLaminar(g, sets)
	if err != nil {
		return total, err
	}
	f, _ := newForest(g, sets)
	return total.Sub(slices.MaxFunc(f.sets, func(a, b forestSet) int { return a.above.Cmp(b.above) }).above), nil
}

// dualSets turns the certificate's names into vertices. It assumes nothing
// about how the sets overlap.
func dualSets(g *graph.Graph, cert *result.Certificate) ([]Set, error) {
	sets := make([]Set, len(cert.Sets))
	for i, s := range cert.Sets {
		own, err := g.LookUp(s.Vertices)
		if err != nil {
			return nil, fmt.Errorf("set %d: %w", i, err)
		}
		for _, ids := range s.Edges {
			ends, err := g.LookUp(ids[:])
			if err != nil {
				return nil, fmt.Errorf("set %d: edge %q–%q: %w", i, ids[0], ids[1], err)
			}
			mid, ok := g.Priced[graph.Ordered(ends[0], ends[1])]
			if !ok {
				return nil, fmt.Errorf("set %d: %q–%q is not a priced edge", i, ids[0], ids[1])
			}
			own = append(own, mid)
		}
		sets[i] = Set{Own: own, Children: s.Children, Y: s.Y}
	}
	return sets, nil
}

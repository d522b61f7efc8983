// Package mossrabani implements the monotone dual growth of Section 1.2, and a
// pruning of our own. Denominators compound from merge to merge, so times are
// rationals of any size.
package mossrabani

import (
	"context"
	"iter"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/roots"
	"moatviz/engine/internal/solver"
	"moatviz/engine/internal/subtree"
	"moatviz/engine/timeline"
)

// A Run has one phase. It is safe for concurrent use.
type Run struct {
	p      *reduced.Problem
	forest []timeline.Edge
	sets   []reduced.DualSet
	pruned timeline.MRPrune
	end    timeline.PhaseEnd
}

// Solve is Moss–Rabani, on a problem with or without a root.
func Solve(ctx context.Context, p *reduced.Problem, settings solver.Settings) (*solver.Solution, error) {
	return roots.Method[*Run]{Grow: grow}.Solve(ctx, p, settings)
}

// Forest returns the merge trees of one growth, on a problem with or without a root.
func Forest(ctx context.Context, p *reduced.Problem) ([]timeline.Edge, error) {
	r, err := grow(ctx, p, solver.Settings{})
	if err != nil {
		return nil, err
	}
	return r.forest, nil
}

// grow grows the moats until none is active, and prunes the root's component.
func grow(ctx context.Context, p *reduced.Problem, _ solver.Settings) (*Run, error) {
	g := newGrowth(p)
	moats := g.active
	meter := reduced.NewMeter(ctx, moats)
	for g.active > 0 {
		if err := meter.At(moats - g.active); err != nil {
			return nil, err
		}
		g.step()
	}
	r := &Run{p: p, forest: g.forest, sets: g.sets}
	dual := g.dual.Mul(p.Unit)
	r.end = timeline.PhaseEnd{Phase: 1, Time: g.now.Mul(p.Unit), Dual: dual, Bound: p.Base.Add(dual), Outcome: timeline.Exhausted}
	if p.Root != reduced.NoRoot {
		r.prune()
	}
	return r, meter.At(moats)
}

func (r *Run) prune() {
	p := r.p
	whole := subtree.Orient(p.N(), p.Root, r.forest)
	r.pruned = timeline.MRPrune{Tree: whole.Prune(p).Timeline(), Dropped: []int{}}
	var cost, saved, lost int64
	for _, v := range whole.Timeline().Vertices {
		if _, kept := slices.BinarySearch(r.pruned.Tree.Vertices, v); kept {
			cost += p.Cost[v]
		} else {
			r.pruned.Dropped, saved, lost = append(r.pruned.Dropped, v), saved+p.Cost[v], lost+p.Penalty[v]
		}
	}
	r.end.Cost, r.pruned.Saved, r.pruned.Lost = p.Amount(cost, 1), p.Amount(saved, 1), p.Amount(lost, 1)
}

// Outline returns the last event of the one phase.
func (r *Run) Outline() []timeline.PhaseEnd { return []timeline.PhaseEnd{r.end} }

// Events grows the moats again, and records it.
func (r *Run) Events(int) []timeline.Event {
	g := newGrowth(r.p)
	root, components := r.p.Components(nil)
	g.rec = &recorder{growth: g, loaders: map[int][]loader{}, stopped: map[int]amount.Amount{}}
	g.rec.start(r.p.PhaseStart(1, root, components, g.forest))
	for g.active > 0 {
		g.step()
	}
	pruned, end := r.pruned, r.end
	return append(g.rec.events, &pruned, &end)
}

// Dual returns the laminar family.
func (r *Run) Dual(int) []reduced.DualSet { return r.sets }

// Forest returns the merge trees of all the components.
func (r *Run) Forest() []timeline.Edge { return r.forest }

// Tree returns the pruned tree.
func (r *Run) Tree() timeline.Tree { return r.pruned.Tree }

// PhaseTrees yields the pruned tree's vertices.
func (r *Run) PhaseTrees() iter.Seq[[]int] { return slices.Values([][]int{r.pruned.Tree.Vertices}) }

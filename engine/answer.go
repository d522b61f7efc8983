package engine

import (
	"moatviz/engine/result"
)

// Root returns the id of the vertex that the phases are rooted at. Unlike [Run.Result], it lists no tree.
func (r *Run) Root() string { return r.solution.Problem.Vertex(r.solution.Problem.Root).ID }

// Answer is [Run.Result] without the phases, whose trees can add up to the square
// of the instance's size.
func (r *Run) Answer() *result.Result {
	final := r.Final()
	res := &result.Result{
		Algorithm: string(r.algorithm.Name), Threshold: r.threshold, Root: r.Root(),
		Cost: final.Cost, Penalty: final.Penalty, Objective: final.Objective, LowerBound: final.LowerBound,
		Unrooted: final.Unrooted, Weight: final.Weight, Phases: []result.Phase{},
	}
	tree := final.Tree
	if p := final.Polished; p != nil {
		tree, res.UnpolishedObjective = p.Tree, &final.Objective
		res.Cost, res.Penalty, res.Objective, res.Weight = p.Cost, p.Penalty, p.Objective, p.Weight
	}
	res.Tree, res.Edges = r.solution.Problem.TreeIDs(tree)
	if r.algorithm.Has.Search {
		res.Proved = new(res.Objective.Cmp(res.LowerBound) == 0)
	}
	return res
}

// Result returns the answer in the instance's own terms, without a certificate.
func (r *Run) Result() *result.Result {
	res := r.Answer()
	if r.solution.Phases == nil {
		return res
	}
	for tree := range r.solution.Phases.PhaseTrees() {
		end := r.solution.Outline[len(res.Phases)]
		ids, _ := r.solution.Problem.IDs(tree)
		res.Phases = append(res.Phases, result.Phase{Time: end.Time, Dual: end.Dual, Tree: ids})
	}
	return res
}

// Certificate returns the dual solution behind the result's lower bound, or
// nil if the algorithm has no [Features.Certificate].
func (r *Run) Certificate() *result.Certificate {
	cert := r.solution.Certificate()
	if r.algorithm.Has.Lagrangean && r.solution.Final.Polished != nil {
		cert.Tree, _ = r.solution.Problem.IDs(r.solution.Final.Tree.Vertices)
	}
	return cert
}

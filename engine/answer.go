package engine

import (
	"moatviz/engine/internal/reduced"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// Root returns the id of the vertex that the phases are rooted at. Unlike [Run.Result], it lists no tree.
func (r *Run) Root() string { return r.problem.Vertex(r.problem.Root).ID }

// Answer is [Run.Result] without the phases, whose trees can add up to the square
// of the instance's size.
func (r *Run) Answer() *result.Result {
	final := r.Final()
	res := &result.Result{
		Algorithm: string(r.algorithm), Root: r.Root(),
		Cost: final.Cost, Penalty: final.Penalty, Objective: final.Objective, LowerBound: final.LowerBound,
		Unrooted: final.Unrooted, Weight: final.Weight, Phases: []result.Phase{},
	}
	tree := final.Tree
	if p := final.Polished; p != nil {
		tree, res.UnpolishedObjective = p.Tree, &final.Objective
		res.Cost, res.Penalty, res.Objective, res.Weight = p.Cost, p.Penalty, p.Objective, p.Weight
	}
	res.Tree, res.Edges = spell(r.problem, tree)
	if r.algorithm == Exact {
		res.Proved = new(res.Objective.Cmp(res.LowerBound) == 0)
	}
	return res
}

// Result returns the answer in the instance's own terms, without a certificate.
func (r *Run) Result() *result.Result {
	res := r.Answer()
	if r.algorithm == Exact {
		return res
	}
	for tree := range r.solver.PhaseTrees() {
		end := r.outline[len(res.Phases)]
		ids, _ := names(r.problem, tree)
		res.Phases = append(res.Phases, result.Phase{Time: end.Time, Dual: end.Dual, Tree: ids})
	}
	return res
}

// Certificate returns the dual solution behind the result's lower bound, or
// nil for [Exact], whose bound rests on its search.
func (r *Run) Certificate() *result.Certificate {
	if r.dual == nil {
		return nil
	}
	cert := &result.Certificate{Sets: []result.Set{}}
	for _, s := range r.dual() {
		ids, edges := names(r.problem, s.Vertices)
		cert.Sets = append(cert.Sets, result.Set{Vertices: ids, Edges: edges, Children: append([]int{}, s.Children...), Y: s.Y})
	}
	if r.algorithm == LMP && r.final.Polished != nil {
		cert.Tree, _ = names(r.problem, r.final.Tree.Vertices)
	}
	return cert
}

// spell returns a tree in the instance's own terms.
func spell(p *reduced.Problem, tree timeline.Tree) (ids []string, edges [][2]string) {
	ids, priced := names(p, tree.Vertices)
	edges = [][2]string{}
	for _, e := range tree.Edges {
		if ends, _ := names(p, e[:]); len(ends) == 2 {
			edges = append(edges, [2]string(ends))
		}
	}
	return ids, append(edges, priced...)
}

// names sorts vertices into the instance's own and those that stand for its
// priced edges.
func names(p *reduced.Problem, vertices []int) (ids []string, edges [][2]string) {
	ids = []string{}
	own := p.Instance.Vertices
	for _, v := range vertices {
		if e, ok := p.PricedEdge(v); ok {
			edges = append(edges, [2]string{own[e.U].ID, own[e.V].ID})
		} else {
			ids = append(ids, own[v].ID)
		}
	}
	return ids, edges
}

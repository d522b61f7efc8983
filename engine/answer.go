package engine

import "moatviz/engine/result"

// Result returns the answer in the instance's own terms, without a certificate.
func (r *Run) Result() *result.Result {
	final := r.Final()
	res := &result.Result{
		Algorithm: string(r.algorithm), Root: r.problem.Vertex(r.problem.Root).ID, Edges: [][2]string{},
		Cost: final.Cost, Penalty: final.Penalty, Objective: final.Objective, LowerBound: final.LowerBound,
		Unrooted: final.Unrooted, Weight: final.Weight, Phases: []result.Phase{},
	}
	var priced [][2]string
	res.Tree, priced = r.names(final.Tree.Vertices)
	for _, e := range final.Tree.Edges {
		if ends, _ := r.names(e[:]); len(ends) == 2 {
			res.Edges = append(res.Edges, [2]string(ends))
		}
	}
	res.Edges = append(res.Edges, priced...)
	if r.algorithm == Exact {
		res.Proved = new(final.Search.Proved)
		return res
	}
	for tree := range r.solver.PhaseTrees() {
		end := r.outline[len(res.Phases)]
		ids, _ := r.names(tree)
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
		ids, edges := r.names(s.Vertices)
		cert.Sets = append(cert.Sets, result.Set{Vertices: ids, Edges: edges, Children: append([]int{}, s.Children...), Y: s.Y})
	}
	return cert
}

// names sorts vertices into the instance's own and those that stand for its
// priced edges.
func (r *Run) names(vertices []int) (ids []string, edges [][2]string) {
	ids = []string{}
	own := r.problem.Instance.Vertices
	for _, v := range vertices {
		if e, ok := r.problem.PricedEdge(v); ok {
			edges = append(edges, [2]string{own[e.U].ID, own[e.V].ID})
		} else {
			ids = append(ids, own[v].ID)
		}
	}
	return ids, edges
}

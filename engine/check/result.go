// Package check verifies results and timelines against their instance.
//
// It shares no logic with the solvers and computes with exact amounts. Any
// input, however malformed, gives an error rather than a panic.
package check

import (
	"errors"
	"fmt"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/result"
)

// Result returns the first fault of res as an answer to the instance in, or nil.
// It takes O((n + m) log n) operations on amounts.
//
// If res has a certificate, nil means that its lower bound is proved. Without
// one, the bound is only compared with the phases and the objective.
func Result(in *instance.Instance, res *result.Result) error {
	if err := validate(in); err != nil {
		return err
	}
	if res == nil {
		return errors.New("there is no result")
	}
	g := newGraph(in, res.Root)
	if res.Partial != nil || res.Profit != nil {
		return g.checkPartial(res)
	}
	if err := g.checkRoot(res.Root, res.Unrooted); err != nil {
		return err
	}
	if err := g.checkAnswer(res); err != nil {
		return err
	}
	if want := g.weight(res.Objective, res.LowerBound); (want == nil) != (res.Weight == nil) {
		return errors.New("the result must have a weight if, and only if, the instance asks for a maximum-weight subgraph")
	} else if want != nil && (!equal(want.Value, res.Weight.Value) || !equal(want.AtMost, res.Weight.AtMost)) {
		return fmt.Errorf("weight is %s, at most %s, but the objective and the bound give %s and %s",
			res.Weight.Value, res.Weight.AtMost, want.Value, want.AtMost)
	}
	return g.checkBound(res)
}

// checkRoot verifies that an answer is to the instance's own problem, rooted or not.
func (g *graph) checkRoot(root string, unrooted *result.Unrooted) error {
	switch want := g.instance.Root; {
	case want == "" && unrooted == nil:
		return errors.New("the instance names no root, but the result is for a given one")
	case want != "" && unrooted != nil:
		return fmt.Errorf("the result is unrooted, but the instance has the root %q", want)
	case want != "" && root != want:
		return fmt.Errorf("the result has the root %q, but the instance has the root %q", root, want)
	case g.root == none:
		return fmt.Errorf("the root %q is not a vertex", root)
	case unrooted != nil && (unrooted.Tried < 1 || unrooted.Tried > unrooted.Roots):
		return fmt.Errorf("unrooted: %d of %d roots cannot have been tried", unrooted.Tried, unrooted.Roots)
	}
	return nil
}

// weight restates an objective and a bound, if the instance asks for a maximum weight.
func (g *graph) weight(objective, bound amount.Amount) *result.Weight {
	if !g.instance.MaxWeight {
		return nil
	}
	_, all := g.value(nil)
	return &result.Weight{Value: all.Sub(objective), AtMost: all.Sub(bound)}
}

// checkAnswer verifies what holds for every algorithm: the tree and its value.
func (g *graph) checkAnswer(res *result.Result) error {
	vertices, err := g.lookUp(res.Tree)
	if err != nil {
		return fmt.Errorf("tree: %w", err)
	}
	if err := g.checkHolds(vertices, res.UnpolishedObjective != nil || res.Partial != nil); err != nil {
		return fmt.Errorf("tree: %w", err)
	}
	var edges [][2]int
	for _, ids := range res.Edges {
		ends, err := g.lookUp(ids[:])
		if err != nil {
			return fmt.Errorf("tree: edge %q–%q: %w", ids[0], ids[1], err)
		}
		if mid, ok := g.priced[ordered(ends[0], ends[1])]; ok {
			vertices = append(vertices, mid)
			edges = append(edges, [2]int{ends[0], mid}, [2]int{mid, ends[1]})
		} else {
			edges = append(edges, [2]int(ends))
		}
	}
	if err := g.checkSpanning(vertices, edges); err != nil {
		return fmt.Errorf("tree: %w", err)
	}
	cost, penalty := g.value(vertices)
	switch objective := cost.Add(penalty); {
	case !equal(res.Cost, cost):
		return fmt.Errorf("cost is %s, but the tree's vertices and edges cost %s", res.Cost, cost)
	case !equal(res.Penalty, penalty):
		return fmt.Errorf("penalty is %s, but the vertices left out have the penalty %s", res.Penalty, penalty)
	case !equal(res.Objective, objective):
		return fmt.Errorf("objective is %s, but cost %s plus penalty %s is %s", res.Objective, cost, penalty, objective)
	case res.LowerBound.Cmp(objective) > 0:
		return fmt.Errorf("lower_bound %s exceeds the objective %s", res.LowerBound, objective)
	case res.UnpolishedObjective != nil && res.UnpolishedObjective.Cmp(objective) < 0:
		return fmt.Errorf("the polished objective %s is worse than unpolished_objective %s", objective, res.UnpolishedObjective)
	}
	return nil
}

// value returns a tree's cost and penalty on the numbers as typed.
func (g *graph) value(tree []int) (cost, penalty amount.Amount) {
	for v, held := range g.mark(tree) {
		if held {
			cost = cost.Add(g.vertices[v].Cost)
		} else {
			penalty = penalty.Add(g.vertices[v].Penalty)
		}
	}
	return cost, penalty
}

func equal(a, b amount.Amount) bool { return a.Cmp(b) == 0 }

func times(n int, a amount.Amount) amount.Amount { return amount.Int(int64(n)).Mul(a) }

package check

import (
	"errors"
	"iter"
	"math/big"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/timeline"
)

// Timeline replays a whole run on the rooted instance in, and returns the first
// fault of events, or nil. An error counts events from 1, so the number is also
// a line of the trace.
//
// Every field must be what the algorithm and its tie rules dictate, except that
// any edge may stand where several would do: in a spanning tree, a hop of a
// path, or the link to the root's tree.
func Timeline(in *instance.Instance, events iter.Seq[timeline.Event]) error {
	g, err := newGraph(in)
	if err != nil {
		return err
	}
	if events == nil {
		return errors.New("there is no timeline")
	}
	next, stop := iter.Pull(events)
	defer stop()
	r := &reader{graph: g, next: next}
	header, err := r.readHeader(in.Name)
	if err != nil {
		return err
	}
	if header.Algorithm != "kss" {
		return r.errorf("timelines of the algorithm %q cannot be checked", header.Algorithm)
	}
	if err := r.replayKSS(); err != nil {
		return err
	}
	if _, more := r.advance(); more {
		return r.errorf("nothing may follow the result")
	}
	return nil
}

// readHeader also rounds the graph's reduced amounts, if the run did.
func (r *reader) readHeader(name string) (*timeline.Header, error) {
	const rule = "the header restates the instance"
	got, err := read[*timeline.Header](r, rule)
	if err != nil {
		return nil, err
	}
	if unit := got.RoundedTo; unit.Sign() < 0 {
		return nil, r.errorf("rounded_to %s is negative", unit)
	} else if unit.Sign() > 0 && !r.roundDown(unit) {
		return nil, r.errorf("rounded_to is %s, but every reduced amount is a multiple of it already", unit)
	}
	want := &timeline.Header{
		Version: timeline.Version, Algorithm: got.Algorithm, Name: name, Root: r.root,
		Vertices: r.vertices, Edges: r.edges, Base: r.base, RoundedTo: got.RoundedTo,
	}
	_, components := r.components(r.cheap())
	for _, c := range components {
		want.Cores = append(want.Cores, c.Core)
	}
	return got, r.compare(got, want, rule)
}

// roundDown reports whether it changed an amount. It only tightens (1) and (2),
// so a dual that is feasible afterwards is feasible for the typed numbers.
func (g *graph) roundDown(unit amount.Amount) (changed bool) {
	for v := range g.vertices {
		for _, a := range []*amount.Amount{&g.vertices[v].ReducedCost, &g.vertices[v].ReducedPenalty} {
			if q := a.Quo(unit).Rat(); !q.IsInt() {
				*a = amount.FromRat(q.SetInt(new(big.Int).Quo(q.Num(), q.Denom()))).Mul(unit)
				changed = true
			}
		}
	}
	return changed
}

// readResult verifies the closing event, given the vertices of the root's
// component.
func (r *reader) readResult(rootTree []int, bound amount.Amount, bestPhase int) error {
	const rule = "the result is the root's tree, its value as typed, and the first best phase's bound"
	got, err := read[*timeline.Result](r, rule)
	if err != nil {
		return err
	}
	degree := map[int]int{}
	for _, e := range got.Tree.Edges {
		degree[e[0]]++
		degree[e[1]]++
	}
	want := &timeline.Result{Tree: timeline.Tree{Edges: got.Tree.Edges}, LowerBound: bound, BestPhase: bestPhase}
	for _, v := range rootTree {
		if r.vertices[v].Ends == nil || degree[v] == 2 {
			want.Tree.Vertices = append(want.Tree.Vertices, v)
		}
	}
	if err := r.checkSpanning(want.Tree.Vertices, want.Tree.Edges); err != nil {
		return r.errorf("tree: %w", err)
	}
	want.Cost, want.Penalty = r.value(want.Tree.Vertices)
	want.Objective = want.Cost.Add(want.Penalty)
	if got.LowerBound.Cmp(want.Objective) > 0 {
		return r.errorf("lower_bound %s exceeds the objective %s", got.LowerBound, want.Objective)
	}
	return r.compare(got, want, rule)
}

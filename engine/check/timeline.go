package check

import (
	"errors"
	"iter"
	"math/big"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/timeline"
)

// Timeline replays a whole run on the instance in, and returns the first
// fault of events, or nil. An error counts events from 1, so the number is also
// a line of the trace.
//
// Every field must be what the algorithm and its tie rules dictate, except that
// any edge may stand where several would do: in a spanning tree, a hop of a
// path, or the link to the root's tree. The bound of an exact search, and that
// of an instance with neither root nor terminal, are only held against the objective.
func Timeline(in *instance.Instance, events iter.Seq[timeline.Event]) error {
	if err := validate(in); err != nil {
		return err
	}
	if events == nil {
		return errors.New("there is no timeline")
	}
	next, stop := iter.Pull(events)
	defer stop()
	r := &reader{next: next}
	err := r.readHeader(in)
	switch {
	case err != nil:
	case r.algorithm == mossRabani:
		err = r.replayMossRabani()
	case r.algorithm == exact:
		err = r.readSearch()
	default:
		err = r.replayKSS()
	}
	if err != nil {
		return err
	}
	if _, more := r.advance(); more {
		return r.errorf("nothing may follow the result")
	}
	return nil
}

// readHeader sets up the graph as the run has it: rooted, rounded and, for LMP, doubled.
func (r *reader) readHeader(in *instance.Instance) error {
	const rule = "the header restates the instance"
	got, err := read[*timeline.Header](r, rule)
	if err != nil {
		return err
	}
	root := in.Root
	if root == "" {
		if got.Root < 0 || got.Root >= len(in.Vertices) {
			return r.errorf("the root %d is not a vertex", got.Root)
		}
		root = in.Vertices[got.Root].ID
	}
	r.graph, r.algorithm = newGraph(in, root), got.Algorithm
	if !slices.Contains(algorithms, r.algorithm) {
		return r.errorf("timelines of the algorithm %q cannot be checked", r.algorithm)
	}
	// With no root given, the amount that needed rounding may have been the chosen root's.
	if unit := got.RoundedTo; unit.Sign() < 0 {
		return r.errorf("rounded_to %s is negative", unit)
	} else if unit.Sign() > 0 && !r.roundDown(unit) && in.Root != "" {
		return r.errorf("rounded_to is %s, but every reduced amount is a multiple of it already", unit)
	}
	for v, x := range r.vertices {
		if r.algorithm == lmp {
			r.vertices[v].ReducedPenalty = times(2, x.ReducedPenalty)
		}
	}
	r.rounded = got.RoundedTo.Sign() > 0
	want := &timeline.Header{
		Version: timeline.Version, Algorithm: got.Algorithm, Name: in.Name, Root: r.root,
		Vertices: r.vertices, Edges: r.edges, Base: r.base, RoundedTo: got.RoundedTo,
	}
	if in.MaxWeight {
		want.Problem = timeline.MaxWeight
	}
	_, components := r.components(r.cheap())
	for _, c := range components {
		want.Cores = append(want.Cores, c.Core)
	}
	return r.compare(got, want, rule)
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

const resultRule = "the result is the root's tree, its value as typed, and the first best phase's bound"

// readResult verifies the closing event, given the vertices of the root's
// component and what the phases prove.
func (r *reader) readResult(rootTree []int, want *timeline.Result) error {
	got, err := read[*timeline.Result](r, resultRule)
	if err != nil {
		return err
	}
	return r.checkFinal(got, want, rootTree)
}

// readSearch takes the bound on trust: a timeline has nothing to prove it with.
func (r *reader) readSearch() error {
	got, err := read[*timeline.Result](r, "branch and bound has no phases")
	if err != nil {
		return err
	}
	tree := slices.DeleteFunc(ascending(append(slices.Clone(got.Tree.Vertices), r.root)), func(v int) bool { return !r.has(v) })
	if err := r.checkHolds(tree, false); err != nil {
		return r.errorf("tree: %w", err)
	}
	want := &timeline.Result{LowerBound: got.LowerBound, Search: &timeline.Search{Proved: equal(got.LowerBound, got.Objective)}}
	if got.Search != nil {
		want.Search.Nodes = max(got.Search.Nodes, 0)
		want.Search.RoundingGap = got.Search.RoundingGap && !want.Search.Proved && r.rounded
	}
	return r.checkFinal(got, want, tree)
}

func (r *reader) checkFinal(got, want *timeline.Result, rootTree []int) error {
	want.Tree = r.withoutLooseEdges(rootTree, got.Tree.Edges)
	if err := r.checkSpanning(want.Tree.Vertices, want.Tree.Edges); err != nil {
		return r.errorf("tree: %w", err)
	}
	want.Cost, want.Penalty = r.value(want.Tree.Vertices)
	want.Objective = want.Cost.Add(want.Penalty)
	if got.LowerBound.Cmp(want.Objective) > 0 {
		return r.errorf("lower_bound %s exceeds the objective %s", got.LowerBound, want.Objective)
	}
	if err := r.checkRoot(r.vertices[r.root].ID, got.Unrooted); err != nil {
		return r.errorf("%w", err)
	}
	if got.Unrooted != nil {
		// The other roots, and the dual that holds for all of them, are not in the timeline.
		unrooted := *got.Unrooted
		unrooted.RootedBound, want.Unrooted = want.LowerBound, &unrooted
		if !r.vertices[r.root].Terminal {
			want.LowerBound = got.LowerBound
		}
	}
	want.Weight = r.weight(want.Objective, want.LowerBound)
	if got.Polished != nil {
		var err error
		if want.Polished, err = r.polished(got.Polished.Tree, want); err != nil {
			return r.errorf("polished: %w", err)
		}
	}
	return r.compare(got, want, resultRule)
}

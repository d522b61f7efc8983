// Package polish improves a tree by local search. None of it is the paper's;
// docs/polish.md describes it.
package polish

import (
	"context"
	"slices"

	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// Work is counted in edges looked at, so that the answer is the same on every machine.
const (
	baseWork    = 30_000_000
	workPerItem = 150
	popWork     = 8
	forestWork  = 12
	// mostEffort keeps the limit within an int64.
	mostEffort = 1 << 20
)

const (
	// tries is how many trees are grown in one window.
	tries = 3
	// A vertex is a hub if it has this many edges for each vertex that a window frees.
	hubDegree = 16
	// A descent ends after this many rounds without a gain, and the search after
	// this many descents without one.
	idleRounds   = 8
	idleDescents = 12
	warmRounds   = 16
)

// sizes are how many vertices the windows free, round by round.
var sizes = []int{8, 3, 24, 1, 12, 64, 5, 200}

// A search holds one tree of the whole graph, in a form that windows can change.
type search struct {
	builder
	dice   dice
	window window
	// heat is the most that a window may lose.
	heat int64

	held, used []bool
	degree     []int
	forest     forest
	// swept marks what this round's windows have covered.
	swept []bool

	// local and piece are none, and nearness far, except while a window is cut out.
	local, piece []int
	nearness     []int64
	reached      []int
}

// Improve returns a tree that is no worse than start in p's reduced amounts. It
// holds p's root, if there is one, and the terminals, as start must. The work is
// at most effort times a linear function of the graph's size. Improve fails only
// if ctx ends.
func Improve(ctx context.Context, p *reduced.Problem, start timeline.Tree, effort int) (timeline.Tree, error) {
	g := newGraph(p)
	n := len(g.gain)
	m := newMeter(ctx, g.allowance(effort))
	s := &search{
		builder: builder{graph: g, meter: m}, dice: newDice(),
		window: window{builder: builder{graph: &graph{}, meter: m}},
		local:  filled(nil, n, none), nearness: filled[int64](nil, n, far), piece: filled(nil, n, none),
	}
	best := s.respan(g.own(start.Vertices)).clone()
	best = better(best, s.build([]node{best.nodes[0]}, plain))
	best = s.descend(best)
	for idle := 0; idle < idleDescents && s.left > 0; idle++ {
		var t tree
		if idle%2 == 0 {
			t = s.anneal(best)
		} else if t = s.build([]node{{s.dice.start(g), none, none}}, s.dice.style()); t.gain == infeasible {
			continue
		}
		if t = s.descend(t.clone()); t.gain > best.gain {
			best, idle = t, -1
		}
	}
	return g.subdivided(best.nodes).Timeline(), ctx.Err()
}

func (g *graph) allowance(effort int) int64 {
	return int64(min(effort, mostEffort)) * (baseWork + workPerItem*int64(len(g.gain)+len(g.edges)))
}

func (t tree) clone() tree { return tree{slices.Clone(t.nodes), t.gain} }

// better returns t, unless a builder's tree beats it.
func better(t, built tree) tree {
	if built.gain > t.gain {
		return built.clone()
	}
	return t
}

// descend alternates between reaching for the lost prizes and a sweep of windows.
func (s *search) descend(t tree) tree {
	for round, idle := 0, 0; idle < idleRounds && s.left > 0; round++ {
		before := t.gain
		t = better(t, s.build(t.nodes, s.dice.style()))
		t = s.sweep(t, sizes[round%len(sizes)])
		if idle++; t.gain > before {
			idle = 0
		}
	}
	return t
}

// anneal leads away from a local optimum by sweeps that may lose less and less,
// starting at the mean of what the tree pays for a vertex.
func (s *search) anneal(t tree) tree {
	var cost, paid int64
	for _, x := range t.nodes {
		c := s.cost(x.vertex)
		if x.edge != none {
			c += s.edges[x.edge].cost
		}
		cost, paid = cost+c, paid+min(c, 1)
	}
	for round := 0; round < warmRounds && s.left > 0; round++ {
		s.heat = cost / max(paid, 1) / warmRounds * int64(warmRounds-round)
		t = s.sweep(t, sizes[round%len(sizes)])
	}
	s.heat = 0
	return t
}

// sweep covers the tree with windows.
func (s *search) sweep(t tree, size int) tree {
	n := len(s.gain)
	s.held, s.swept, s.used = filled(s.held, n, false), filled(s.swept, n, false), filled(s.used, len(s.edges), false)
	s.degree, s.forest = filled(s.degree, n, 0), filled(s.forest, n, alone)
	for _, x := range t.nodes {
		if s.held[x.vertex] = true; x.parent != none {
			up := t.nodes[x.parent].vertex
			s.used[x.edge], s.forest[x.vertex].up = true, up
			s.degree[x.vertex]++
			s.degree[up]++
		}
	}
	offset := s.dice.below(n)
	for i := 0; i < n && s.left > 0; i++ {
		if v := (i + offset) % n; s.held[v] && !s.swept[v] {
			s.rebuild(v, size)
		}
	}
	set := make([]node, 0, len(t.nodes))
	for v, held := range s.held {
		if held {
			set = append(set, node{vertex: v})
		}
	}
	return s.respan(set).clone()
}

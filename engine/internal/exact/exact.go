// Package exact finds an optimal tree by branch and bound.
//
// It branches on whether a vertex is in the tree. Bounds come from dual ascent
// on the directed cut formulation, whose reduced costs also fix vertices and
// guide the search for good trees. All arithmetic is on integers.
package exact

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
)

// DefaultWork lasts up to about three seconds on graphs of up to a million vertices.
const DefaultWork int64 = 750_000_000

// An Answer is the best tree found and how far it can be from the optimum.
type Answer struct {
	// Tree is ascending and connected, and holds the root and all terminals.
	Tree []int
	// Bound is at most any tree's reduced cost plus lost reduced penalty, on the
	// instance's scale. It leaves out the problem's Base.
	Bound amount.Amount
	// Complete says that Tree attains Bound, and so is optimal. If the problem
	// is rounded, that optimum need not be the instance's.
	Complete bool
	// Nodes counts the subproblems that were taken up.
	Nodes int64
}

// Solve searches until it has proved a tree optimal or has done about work
// elementary steps, so its answer is the same on every machine. The tree is
// never worse than start, which may be nil. Solve fails if start is no tree
// through the root and the terminals, or if ctx ends first.
func Solve(ctx context.Context, p *reduced.Problem, start []int, work int64) (Answer, error) {
	s := newSearch(ctx, p, work)
	if start == nil {
		s.firstTree()
	} else {
		value, err := valueOf(p, start)
		if err != nil {
			return Answer{}, fmt.Errorf("the starting tree: %w", err)
		}
		s.best, s.tree = value, slices.Clone(start)
	}
	bound, nodes := s.run()
	if err := ctx.Err(); err != nil {
		return Answer{}, err
	}
	slices.Sort(s.tree)
	return Answer{Tree: s.tree, Bound: p.Amount(bound, 1), Complete: bound == s.best, Nodes: nodes}, nil
}

// valueOf returns a tree's reduced cost plus the reduced penalty that it loses.
func valueOf(p *reduced.Problem, tree []int) (value int64, err error) {
	held := make([]bool, p.N())
	for _, v := range tree {
		if v < 0 || v >= p.N() || held[v] {
			return 0, fmt.Errorf("vertex %d is repeated or does not exist", v)
		}
		held[v] = true
	}
	if !held[p.Root] || len(p.Flood(p.Root, make([]bool, p.N()), func(v int) bool { return held[v] }, nil)) != len(tree) {
		return 0, errors.New("it is not connected to the root")
	}
	for v, in := range held {
		switch {
		case in:
			value += p.Cost[v]
		case p.Penalty[v] == reduced.Infinite:
			return 0, fmt.Errorf("it lacks the terminal %q", p.Vertex(v).ID)
		default:
			value += p.Penalty[v]
		}
	}
	return value, nil
}

// A meter counts work.
type meter struct {
	ctx context.Context
	// rate is the work in one step, which is more where the graph outgrows the caches.
	left, rate, sincePoll int64
}

// spend reports whether the search may go on.
func (m *meter) spend(steps int) bool {
	m.left -= int64(steps) * m.rate
	if m.sincePoll += int64(steps); m.sincePoll > 1<<16 {
		if m.sincePoll = 0; m.ctx.Err() != nil {
			m.left = 0
		}
	}
	return m.left > 0
}

// infinite exceeds every tree's value, and three of it can be added.
const infinite = math.MaxInt64 / 4

package exact

import (
	"context"
	"math/bits"

	"moatviz/engine/internal/pq"
	"moatviz/engine/internal/reduced"
)

// A status is what a subproblem has decided about a node.
type status int8

const (
	free status = iota
	in
	out
)

// A decision fixes one node on top of the earlier ones. The last decision of a
// chain stands for a subproblem.
type decision struct {
	earlier, node int32
	status        status
}

// An entry is a node or a subproblem in a queue.
type entry struct {
	key int64
	id  int32
}

func (a entry) Before(b entry) bool { return a.key < b.key }

type queue = pq.Queue[entry]

// queueSteps is the work of pushing an entry and popping it again.
func queueSteps(q queue) int { return 8 + 3*bits.Len(uint(len(q))) }

type search struct {
	*graph
	meter
	problem *reduced.Problem
	via     []int32

	// best is the value of tree, the best so far, in the problem's vertices.
	best int64
	tree []int

	decisions []decision
	// The current subproblem, and what its dual leaves of each arc's cost and
	// each node's penalty. An arc from a node that is out has infinite slack.
	status       []status
	slack, spare []int64

	ascent ascent
	paths  paths
}

func newSearch(ctx context.Context, p *reduced.Problem, work int64) *search {
	g, via := newGraph(p)
	n := len(g.members)
	s := &search{
		graph: g, problem: p, via: via, best: infinite,
		meter:  meter{ctx: ctx, left: work, rate: int64(max(1, bits.Len(uint(len(g.arcs)))-17))},
		status: make([]status, n), slack: make([]int64, len(g.arcs)), spare: make([]int64, n),
		ascent: ascent{stamp: make([]int64, n), role: make([]role, n)},
		paths:  paths{distance: make([]int64, n), parent: make([]int32, n), attached: make([]bool, n), gain: make([]int64, n)},
	}
	s.spend(8 * (p.N() + len(p.Edges)))
	return s
}

// run takes subproblems in order of their bounds, so that the first one open
// bounds them all.
func (s *search) run() (bound, nodes int64) {
	open := queue{{id: none}}
	for len(open) > 0 && open[0].key < s.best && s.spend(queueSteps(open)) {
		sub := open.Pop()
		nodes++
		s.restore(sub.id)
		lower := s.ascend()
		sub.key = max(sub.key, lower)
		branch := int32(none)
		if sub.key < s.best && s.left > 0 {
			s.guidedTree()
			branch = s.busiest()
			sub.id = s.fix(sub.id, lower)
		}
		switch {
		case sub.key >= s.best:
		case s.left <= 0:
			open.Push(sub)
		case branch == none:
			// Every node was decided, so a minimum spanning tree settles it.
			if s.span(func(v int32) bool { return s.status[v] == in }); s.left <= 0 {
				open.Push(sub)
			}
		case s.status[branch] != free:
			open.Push(sub)
		default:
			open.Push(entry{sub.key, s.decide(sub.id, branch, in)})
			open.Push(entry{sub.key, s.decide(sub.id, branch, out)})
		}
	}
	if len(open) > 0 {
		return min(open[0].key, s.best), nodes
	}
	return s.best, nodes
}

func (s *search) decide(earlier, v int32, to status) int32 {
	s.decisions = append(s.decisions, decision{earlier, v, to})
	s.status[v] = to
	return int32(len(s.decisions) - 1)
}

func (s *search) restore(last int32) {
	for v, terminal := range s.terminal {
		if s.status[v] = free; terminal {
			s.status[v] = in
		}
	}
	for ; last != none; last = s.decisions[last].earlier {
		s.status[s.decisions[last].node] = s.decisions[last].status
	}
	s.spend(4 * len(s.status))
}

// busiest returns the free node to branch on, or none: the one with the most
// arcs that the dual has paid for, in or out.
func (s *search) busiest() int32 {
	branch, most := int32(none), -1
	for v := range int32(len(s.status)) {
		if s.status[v] != free {
			continue
		}
		score := 0
		for a := s.first[v]; a < s.first[v+1]; a++ {
			if s.slack[s.arcs[a].twin] == 0 && s.status[s.arcs[a].tail] != out {
				score++
			}
		}
		if s.paths.attached[v] {
			score += len(s.arcs)
		}
		if score > most {
			branch, most = v, score
		}
	}
	s.spend(len(s.arcs))
	return branch
}

// fix decides the nodes on which all trees better than the best agree. A tree
// is worth at least the dual's value lower, plus the slack of its arcs, plus the
// spare penalty of what it leaves out; and it need not have a leaf that is not
// wanted, so each of its nodes lies on a path from the root to a wanted one.
func (s *search) fix(last int32, lower int64) int32 {
	var wanted []int32
	for v := range int32(len(s.status)) {
		if s.wanted(v) {
			wanted = append(wanted, v)
		}
	}
	s.explore(wanted, func(a, _ int32) int64 { return s.slack[s.arcs[a].twin] }, nil)
	onwards := s.paths.gain
	copy(onwards, s.paths.distance)
	if s.explore([]int32{root}, func(a, _ int32) int64 { return s.slack[a] }, nil); s.left <= 0 {
		return last
	}
	for v := range int32(len(s.status)) {
		switch {
		case s.status[v] != free:
		case lower+s.paths.distance[v]+onwards[v] >= s.best:
			last = s.decide(last, v, out)
		case lower+s.spare[v] >= s.best:
			last = s.decide(last, v, in)
		}
	}
	return last
}

// wanted reports whether the subproblem has a reason to reach v for its own sake.
func (s *search) wanted(v int32) bool {
	return s.status[v] == in || s.status[v] == free && s.penalty[v] > 0
}

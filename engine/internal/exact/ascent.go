package exact

// ascent is the working memory of Wong's dual ascent. A wanted node's region is
// the set of nodes that reach it by arcs without slack. A tree directed away
// from the root enters the region or pays that node's penalty, so the bound may
// rise by whatever is taken from that penalty and from each arc of the cut.
type ascent struct {
	waiting queue
	// The nodes of the current region bear the current stamp.
	stamp   []int64
	current int64
	cut     []int32
	stack   []int32
	role    []role
}

type role int8

const (
	idle role = iota
	// leading marks a node that must be reached and is still being worked on.
	leading
	// reached marks a node that the root reaches by arcs without slack.
	reached
)

// ascend returns a lower bound for the current subproblem, which is valid even
// if the work runs out. Small cuts go first, as they use up the least slack.
func (s *search) ascend() (lower int64) {
	lower = s.resetDual()
	w := &s.ascent
	for len(w.waiting) > 0 && lower < s.best && s.spend(queueSteps(w.waiting)) {
		v := w.waiting.Pop().id
		w.current++
		w.cut, w.stack, w.stamp[v] = w.cut[:0], append(w.stack[:0], v), w.current
		for lower < s.best && s.widen(v) {
			// The margin saves rebuilding regions that take turns.
			if size := int64(len(w.cut)); len(w.waiting) > 0 && 4*size > 5*w.waiting[0].key {
				w.waiting.Push(entry{size, v})
				break
			}
			lower += s.raise(v)
			if s.status[v] == free && s.spare[v] == 0 {
				break
			}
		}
	}
	return min(lower, infinite)
}

// resetDual returns what the subproblem's decisions cost by themselves.
func (s *search) resetDual() (paid int64) {
	w := &s.ascent
	w.waiting = w.waiting[:0]
	for v := range int32(len(s.status)) {
		cost := s.cost[v]
		w.role[v], s.spare[v] = idle, s.penalty[v]
		switch s.status[v] {
		case in:
			paid, cost, w.role[v] = paid+cost, 0, leading
		case out:
			paid += s.penalty[v]
		}
		for a := s.first[v]; a < s.first[v+1]; a++ {
			if s.slack[a] = cost + price(s.problem, s.via[a]); s.status[v] == out || s.status[s.arcs[a].tail] == out {
				s.slack[a] = infinite
			}
		}
		if v != root && s.wanted(v) {
			w.waiting.Push(entry{int64(s.degree(v)), v})
		}
	}
	w.role[root] = reached
	s.spend(4*len(s.status) + len(s.arcs))
	return paid
}

// widen adds the stacked nodes, and all that reach them, to v's region. It
// reports whether the region still needs raising: not if it holds the root, nor
// if it holds a leading node, whose smaller region will be raised until it does.
func (s *search) widen(v int32) bool {
	w := &s.ascent
	steps := 0
	for len(w.stack) > 0 {
		u := w.stack[len(w.stack)-1]
		w.stack = w.stack[:len(w.stack)-1]
		if u != v && w.role[u] != idle {
			if w.role[v] = idle; w.role[u] == reached {
				w.role[v] = reached
			}
			s.spend(steps)
			return false
		}
		steps += 4 + s.degree(u)
		for a := s.first[u]; a < s.first[u+1]; a++ {
			switch tail := s.arcs[a].tail; {
			case w.stamp[tail] == w.current || s.slack[a] == infinite:
			case s.slack[a] == 0:
				w.stamp[tail], w.stack = w.current, append(w.stack, tail)
			default:
				w.cut = append(w.cut, a)
			}
		}
	}
	entering := w.cut[:0]
	for _, a := range w.cut {
		if w.stamp[s.arcs[a].tail] != w.current {
			entering = append(entering, a)
		}
	}
	steps += len(w.cut)
	w.cut = entering
	return s.spend(steps)
}

// raise lifts the dual of v's region as far as it goes, and stacks the nodes
// that thereby join. It returns infinite if v must be reached and cannot be.
func (s *search) raise(v int32) int64 {
	w := &s.ascent
	step := int64(infinite)
	if s.status[v] == free {
		step = s.spare[v]
	}
	for _, a := range w.cut {
		step = min(step, s.slack[a])
	}
	for _, a := range w.cut {
		s.slack[a] -= step
		if tail := s.arcs[a].tail; s.slack[a] == 0 && w.stamp[tail] != w.current {
			w.stamp[tail], w.stack = w.current, append(w.stack, tail)
		}
	}
	if s.status[v] == free {
		s.spare[v] -= step
	}
	s.spend(4 + len(w.cut))
	return step
}

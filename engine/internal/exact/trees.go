package exact

import "slices"

// paths is the working memory of explore, and of the tree that it attaches.
type paths struct {
	frontier queue
	distance []int64
	// parent is the arc by which a node is reached.
	parent   []int32
	attached []bool
	// order has the attached nodes, each after its parent.
	order []int32
	gain  []int64
}

// explore is Dijkstra's algorithm, until the work runs out. Length may return
// infinite to bar an arc. Each node that attracts, if that is not nil, is
// attached to the sources when it is nearest, and its path becomes a source too.
// If all nodes attract, that is Prim's algorithm.
func (s *search) explore(sources []int32, length func(arc, head int32) int64, attracts func(v int32) bool) {
	t := &s.paths
	t.frontier, t.order = t.frontier[:0], append(t.order[:0], sources...)
	for v := range t.distance {
		t.distance[v], t.attached[v] = infinite, false
	}
	for _, v := range sources {
		t.distance[v], t.attached[v] = 0, true
		t.frontier.Push(entry{0, v})
	}
	s.spend(len(t.distance))
	for len(t.frontier) > 0 && s.spend(queueSteps(t.frontier)) {
		next := t.frontier.Pop()
		u := next.id
		switch {
		case next.key != t.distance[u]:
		case attracts != nil && !t.attached[u] && attracts(u):
			for _, v := range s.attach(u) {
				t.distance[v] = 0
				t.frontier.Push(entry{0, v})
			}
		default:
			s.spend(2 * s.degree(u))
			for _, back := range s.arcs[s.first[u]:s.first[u+1]] {
				if v, d := back.tail, next.key+length(back.twin, back.tail); d < t.distance[v] {
					t.distance[v], t.parent[v] = d, back.twin
					t.frontier.Push(entry{d, v})
				}
			}
		}
	}
}

// attach adds the path that leads to v to the tree, and returns its new nodes.
func (s *search) attach(v int32) []int32 {
	t := &s.paths
	from := len(t.order)
	for ; !t.attached[v]; v = s.arcs[t.parent[v]].tail {
		t.attached[v], t.order = true, append(t.order, v)
	}
	slices.Reverse(t.order[from:])
	return t.order[from:]
}

func (s *search) fullCost(arc, head int32) int64 { return price(s.problem, s.via[arc]) + s.cost[head] }

// firstTree offers the tree of shortest paths, however little work is left.
func (s *search) firstTree() {
	left := s.left
	s.left = infinite
	s.explore([]int32{root}, s.fullCost, nil)
	for v, d := range s.paths.distance {
		if d < infinite {
			s.attach(int32(v))
		}
	}
	s.offer()
	s.left = max(left, 0) - (infinite - s.left)
}

// guidedTree joins the wanted nodes, nearest first, by arcs that the dual has
// paid for. It leaves the nodes of its tree attached.
func (s *search) guidedTree() {
	s.explore([]int32{root}, func(arc, head int32) int64 {
		if s.slack[arc] > 0 {
			return infinite
		}
		return s.fullCost(arc, head)
	}, s.wanted)
	if s.offer(); len(s.problem.Priced) > 0 {
		held := slices.Clone(s.paths.attached)
		s.span(func(v int32) bool { return held[v] })
	}
}

// span offers a minimum spanning tree of the nodes that pass.
func (s *search) span(pass func(v int32) bool) {
	s.explore([]int32{root}, func(arc, head int32) int64 {
		if !pass(head) {
			return infinite
		}
		return price(s.problem, s.via[arc])
	}, pass)
	s.offer()
}

// offer prunes the attached tree to its best subtree, and keeps that if it holds
// every terminal and beats the best so far.
func (s *search) offer() {
	t := &s.paths
	s.spend(8 * len(t.gain))
	var value int64
	for v, terminal := range s.terminal {
		if t.gain[v] = s.penalty[v]; terminal {
			t.gain[v] = infinite
		}
		if terminal && !t.attached[v] {
			return
		}
		value += s.penalty[v]
	}
	for _, v := range slices.Backward(t.order[1:]) {
		t.gain[v] -= s.fullCost(t.parent[v], v)
		above := s.arcs[t.parent[v]].tail
		t.gain[above] = min(t.gain[above]+max(t.gain[v], 0), infinite)
	}
	for _, v := range t.order[1:] {
		if t.attached[v] = t.gain[v] > 0 && t.attached[s.arcs[t.parent[v]].tail]; t.attached[v] {
			value += s.fullCost(t.parent[v], v) - s.penalty[v]
		}
	}
	if value >= s.best {
		return
	}
	s.best, s.tree = value, append(s.tree[:0], s.members[root]...)
	for _, v := range t.order[1:] {
		if !t.attached[v] {
			continue
		}
		if s.tree = append(s.tree, s.members[v]...); s.via[t.parent[v]] != none {
			s.tree = append(s.tree, int(s.via[t.parent[v]]))
		}
	}
	s.spend(len(s.tree))
}

package exact

import "moatviz/engine/internal/reduced"

// An incumbent is the best tree so far, as a set of the problem's vertices.
type incumbent struct {
	best int64
	tree *vertexSet
	// held marks the vertices of the set marked. It follows tree only when it is read.
	held   []bool
	marked *vertexSet
}

func (b *incumbent) offer(value int64, tree *vertexSet) {
	if value < b.best {
		b.best, b.tree = value, tree
	}
}

// holds reports whether the best tree has the first vertex of a node.
func (b *incumbent) holds(x *node) bool {
	if b.marked != b.tree {
		clear(b.held)
		for _, v := range b.tree.list() {
			b.held[v] = true
		}
		b.marked = b.tree
	}
	return b.held[x.origin.vertex]
}

// offerVertices offers a tree of the problem.
func (b *incumbent) offerVertices(p *reduced.Problem, vertices []int) {
	var value int64
	var set *vertexSet
	for _, penalty := range p.Penalty {
		if penalty != reduced.Infinite {
			value += penalty
		}
	}
	for _, v := range vertices {
		if p.Penalty[v] != reduced.Infinite {
			value += p.Cost[v] - p.Penalty[v]
		}
		set = union(set, &vertexSet{vertex: v})
	}
	b.offer(value, set)
}

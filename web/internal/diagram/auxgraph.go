package diagram

import (
	"iter"
	"slices"

	"moatviz/engine/timeline"
)

// auxGraphs yields each call that builds an auxiliary graph, with its sketch.
func auxGraphs(events []timeline.Event) iter.Seq2[int, *sketch] {
	return func(yield func(int, *sketch) bool) {
		paths := map[int][]int{}
		for _, e := range events {
			if p, ok := e.(*timeline.Path); ok {
				paths[p.Call] = p.Nodes
			}
		}
		for _, e := range events {
			if g, ok := e.(*timeline.AuxGraph); ok && !yield(g.Call, auxGraph(g, paths[g.Call])) {
				return
			}
		}
	}
}

func auxGraph(g *timeline.AuxGraph, path []int) *sketch {
	s := &sketch{}
	for i, column := range auxColumns(g, path) {
		node := box{w: 60, h: 54, column: column}
		if g.Nodes[i].Role == timeline.RoleVertex {
			node.w = 40
		}
		s.boxes = append(s.boxes, node)
	}
	hops := map[[2]int]bool{}
	for i := 1; i < len(path); i++ {
		hops[[2]int{min(path[i-1], path[i]), max(path[i-1], path[i])}] = true
	}
	for _, e := range g.Edges {
		s.links = append(s.links, link{from: e[0], to: e[1], straight: hops[e]})
	}
	return s
}

// auxColumns puts each node of the chosen path in a column of its own. Every other
// node branches off the nearest node of the path, towards the path's farther end,
// which keeps the diagram narrow.
func auxColumns(g *timeline.AuxGraph, path []int) []int {
	neighbours := make([][]int, len(g.Nodes))
	for _, e := range g.Edges {
		neighbours[e[0]] = append(neighbours[e[0]], e[1])
		neighbours[e[1]] = append(neighbours[e[1]], e[0])
	}
	// A direction of 0 marks a node that has not been reached.
	column, direction := make([]int, len(g.Nodes)), make([]int, len(g.Nodes))
	for i, v := range path {
		column[v], direction[v] = i, 1
		if 2*i >= len(path) {
			direction[v] = -1
		}
	}
	for queue := slices.Clone(path); len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		for _, v := range neighbours[u] {
			if direction[v] == 0 {
				column[v], direction[v] = column[u]+direction[u], direction[u]
				queue = append(queue, v)
			}
		}
	}
	return column
}

package check

import "fmt"

// A partition is a union-find structure. A number starts out alone.
type partition map[int]int

func (p partition) find(v int) int {
	top := v
	for up, ok := p[top]; ok; up, ok = p[top] {
		top = up
	}
	for v != top {
		v, p[v] = p[v], top
	}
	return top
}

// join reports whether u and v were apart.
func (p partition) join(u, v int) bool {
	u, v = p.find(u), p.find(v)
	if u != v {
		p[u] = v
	}
	return u != v
}

// checkSpanning verifies that edges are the graph's and form a tree on vertices.
func (g *graph) checkSpanning(vertices []int, edges [][2]int) error {
	held := make(map[int]bool, len(vertices))
	for _, v := range vertices {
		held[v] = true
	}
	parts := partition{}
	for _, e := range edges {
		switch {
		case !g.hasEdge(e):
			return fmt.Errorf("%s is not an edge of the graph", g.edgeName(e))
		case !held[e[0]] || !held[e[1]]:
			return fmt.Errorf("the edge %s has an end outside the tree", g.edgeName(e))
		case !parts.join(e[0], e[1]):
			return fmt.Errorf("the edge %s closes a cycle", g.edgeName(e))
		}
	}
	for _, v := range vertices {
		if parts.find(v) != parts.find(vertices[0]) {
			return fmt.Errorf("%s is not connected to %s", g.name(v), g.name(vertices[0]))
		}
	}
	return nil
}

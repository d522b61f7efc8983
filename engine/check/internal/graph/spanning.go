package graph

import "fmt"

// A Partition is a union-find structure. A number starts out alone.
type Partition map[int]int

// Find returns the number that stands for the part of v.
func (p Partition) Find(v int) int {
	top := v
	for up, ok := p[top]; ok; up, ok = p[top] {
		top = up
	}
	for v != top {
		v, p[v] = p[v], top
	}
	return top
}

// Join unites the parts of u and v, and reports whether they were apart. The number
// that stood for v's part then stands for both.
func (p Partition) Join(u, v int) bool {
	u, v = p.Find(u), p.Find(v)
	if u != v {
		p[u] = v
	}
	return u != v
}

// CheckSpanning verifies that edges are the graph's and form a tree on vertices.
func (g *Graph) CheckSpanning(vertices []int, edges [][2]int) error {
	held := make(map[int]bool, len(vertices))
	for _, v := range vertices {
		held[v] = true
	}
	parts := Partition{}
	for _, e := range edges {
		switch {
		case !g.HasEdge(e):
			return fmt.Errorf("%s is not an edge of the graph", g.EdgeName(e))
		case !held[e[0]] || !held[e[1]]:
			return fmt.Errorf("the edge %s has an end outside the tree", g.EdgeName(e))
		case !parts.Join(e[0], e[1]):
			return fmt.Errorf("the edge %s closes a cycle", g.EdgeName(e))
		}
	}
	for _, v := range vertices {
		if parts.Find(v) != parts.Find(vertices[0]) {
			return fmt.Errorf("%s is not connected to %s", g.Name(v), g.Name(vertices[0]))
		}
	}
	return nil
}

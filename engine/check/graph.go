package check

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/timeline"
)

// A graph is an instance as the dual sees it: simple, with reduced amounts, and
// with a vertex in the middle of each priced edge.
type graph struct {
	instance *instance.Instance
	root     int
	vertices []timeline.Vertex
	edges    [][2]int
	// adjacent lists each vertex's neighbours in ascending order.
	adjacent [][]int
	index    map[string]int
	// priced maps the ordered ends of a priced edge to the vertex in its middle.
	priced map[[2]int]int
	// base is c(r) + Σ_{v≠r} min(c(v), π(v)).
	base amount.Amount
}

func validate(in *instance.Instance) error {
	if in == nil {
		return errors.New("there is no instance")
	}
	return in.Validate()
}

// newGraph takes a valid instance. If root is none of its ids, the graph has no root.
func newGraph(in *instance.Instance, root string) *graph {
	g := &graph{instance: in, root: none, index: make(map[string]int, len(in.Vertices)), priced: map[[2]int]int{}}
	for i, v := range in.Vertices {
		g.index[v.ID] = i
		g.add(timeline.Vertex{ID: v.ID, Cost: v.Cost, Penalty: v.Penalty, Terminal: v.Terminal}, v.ID == root)
		if v.ID == root {
			g.root = i
		}
	}
	for _, e := range simpleEdges(in.Edges) {
		if e.Cost.IsZero() {
			g.edges = append(g.edges, [2]int{e.U, e.V})
			continue
		}
		mid := len(g.vertices)
		g.priced[ordered(e.U, e.V)] = mid
		g.add(timeline.Vertex{Ends: &[2]int{e.U, e.V}, Cost: e.Cost}, false)
		g.edges = append(g.edges, [2]int{e.U, mid}, [2]int{mid, e.V})
	}
	g.adjacent = neighbours(len(g.vertices), g.edges)
	return g
}

func (g *graph) add(v timeline.Vertex, root bool) {
	paid := v.Cost
	switch {
	case root || v.Terminal:
	case v.Cost.Cmp(v.Penalty) <= 0:
		v.ReducedPenalty = v.Penalty.Sub(v.Cost)
	default:
		v.ReducedCost, paid = v.Cost.Sub(v.Penalty), v.Penalty
	}
	g.base = g.base.Add(paid)
	g.vertices = append(g.vertices, v)
}

// simpleEdges drops loops, and keeps the first of parallel edges at the price
// of the cheapest.
func simpleEdges(all []instance.Edge) (simple []instance.Edge) {
	at := make(map[[2]int]int, len(all))
	for _, e := range all {
		switch i, seen := at[ordered(e.U, e.V)]; {
		case e.U == e.V:
		case !seen:
			at[ordered(e.U, e.V)] = len(simple)
			simple = append(simple, e)
		case e.Cost.Cmp(simple[i].Cost) < 0:
			simple[i].Cost = e.Cost
		}
	}
	return simple
}

func neighbours(n int, edges [][2]int) [][]int {
	adjacent := make([][]int, n)
	for _, e := range edges {
		adjacent[e[0]] = append(adjacent[e[0]], e[1])
		adjacent[e[1]] = append(adjacent[e[1]], e[0])
	}
	for _, list := range adjacent {
		slices.Sort(list)
	}
	return adjacent
}

func ordered(u, v int) [2]int { return [2]int{min(u, v), max(u, v)} }

// ascending sorts a list in place and drops its repeats.
func ascending(list []int) []int {
	slices.Sort(list)
	return slices.Compact(list)
}

func contains(sorted []int, v int) bool {
	_, found := slices.BinarySearch(sorted, v)
	return found
}

func (g *graph) has(v int) bool { return v >= 0 && v < len(g.vertices) }

func (g *graph) hasEdge(e [2]int) bool { return g.has(e[0]) && contains(g.adjacent[e[0]], e[1]) }

func (g *graph) mark(vertices []int) []bool {
	marked := make([]bool, len(g.vertices))
	for _, v := range vertices {
		marked[v] = true
	}
	return marked
}

// name describes any number, valid or not, as a vertex.
func (g *graph) name(v int) string {
	if !g.has(v) {
		return fmt.Sprintf("%d (no such vertex)", v)
	}
	if ends := g.vertices[v].Ends; ends != nil {
		return "(edge " + g.edgeName(*ends) + ")"
	}
	return strconv.Quote(g.vertices[v].ID)
}

func (g *graph) edgeName(e [2]int) string { return g.name(e[0]) + "–" + g.name(e[1]) }

// lookUp turns distinct ids into vertices.
func (g *graph) lookUp(ids []string) ([]int, error) {
	vertices := make([]int, len(ids))
	seen := make(map[int]bool, len(ids))
	for i, id := range ids {
		v, ok := g.index[id]
		if !ok {
			return nil, fmt.Errorf("%q is not a vertex", id)
		}
		if seen[v] {
			return nil, fmt.Errorf("%q is listed twice", id)
		}
		vertices[i], seen[v] = v, true
	}
	return vertices, nil
}

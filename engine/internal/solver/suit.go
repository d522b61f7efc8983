package solver

import (
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// A Misfit says why an algorithm does not take an instance, and what comes nearest.
type Misfit struct {
	// Reason follows the algorithm's title in a sentence, and Remedy is an imperative.
	Reason, Remedy string
	// Apply makes that change to a copy of the instance. Another misfit may remain.
	Apply func(*instance.Instance)
}

// Anchor returns the vertex that every tree holds: the root, or else the first
// terminal. If there is neither, it returns the most valuable vertex and false.
func Anchor(in *instance.Instance) (v int, given bool) {
	v = slices.IndexFunc(in.Vertices, func(v instance.Vertex) bool { return v.ID == in.Root || in.Root == "" && v.Terminal })
	if v >= 0 {
		return v, true
	}
	return FirstLargest(len(in.Vertices), func(v int) amount.Amount { return in.Vertices[v].Penalty.Sub(in.Vertices[v].Cost) }), false
}

// RootMisfit is for an algorithm that needs a root or a terminal. It is nil if there is one.
func RootMisfit(in *instance.Instance) *Misfit {
	v, given := Anchor(in)
	if given {
		return nil
	}
	return &Misfit{
		Reason: "needs a root or a terminal, and this instance has neither", Remedy: "Make the largest prize the root",
		Apply: func(in *instance.Instance) { in.Root = in.Vertices[v].ID },
	}
}

// KeepNearest cuts an instance down to the vertices that are the fewest edges from
// its anchor. It asks fits about each in turn, with its edges to those before it,
// and stops at the first that does not fit. What is left is connected.
func KeepNearest(in *instance.Instance, fits func(instance.Vertex, []instance.Edge) bool) {
	incident := make([][]instance.Edge, len(in.Vertices))
	for _, e := range in.Edges {
		incident[e.U] = append(incident[e.U], e)
		incident[e.V] = append(incident[e.V], instance.Edge{U: e.V, V: e.U, Cost: e.Cost})
	}
	anchor, _ := Anchor(in)
	queue, queued := []int{anchor}, map[int]bool{anchor: true}
	newIndex := map[int]int{}
	var vertices []instance.Vertex
	var edges []instance.Edge
	for i := 0; i < len(queue); i++ {
		v := queue[i]
		var back []instance.Edge
		for _, e := range incident[v] {
			if u, kept := newIndex[e.V]; kept {
				back = append(back, instance.Edge{U: u, V: i, Cost: e.Cost})
			} else if !queued[e.V] {
				queue, queued[e.V] = append(queue, e.V), true
			}
		}
		if !fits(in.Vertices[v], back) {
			break
		}
		newIndex[v] = i
		vertices, edges = append(vertices, in.Vertices[v]), append(edges, back...)
	}
	in.Vertices, in.Edges = vertices, edges
}

package check

import (
	"slices"

	"moatviz/engine/timeline"
)

// cheap marks the vertices that cost nothing more to hold, the root among them.
func (g *graph) cheap() []bool {
	cheap := make([]bool, len(g.vertices))
	for v, x := range g.vertices {
		cheap[v] = x.ReducedCost.IsZero()
	}
	return cheap
}

// components splits the owned vertices into the root's connected component and
// the others, in the order of their first vertices. It lists no edges.
func (g *graph) components(owned []bool) (rootTree []int, others []timeline.Component) {
	seen := make([]bool, len(g.vertices))
	rootTree = g.component(g.root, owned, seen).Vertices
	for v := range g.vertices {
		if owned[v] && !seen[v] {
			others = append(others, g.component(v, owned, seen))
		}
	}
	return rootTree, others
}

// component explores from start, and marks what it finds as seen.
func (g *graph) component(start int, owned, seen []bool) (c timeline.Component) {
	c.Vertices, seen[start] = []int{start}, true
	for i := 0; i < len(c.Vertices); i++ {
		for _, u := range g.adjacent[c.Vertices[i]] {
			if !owned[u] {
				c.Reaches = append(c.Reaches, u)
			} else if !seen[u] {
				c.Vertices, seen[u] = append(c.Vertices, u), true
			}
		}
	}
	slices.Sort(c.Vertices)
	c.Reaches = ascending(c.Reaches)
	if i := slices.IndexFunc(c.Vertices, func(v int) bool { return g.vertices[v].Terminal }); i >= 0 {
		c.Core, c.Terminal = c.Vertices[i], true
		return c
	}
	c.Core = slices.MaxFunc(c.Vertices, func(u, v int) int {
		return g.vertices[u].ReducedPenalty.Cmp(g.vertices[v].ReducedPenalty)
	})
	for _, v := range c.Vertices {
		c.Penalty = c.Penalty.Add(g.vertices[v].ReducedPenalty)
	}
	return c
}

func (r *reader) readStart(rootTree []int, components []timeline.Component) (*timeline.PhaseStart, error) {
	const rule = "a phase starts from the connected components of the root, the cheap and the bought vertices"
	got, err := read[*timeline.PhaseStart](r, rule)
	if err != nil {
		return nil, err
	}
	want := &timeline.PhaseStart{
		Phase: r.phase, Components: components,
		RootTree: timeline.Tree{Vertices: rootTree, Edges: got.RootTree.Edges},
	}
	for i := range min(len(got.Components), len(want.Components)) {
		want.Components[i].Edges = got.Components[i].Edges
	}
	if err := r.compare(got, want, rule); err != nil {
		return nil, err
	}
	if err := r.checkSpanning(rootTree, got.RootTree.Edges); err != nil {
		return nil, r.errorf("root_tree: %w", err)
	}
	for _, c := range got.Components {
		if err := r.checkSpanning(c.Vertices, c.Edges); err != nil {
			return nil, r.errorf("the component of %s: %w", r.name(c.Core), err)
		}
	}
	return got, nil
}

package exercise

import (
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// moats follows the sets and the loads of one phase. A timeline says which constraint
// filled, but not whether another filled with it, which would make a question unfair.
type moats struct {
	header *timeline.Header
	// components has each core's vertices, and penalties its penalty.
	components map[int][]int
	penalties  map[int]amount.Amount
	// members has each set's vertices, and active the core of each set that grows.
	members [][]int
	active  map[int]int
	// loads has the vertices that are in no set.
	loads map[int]amount.Amount
}

func newMoats(header *timeline.Header) *moats {
	return &moats{
		header: header, components: map[int][]int{}, penalties: map[int]amount.Amount{},
		active: map[int]int{}, loads: map[int]amount.Amount{},
	}
}

func (m *moats) apply(event timeline.Event) {
	switch e := event.(type) {
	case *timeline.PhaseStart:
		for set, component := range e.Components {
			m.components[component.Core], m.penalties[component.Core] = component.Vertices, component.Penalty
			m.members, m.active[set] = append(m.members, component.Vertices), component.Core
		}
	case *timeline.Grow:
		for set := range m.active {
			for v := range m.neighbours(m.members[set]) {
				m.loads[v] = m.loads[v].Add(e.To.Sub(e.From))
			}
		}
	case *timeline.Deactivate:
		for _, set := range e.Sets {
			delete(m.active, set)
		}
	case *timeline.Merge:
		merged := []int{e.Vertex}
		for _, child := range e.Children {
			merged = append(merged, m.members[child]...)
			delete(m.active, child)
		}
		m.members = append(m.members, merged)
		delete(m.loads, e.Vertex)
	case *timeline.Core:
		m.active[e.Set] = e.Core
	}
}

func (m *moats) neighbours(set []int) map[int]bool {
	found := map[int]bool{}
	for _, edge := range m.header.Edges {
		for end, v := range edge {
			if slices.Contains(set, edge[1-end]) && !slices.Contains(set, v) {
				found[v] = true
			}
		}
	}
	return found
}

// filled counts the vertices that are tight and the moats that must stop at a time.
func (m *moats) filled(time amount.Amount) (count int) {
	for v, load := range m.loads {
		if load.Cmp(m.header.Vertices[v].ReducedCost) == 0 {
			count++
		}
	}
	for _, core := range m.active {
		if m.penalties[core].Cmp(time) == 0 {
			count++
		}
	}
	return count
}

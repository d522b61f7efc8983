package mossrabani

import (
	"cmp"
	"slices"

	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

func (m *moat) find() *moat {
	for ; m.into != nil; m = m.into {
		if m.into.into != nil {
			m.into = m.into.into
		}
	}
	return m
}

// A contact is a moat beside a vertex, and the edge to it.
type contact struct {
	*moat
	edge timeline.Edge
}

// contacts returns the moats beside v in the order of their sets, with the
// root's component last if it is one.
func (g *growth) contacts(v int) []contact {
	var all []contact
	for _, u := range g.p.Neighbours(v) {
		if owner := g.vertices[u].owner; owner != nil {
			all = append(all, contact{owner.find(), timeline.Edge{v, u}})
		}
	}
	g.root.top = len(g.sets)
	slices.SortStableFunc(all, func(a, b contact) int { return cmp.Compare(a.top, b.top) })
	return slices.CompactFunc(all, func(a, b contact) bool { return a.moat == b.moat })
}

// tighten merges v with everything beside it.
func (g *growth) tighten(v int) {
	var sets []int
	var moats []*moat
	var edges []timeline.Edge
	var heir *moat
	for _, c := range g.contacts(v) {
		edges = append(edges, c.edge)
		if c.moat != g.root {
			sets, moats = append(sets, c.top), append(moats, c.moat)
		}
		if c.moat == g.root || c.active && (heir == nil || cmp.Or(cmp.Compare(c.rank, heir.rank), cmp.Compare(heir.lead, c.lead)) > 0) {
			heir = c.moat
		}
	}
	g.rec.tight(v, sets, heir == g.root)
	g.forest, g.vertices[v].owner = append(g.forest, edges...), heir
	if heir != g.root {
		g.merge(v, heir, moats, &timeline.MRMerge{Vertex: v, Children: sets, Core: heir.lead, Edges: edges})
		return
	}
	for _, m := range moats {
		g.stop(m)
		m.into, m.beside = g.root, nil
	}
	g.rec.emit(&timeline.MRJoin{Vertex: v, Sets: sets, Edges: edges})
}

func (g *growth) merge(v int, heir *moat, moats []*moat, e *timeline.MRMerge) {
	g.rec.reaches(heir, moats, e)
	// The longest border of an active moat stays as it is, and the others are added to it.
	for _, m := range moats {
		if m.active && len(m.beside) > len(heir.beside) {
			m.beside, heir.beside = heir.beside, m.beside
		}
	}
	g.close(heir)
	delete(heir.beside, v)
	for _, m := range moats {
		if m == heir {
			continue
		}
		for u := range m.beside {
			switch _, shared := heir.beside[u]; {
			case !m.active:
				g.reach(heir, u)
			case shared:
				g.shift(u, -1)
			case g.vertices[u].owner == nil:
				heir.beside[u] = struct{}{}
			}
		}
		m.into, m.beside = heir, nil
		g.stop(m)
		heir.penalty, heir.spent = reduced.Sum(heir.penalty, m.penalty), heir.spent.Add(m.spent)
	}
	for _, u := range g.p.Neighbours(v) {
		g.reach(heir, u)
	}
	g.open(heir, reduced.DualSet{Vertices: []int{v}, Children: e.Children})
	g.rec.merge(heir, e)
}

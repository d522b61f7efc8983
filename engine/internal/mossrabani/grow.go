package mossrabani

import (
	"cmp"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/internal/pq"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

// A growth is the algorithm's state. Its amounts are in the problem's unit,
// apart from the y of the sets.
type growth struct {
	p   *reduced.Problem
	rec *recorder // nil unless the events are wanted

	now, dual amount.Amount
	active    int
	sets      []reduced.DualSet
	forest    []timeline.Edge
	vertices  []vertex
	root      *moat
	// The keys are vertices in costs, and sets in penalties.
	costs, penalties pq.Queue[appointment]
	moatOfSet        []*moat
}

// A moat is the chain of sets that go by one lead.
type moat struct {
	lead int
	rank int64 // the penalty of the lead's own component
	top  int   // the chain's largest set
	// into is the moat that took this one in, or nil.
	into    *moat
	active  bool
	penalty int64
	// spent is Σ y inside the top set, as of since.
	spent, since amount.Amount
	beside       map[int]struct{}
}

// A vertex outside every moat is tight at due/rate, with rate active moats beside it.
type vertex struct {
	owner *moat
	rate  int64
	due   amount.Amount
	// version tells the vertex's latest appointment from those that it outdates.
	version int
}

type appointment struct {
	at           amount.Amount
	key, version int
}

func (a appointment) Before(b appointment) bool {
	return cmp.Or(a.at.Cmp(b.at), cmp.Compare(a.key, b.key)) < 0
}

func newGrowth(p *reduced.Problem) *growth {
	g := &growth{p: p, forest: p.CheapForest(), vertices: make([]vertex, p.N()), root: &moat{}}
	for v := range g.vertices {
		g.vertices[v].due = amount.Int(p.Cost[v])
	}
	root, components := p.Components(nil)
	for _, v := range root.Vertices {
		g.vertices[v].owner = g.root
	}
	for _, c := range components {
		m := &moat{lead: c.Lead, rank: c.Penalty, penalty: c.Penalty, beside: map[int]struct{}{}}
		for _, v := range c.Vertices {
			g.vertices[v].owner = m
		}
		for _, u := range c.Vertices {
			for _, v := range p.Neighbours(u) {
				g.reach(m, v)
			}
		}
		g.open(m, reduced.DualSet{Vertices: c.Vertices})
	}
	return g
}

// step goes to the next event. Deactivations come first, then vertices in input order.
func (g *growth) step() {
	for len(g.costs) > 0 && g.costs[0].version != g.vertices[g.costs[0].key].version {
		g.costs.Pop()
	}
	for len(g.penalties) > 0 && !g.growing(g.penalties[0].key) {
		g.penalties.Pop()
	}
	if len(g.costs) == 0 || len(g.penalties) > 0 && g.penalties[0].at.Cmp(g.costs[0].at) <= 0 {
		g.advance(g.penalties[0].at)
		g.deactivate()
		return
	}
	next := g.costs.Pop()
	g.advance(next.at)
	g.tighten(next.key)
}

func (g *growth) growing(set int) bool { return g.moatOfSet[set].active && g.moatOfSet[set].top == set }

func (g *growth) advance(to amount.Amount) {
	from := g.now
	if from.Cmp(to) < 0 {
		g.now, g.dual = to, g.dual.Add(to.Sub(from).Mul(amount.Int(int64(g.active))))
		g.rec.grow(from)
	}
}

// shift changes v's number of active moats, now. A vertex left with none waits,
// even if it is tight, until an active moat reaches it.
func (g *growth) shift(v int, by int64) {
	at := &g.vertices[v]
	if at.owner != nil {
		return
	}
	at.rate, at.due, at.version = at.rate+by, at.due.Add(g.now.Mul(amount.Int(by))), at.version+1
	switch {
	case at.rate == 1:
		g.costs.Push(appointment{at.due, v, at.version})
	case at.rate > 1:
		g.costs.Push(appointment{at.due.Quo(amount.Int(at.rate)), v, at.version})
	}
}

// reach makes an active moat load v, and reports whether it did not before.
func (g *growth) reach(m *moat, v int) bool {
	if _, loads := m.beside[v]; loads || g.vertices[v].owner != nil {
		return false
	}
	m.beside[v] = struct{}{}
	g.shift(v, +1)
	return true
}

// open starts a new top set of a moat.
func (g *growth) open(m *moat, set reduced.DualSet) {
	set.Core = m.lead
	m.top, m.since, m.active = len(g.sets), g.now, true
	g.sets, g.moatOfSet = append(g.sets, set), append(g.moatOfSet, m)
	g.active++
	if m.penalty != reduced.Infinite {
		g.penalties.Push(appointment{at: g.now.Add(amount.Int(m.penalty)).Sub(m.spent), key: m.top})
	}
}

// close fixes the y of an active moat's top set.
func (g *growth) close(m *moat) {
	y := g.now.Sub(m.since)
	g.sets[m.top].Y, m.spent, m.active = y.Mul(g.p.Unit), m.spent.Add(y), false
	g.active--
}

func (g *growth) stop(m *moat) {
	if !m.active {
		return
	}
	g.close(m)
	g.rec.stop(m)
	for v := range m.beside {
		g.shift(v, -1)
	}
}

func (g *growth) deactivate() {
	var sets []int
	for len(g.penalties) > 0 && g.penalties[0].at.Cmp(g.now) <= 0 {
		if set := g.penalties.Pop().key; g.growing(set) {
			sets = append(sets, set)
			g.stop(g.moatOfSet[set])
		}
	}
	g.rec.emit(&timeline.Deactivate{Time: g.now.Mul(g.p.Unit), Sets: sets})
}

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
		g.merge(v, heir, moats, &timeline.MRMerge{Vertex: v, Children: sets, Core: heir.lead, Edges: edges, Reaches: []int{}})
		return
	}
	for _, m := range moats {
		g.stop(m)
		m.into, m.beside = g.root, nil
	}
	g.rec.emit(&timeline.MRJoin{Vertex: v, Sets: sets, Edges: edges})
}

func (g *growth) merge(v int, heir *moat, moats []*moat, e *timeline.MRMerge) {
	reach := func(u int) {
		if g.reach(heir, u) {
			e.Reaches = append(e.Reaches, u)
		}
	}
	g.close(heir)
	delete(heir.beside, v)
	for _, m := range moats {
		if m == heir {
			continue
		}
		g.stop(m)
		for u := range m.beside {
			reach(u)
		}
		heir.penalty, heir.spent = reduced.Sum(heir.penalty, m.penalty), heir.spent.Add(m.spent)
		m.into, m.beside = heir, nil
	}
	for _, u := range g.p.Neighbours(v) {
		reach(u)
	}
	g.open(heir, reduced.DualSet{Vertices: []int{v}, Children: e.Children})
	g.rec.merge(heir, e)
}

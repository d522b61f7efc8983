package mossrabani

import (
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
	hurried          []int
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
	// changed says that the appointment is not yet made for this rate, and hurried
	// that it may be too late. One that is only too early can wait for its turn.
	changed, hurried bool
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
	for _, v := range g.hurried {
		g.book(v)
	}
	g.hurried = g.hurried[:0]
	for len(g.costs) > 0 {
		next := g.costs[0]
		v := &g.vertices[next.key]
		if next.version == v.version && !v.changed {
			break
		}
		if g.costs.Pop(); next.version == v.version {
			g.book(next.key)
		}
	}
	for len(g.penalties) > 0 && !g.growing(g.penalties[0].key) {
		g.penalties.Pop()
	}
	if len(g.costs) == 0 || len(g.penalties) > 0 && g.penalties[0].compare(g.costs[0]) <= 0 {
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

// shift changes v's number of active moats by one, now. A vertex left with none waits,
// even if it is tight, until an active moat reaches it.
func (g *growth) shift(v int, by int64) {
	at := &g.vertices[v]
	if at.owner != nil {
		return
	}
	if at.rate, at.changed = at.rate+by, true; by < 0 {
		at.due = at.due.Sub(g.now)
		return
	}
	if at.due = at.due.Add(g.now); !at.hurried {
		at.hurried, g.hurried = true, append(g.hurried, v)
	}
}

// book replaces v's appointment.
func (g *growth) book(v int) {
	at := &g.vertices[v]
	at.changed, at.hurried, at.version = false, false, at.version+1
	if at.rate > 0 {
		g.costs.Push(newAppointment(at.due, at.rate, v, at.version))
	}
}

// reach makes an active moat load v.
func (g *growth) reach(m *moat, v int) {
	if _, loads := m.beside[v]; !loads && g.vertices[v].owner == nil {
		m.beside[v] = struct{}{}
		g.shift(v, +1)
	}
}

// open starts a new top set of a moat.
func (g *growth) open(m *moat, set reduced.DualSet) {
	set.Core = m.lead
	m.top, m.since, m.active = len(g.sets), g.now, true
	g.sets, g.moatOfSet = append(g.sets, set), append(g.moatOfSet, m)
	g.active++
	if m.penalty != reduced.Infinite {
		g.penalties.Push(newAppointment(g.now.Add(amount.Int(m.penalty)).Sub(m.spent), 1, m.top, 0))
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

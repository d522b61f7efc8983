package exercise

import (
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// A topic is a kind of question, or a part of a kind that a problem must cover.
type topic struct {
	kind Kind
	part string
}

var (
	starHolds      = topic{Star, "holds"}
	starFails      = topic{Star, "fails, with several cores"}
	starFailsAlone = topic{Star, "fails, with one core"}
	boundOfNow     = topic{Bound, "from this phase"}
	boundOfEarlier = topic{Bound, "from an earlier phase"}
)

// candidates collects the questions that are worth asking about a run.
type candidates struct {
	header  *timeline.Header
	byTopic map[topic][]Question
	// best is the largest bound of the phases so far.
	best amount.Amount

	// The rest is about the phase that is being read.
	phase  int
	events []timeline.Event
	moats  *moats
}

// addPhase reports whether the phase can be worked by hand: its times are whole,
// and no two constraints fill at once.
func (c *candidates) addPhase(phase int, events []timeline.Event) bool {
	c.phase, c.events, c.moats = phase, events, newMoats(c.header)
	for i, event := range events {
		c.moats.apply(event)
		switch e := event.(type) {
		case *timeline.Grow:
			if _, whole := e.To.Int64(); !whole || c.moats.filled(e.To) != 1 {
				return false
			}
			c.addGrowth(i, e)
		case *timeline.Tight:
			c.addStar(i, e)
		case *timeline.Core:
			if len(events[i-1].(*timeline.Merge).Children) > 1 {
				c.add(topic{kind: Core}, i, "", c.ids(c.moats.components[e.Core])...)
			}
		case *timeline.AuxGraph:
			c.addCall(i, e)
		case *timeline.Charge:
			c.addCharge(i, e)
		case *timeline.PhaseEnd:
			c.addBound(i, e)
		}
	}
	return true
}

// add notes a question about the event at index i. It is asked just before that event.
func (c *candidates) add(on topic, i int, about string, right ...string) {
	c.byTopic[on] = append(c.byTopic[on], Question{Kind: on.kind, Phase: c.phase, Event: i, About: about, Right: right})
}

func (c *candidates) id(v int) string { return c.header.Vertices[v].ID }

func (c *candidates) ids(vertices []int) (ids []string) {
	for _, v := range vertices {
		ids = append(ids, c.id(v))
	}
	return ids
}

func (c *candidates) addGrowth(i int, grow *timeline.Grow) {
	switch then := c.events[i+1].(type) {
	case *timeline.Deactivate:
		if grow.Active > 1 {
			c.add(topic{kind: Next}, i, "", c.ids(c.moats.members[then.Sets[0]])...)
		}
	case *timeline.Tight:
		c.add(topic{kind: Next}, i, "", c.id(then.Vertex))
		// With one loader from the start, the time would just be the vertex's cost.
		if grow.To.Cmp(c.header.Vertices[then.Vertex].Cost) != 0 {
			c.add(topic{kind: Time}, i, c.id(then.Vertex), grow.To.String())
		}
	}
}

func (c *candidates) addStar(i int, tight *timeline.Tight) {
	switch {
	case tight.Root:
	case tight.Star:
		c.add(starHolds, i, c.id(tight.Vertex), "yes")
	case len(tight.Terms) > 1:
		c.add(starFails, i, c.id(tight.Vertex), "no")
	default:
		c.add(starFailsAlone, i, c.id(tight.Vertex), "no")
	}
}

// addCall asks about the call that has just built the auxiliary graph at index i.
func (c *candidates) addCall(i int, aux *timeline.AuxGraph) {
	switch call := c.events[i-1].(type) {
	case *timeline.FSTCall:
		for _, node := range aux.Nodes {
			// The question is only fair where the core's load is not all of the cost.
			shared := node.Cost.Sign() > 0 && node.Cost.Cmp(c.header.Vertices[node.Vertex].Cost) < 0
			if node.Role == timeline.RoleVertex && shared {
				c.add(topic{kind: FST}, i, c.id(node.Vertex), node.Cost.String())
			}
		}
	case *timeline.CVtxCall:
		buy, buys := c.events[i+2].(*timeline.Buy)
		if call.Level == 0 && buys && len(buy.Vertices) > 0 && beatsARival(aux, c.events[i+1].(*timeline.Path)) {
			c.add(topic{kind: CVtx}, i+1, "", c.ids(buy.Vertices)...)
		}
	}
}

// beatsARival reports whether the auxiliary graph has a vertex that the path does
// not buy, and every way to the tree through such a vertex costs more.
func beatsARival(aux *timeline.AuxGraph, path *timeline.Path) bool {
	fromStart := cheapestWays(aux, func(node int) bool { return node == path.Nodes[0] })
	fromTree := cheapestWays(aux, func(node int) bool { return aux.Nodes[node].InTree })
	rivals := 0
	for i, node := range aux.Nodes {
		if node.Role != timeline.RoleVertex || node.InTree || slices.Contains(path.Nodes, i) {
			continue
		}
		if fromStart[i].Add(fromTree[i]).Sub(node.Cost).Cmp(path.Cost) <= 0 {
			return false
		}
		rivals++
	}
	return rivals > 0
}

// cheapestWays gives each node the least cost of a path to it from a start, both ends included.
func cheapestWays(aux *timeline.AuxGraph, isStart func(node int) bool) map[int]amount.Amount {
	cost := map[int]amount.Amount{}
	for i, node := range aux.Nodes {
		if isStart(i) {
			cost[i] = node.Cost
		}
	}
	relax := func(from, to int) {
		before, reached := cost[from]
		known, seen := cost[to]
		if through := before.Add(aux.Nodes[to].Cost); reached && (!seen || through.Cmp(known) < 0) {
			cost[to] = through
		}
	}
	for range aux.Nodes {
		for _, edge := range aux.Edges {
			relax(edge[0], edge[1])
			relax(edge[1], edge[0])
		}
	}
	return cost
}

// addCharge asks about a path whose auxiliary cost is a sum, and is not what was paid for it.
func (c *candidates) addCharge(i int, charge *timeline.Charge) {
	buy, bought := c.events[i-1].(*timeline.Buy)
	if charge.Part != timeline.C3 && bought && len(charge.Shares) > 1 && charge.Amount.Cmp(buy.Cost) != 0 {
		c.add(topic{kind: Charge}, i, "", charge.Amount.String())
	}
}

func (c *candidates) addBound(i int, end *timeline.PhaseEnd) {
	on := boundOfEarlier
	if end.Bound.Cmp(c.best) > 0 {
		on, c.best = boundOfNow, end.Bound
	}
	if end.Phase > 1 && len(c.moats.components) > 1 {
		c.add(on, i, "", c.best.String())
	}
}

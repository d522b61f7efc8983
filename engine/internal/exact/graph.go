package exact

import "moatviz/engine/internal/reduced"

const (
	root = 0
	none = -1
)

// A graph is the problem with each component of cheap vertices contracted to a
// node, since a tree may as well hold all of it or none, and with priced edges
// as edges again, since directing them gives far better bounds.
type graph struct {
	members [][]int
	// A terminal's penalty is 0, as no tree pays it.
	cost, penalty []int64
	terminal      []bool
	// The arcs from first[v] up to first[v+1] enter v.
	first []int32
	arcs  []arc
}

type arc struct {
	tail int32
	// twin is the opposite arc.
	twin int32
}

// A link is an edge between two nodes, through the vertex of a priced edge or none.
type link struct{ u, v, via int32 }

// newGraph also returns, for each arc, the vertex of its priced edge or none.
func newGraph(p *reduced.Problem) (g *graph, via []int32) {
	g = &graph{}
	nodeOf := make([]int32, p.N())
	add := func(members []int, cost, penalty int64) {
		for _, v := range members {
			nodeOf[v] = int32(len(g.members))
		}
		terminal := penalty == reduced.Infinite || len(g.members) == root
		if terminal {
			penalty = 0
		}
		g.members, g.terminal = append(g.members, members), append(g.terminal, terminal)
		g.cost, g.penalty = append(g.cost, cost), append(g.penalty, penalty)
	}
	rootComponent, others := p.Components(nil)
	add(rootComponent.Vertices, 0, 0)
	for _, c := range others {
		add(c.Vertices, 0, c.Penalty)
	}
	for v, cost := range p.Cost {
		if _, priced := p.PricedEdge(v); cost > 0 && priced {
			nodeOf[v] = none
		} else if cost > 0 {
			add([]int{v}, cost, 0)
		}
	}
	return g, g.index(g.links(p, nodeOf))
}

// links returns the cheapest link between each two adjacent nodes.
func (g *graph) links(p *reduced.Problem, nodeOf []int32) []link {
	links := make([]link, 0, len(p.Edges))
	latest := make([]int, len(g.members)) // one more than the index of a node's latest link
	for u, members := range g.members {
		own := len(links)
		for _, member := range members {
			for _, x := range p.Neighbours(member) {
				l := link{int32(u), nodeOf[x], none}
				if l.v == none {
					ends := p.Neighbours(x)
					l.v, l.via = nodeOf[ends[0]+ends[1]-member], int32(x)
				}
				switch i := latest[l.v] - 1; {
				case l.v <= l.u:
				case i < own:
					links = append(links, l)
					latest[l.v] = len(links)
				case price(p, l.via) < price(p, links[i].via):
					links[i] = l
				}
			}
		}
	}
	return links
}

func price(p *reduced.Problem, via int32) int64 {
	if via == none {
		return 0
	}
	return p.Cost[via]
}

func (g *graph) index(links []link) (via []int32) {
	g.first = make([]int32, len(g.members)+1)
	for _, l := range links {
		g.first[l.u]++
		g.first[l.v]++
	}
	for v := range g.members {
		g.first[v+1] += g.first[v]
	}
	g.arcs, via = make([]arc, 2*len(links)), make([]int32, 2*len(links))
	for _, l := range links {
		g.first[l.u]--
		g.first[l.v]--
		a, b := g.first[l.u], g.first[l.v]
		g.arcs[a], g.arcs[b], via[a], via[b] = arc{l.v, b}, arc{l.u, a}, l.via, l.via
	}
	return via
}

func (g *graph) degree(v int32) int { return int(g.first[v+1] - g.first[v]) }

package kss

import (
	"cmp"
	"slices"
)

// A candidate is a vertex that is tight at a time, unless its loaders change first.
type candidate struct {
	at     instant
	vertex int
}

func (a candidate) Before(b candidate) bool {
	return cmp.Or(a.at.compare(b.at), cmp.Compare(a.vertex, b.vertex)) < 0
}

// grow is Algorithm 1's inner loop. It returns the vertex ṽ that ends the
// phase, or false if every moat went inactive.
func (ph *phase) grow() (int, bool) {
	for c := range ph.cores {
		ph.expiry = append(ph.expiry, c)
		for _, u := range ph.cores[c].Vertices {
			ph.reach(c, ph.p.Neighbours(u))
		}
	}
	slices.SortStableFunc(ph.expiry, func(a, b int) int { return cmp.Compare(ph.cores[a].Penalty, ph.cores[b].Penalty) })

	for ph.active > 0 {
		// Nested moats have spent all their penalty, so constraint (2) is tight
		// for a moat when its core's age reaches the core's own penalty.
		spent := whole(ph.cores[ph.expiry[0]].Penalty)
		next, ok := ph.nextTight()
		if !ok || spent.compare(next.at) <= 0 {
			ph.advance(spent)
			ph.deactivate()
			continue
		}
		ph.advance(next.at)
		v := next.vertex
		root := slices.ContainsFunc(ph.p.Neighbours(v), func(u int) bool { return ph.vertices[u].owner == rootTree })
		star := ph.star(v)
		ph.rec.tight(v, star, root)
		if star || root {
			return v, true
		}
		ph.merge(v)
	}
	return 0, false
}

// nextTight returns the first vertex to be tight beside an active moat.
func (ph *phase) nextTight() (candidate, bool) {
	for len(ph.pending) > 0 {
		next := ph.pending[0]
		if v := ph.vertices[next.vertex]; v.owner == nobody && next.at == (instant{v.due, v.rate}) {
			return next, true
		}
		ph.pending.Pop()
	}
	return candidate{}, false
}

// shift changes v's number of active loaders, now. A vertex left with none
// waits, even if it is tight, until an active moat reaches it.
func (ph *phase) shift(v int, by int64) {
	at := &ph.vertices[v]
	at.rate += by
	at.due += by * ph.tau.num
	if at.rate > 0 {
		ph.pending.Push(candidate{instant{at.due, at.rate}, v})
	}
}

func (ph *phase) advance(to instant) {
	from := ph.tau
	ph.tau = to
	if from.compare(to) < 0 {
		ph.rec.grow(from)
	}
}

// reach makes core c load those of the vertices that lie outside every moat.
func (ph *phase) reach(c int, vertices []int) {
	for _, v := range vertices {
		if ph.vertices[v].owner != nobody {
			continue
		}
		if _, loads := ph.loaderOf(v, c); loads {
			continue
		}
		if n := len(ph.vertices[v].loaders); n >= crowd {
			ph.crowded[[2]int{v, c}] = n
		}
		ph.vertices[v].loaders = append(ph.vertices[v].loaders, loader{c, ph.tau.num})
		ph.cores[c].loaded = append(ph.cores[c].loaded, v)
		ph.shift(v, +1)
	}
}

// deactivate stops every moat whose penalty is spent now.
func (ph *phase) deactivate() {
	n := 0
	for ; n < len(ph.expiry) && ph.cores[ph.expiry[n]].Penalty == ph.tau.num; n++ {
		c := &ph.cores[ph.expiry[n]]
		c.active = false
		ph.spent += c.Penalty
		for _, v := range c.loaded {
			if ph.vertices[v].owner == nobody {
				ph.shift(v, -1)
			}
		}
	}
	ph.rec.deactivate(ph.expiry[:n])
	ph.expiry, ph.active = ph.expiry[n:], ph.active-n
}

// star is (⋆): the ages of v's loaders add up to at least 3τ/2.
func (ph *phase) star(v int) bool {
	if ph.vertices[v].rate > 1 {
		return true
	}
	var inactive int64
	for _, l := range ph.vertices[v].loaders {
		if c := &ph.cores[l.core]; !c.active {
			inactive += c.Penalty
		}
	}
	return whole(2*inactive).compare(ph.tau) >= 0
}

// moatsAround returns 𝒩, each moat as its core, in the order of the sets.
func (ph *phase) moatsAround(v int) []int {
	var moats []int
	for _, l := range ph.vertices[v].loaders {
		if ph.cores[l.core].within == nobody {
			moats = append(moats, l.core)
		}
	}
	slices.SortFunc(moats, func(a, b int) int { return cmp.Compare(ph.cores[a].top, ph.cores[b].top) })
	return moats
}

// merge joins v and the moats around it, of which exactly one is active.
func (ph *phase) merge(v int) {
	moats := ph.moatsAround(v)
	c := moats[slices.IndexFunc(moats, func(k int) bool { return ph.cores[k].active })]
	eldest := &ph.cores[c]
	merged := set{core: c, start: ph.tau.num, vertex: v}
	known := len(eldest.loaded)

	ph.vertices[v].owner, ph.vertices[v].entered = c, ph.tau.num
	eldest.chain, eldest.first = append(eldest.chain, v), min(eldest.first, v)
	ph.reach(c, ph.p.Neighbours(v))
	for _, k := range moats {
		moat := &ph.cores[k]
		merged.children = append(merged.children, moat.top)
		if k != c {
			moat.within = c
			eldest.nested, eldest.first = append(eldest.nested, k), min(eldest.first, moat.first)
			ph.reach(c, moat.loaded)
		}
	}
	ph.sets[eldest.top].end = ph.tau
	eldest.top = len(ph.sets)
	ph.sets = append(ph.sets, merged)
	ph.rec.merge(c, eldest.loaded[known:])
}

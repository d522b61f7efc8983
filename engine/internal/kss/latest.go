package kss

import (
	"math"
	"slices"

	"github.com/tidwall/btree"
)

// A placed moat has the turn that made its largest set, or one in the same place
// among those of the other moats.
type placed struct {
	core int
	made turn
}

// moatsAround needs the loaders of ṽ to be the last that were worked out.
func (h *history) moatsAround(int) []int {
	h.around = h.around[:0]
	for _, l := range h.loaders {
		if h.within(int(l.core)) == nobody {
			h.around = append(h.around, int(l.core))
		}
	}
	if len(h.around) == 1 {
		return h.around
	}
	// The others' chains are about to be merged into the largest, which pays for reading them.
	largest, others := h.largest(h.around), turn{time: -1}
	moats := make([]placed, 0, 8)
	for _, c := range h.around {
		if c != largest {
			made := h.latest(c, never)
			if moats = append(moats, placed{c, made}); h.order.before(others, made) {
				others = made
			}
		}
	}
	moats = append(moats, placed{largest, h.latestOfLargest(largest, others)})
	slices.SortFunc(moats, func(a, b placed) int { return h.order.compare(a.made, b.made) })
	for i, m := range moats {
		h.around[i] = m.core
	}
	return h.around
}

// latest returns the turn that made core c's largest set, or else any of c's
// turns after enough. A component's own set comes before all turns, in the order
// of first vertices.
func (h *history) latest(c int, enough turn) turn {
	moat := &h.cores[c]
	last := turn{time: -1, head: moat.first}
	for v := range h.cells.values(*h.unindex(moat)) {
		if moat.read++; h.took(c, v) && h.order.before(last, h.records[v].at) {
			if last = h.records[v].at; h.order.before(enough, last) {
				break
			}
		}
	}
	return last
}

// latestOfLargest is latest for a core that may be asked in every phase. A few
// recent turns mostly settle it. If reading has cost more than sorting would
// have, the chain is kept sorted from then on.
func (h *history) latestOfLargest(c int, enough turn) turn {
	moat := &h.cores[c]
	if moat.index == nil {
		if moat.read <= h.patience*moat.size {
			return h.latest(c, enough)
		}
		moat.index = btree.NewBTreeGOptions(h.order.before, btree.Options{NoLocks: true})
	}
	for v := range h.cells.drain(&moat.chain) {
		if h.stands(v, int32(c)) {
			moat.index.Set(h.records[v].at)
		}
	}
	last, from := turn{time: -1, head: moat.first}, h.now.turn
	if h.now.num > 0 {
		from = turn{time: h.now.time, head: math.MaxInt32}
	}
	var outdated []turn
	moat.index.Descend(from, func(t turn) bool {
		if v := h.order.vertex(t); h.records[v].at != t || !h.stands(v, int32(c)) {
			outdated = append(outdated, t)
		} else if h.past(t) {
			last = t
		}
		return last != t
	})
	for _, t := range outdated {
		moat.index.Delete(t)
	}
	return last
}

// unindex returns a core's chain with all its vertices in it.
func (h *history) unindex(c *coreRecord) *int32 {
	if c.index != nil {
		for _, t := range c.index.Items() {
			h.cells.push(&c.chain, h.order.vertex(t))
		}
		c.index = nil
	}
	return &c.chain
}

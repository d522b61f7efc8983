package kss

import "moatviz/engine/internal/reduced"

// A stop is when a core used to go inactive, and the list of those that waited for it.
type stop struct {
	time    int64
	waiting int32
}

// join makes one component of a phase tree's cores and bought vertices, or adds
// them to the root's tree. Where two cores that loaded a vertex become one, its
// fate can only come later, so its alarm stands.
func (h *history) join(cores, bought []int, root bool) {
	tau, heir := h.now.time, int32(rootCore)
	if h.now = outset.moment(); !root {
		heir = int32(h.largest(cores))
	}
	stops := make([]stop, 0, 16)
	for _, c := range cores {
		k := &h.cores[c]
		stops, k.taken, k.waiting = append(stops, stop{k.penalty, k.waiting}), never, 0
	}
	h.freed = h.freed[:0]
	for _, c := range cores {
		if int32(c) != heir {
			h.bequeath(int32(c), heir)
		}
	}
	for _, v := range bought {
		h.cores[heir].first = min(h.cores[heir].first, int32(v))
		h.setAlarm(int32(v), never.moment())
		h.write(int32(v), outset, heir)
	}
	for _, v := range h.freed {
		if h.stands(v, rootCore) {
			h.write(v, never, nobody)
			h.review(v)
		}
	}
	for _, s := range stops {
		h.postpone(s, tau)
	}
}

// stands reports whether v's record, past or not, is that core c takes it in.
func (h *history) stands(v, c int32) bool {
	r := &h.records[v]
	return r.core != nobody && r.at != outset && h.find(r.core) == c
}

// postpone tells the vertices that waited for a core that it does not stop then after all.
func (h *history) postpone(s stop, tau int64) {
	h.affected = h.unlist(h.affected[:0], &s.waiting)
	for _, v := range h.affected {
		// By (⋆) a penalty up to τ has grown by half, which cannot happen often.
		// A larger one may grow in every phase without its time ever coming.
		if s.time <= tau {
			h.disturb(v, turn{time: s.time, head: -1}, nobody)
		} else if h.records[v].at.time >= s.time {
			h.hasten(v, turn{time: s.time, head: v}.moment())
		}
	}
}

// largest returns the core with the longest chain.
func (h *history) largest(cores []int) int {
	best := cores[0]
	for _, c := range cores {
		if h.cores[c].size > h.cores[best].size {
			best = c
		}
	}
	return best
}

// bequeath merges a core into another. Its records stand, in the heir's name,
// unless the heir is the root's tree, which does not grow. Its
// vertices are then left in h.freed.
func (h *history) bequeath(c, heir int32) {
	from, to := &h.cores[c], &h.cores[heir]
	known := len(h.freed)
	h.freed = h.unlist(h.freed, h.unindex(from))
	if h.parent[c] = heir; heir == rootCore {
		return
	}
	for _, v := range h.freed[known:] {
		h.cells.push(&to.chain, v)
	}
	h.freed = h.freed[:known]
	to.penalty, to.size = reduced.Sum(to.penalty, from.penalty), to.size+from.size
	to.lead, to.first = int32(h.p.Lead(int(to.lead), int(from.lead))), min(to.first, from.first)
}

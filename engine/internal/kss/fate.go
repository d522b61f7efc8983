package kss

import (
	"math"
	"math/bits"
	"slices"

	"moatviz/engine/internal/reduced"
)

// A fate is when a vertex is tight beside an active moat, and which core then
// takes it in: nobody if that ends the phase.
type fate struct {
	at   moment
	core int32
}

// An arrival is a core that loads a vertex from a turn until it stops.
type arrival struct {
	since turn
	until int64
	core  int32
}

// loader finds core c in h.loaders.
func (h *history) loader(c int32) (int32, bool) {
	i := h.cores[c].slot
	return i, int(i) < len(h.loaders) && h.loaders[i].core == c
}

// gather puts in h.loaders the cores that the records bring beside v, and
// reports whether v touches the root's tree.
func (h *history) gather(v int32) (root bool) {
	h.loaders = h.loaders[:0]
	for _, u := range h.p.Neighbours(int(v)) {
		r := &h.records[u]
		if r.core == nobody {
			continue
		}
		if r.core = h.find(r.core); r.core == rootCore {
			root = root || r.at == outset
			continue
		}
		for c, since := r.core, r.at; c != rootCore; {
			moat := &h.cores[c]
			if i, known := h.loader(c); known {
				if h.order.before(since, h.loaders[i].since) {
					h.loaders[i].since = since
				}
				break
			}
			moat.slot, h.loaders = int32(len(h.loaders)), append(h.loaders, arrival{since, moat.penalty, c})
			if moat.taken == never {
				break
			}
			c, since = h.find(moat.within), moat.taken
		}
	}
	return root
}

// fate works out what becomes of v. It leaves in h.loaders the cores that load v by then.
func (h *history) fate(v int32) fate {
	root := h.gather(v)
	f := fate{at: h.tight(v), core: nobody}
	w := &h.watches[v]
	w.loader, w.dozing = nobody, false
	var active, kept int32
	var stopped, longest int64
	for _, l := range h.loaders {
		if f.at.num == 0 && !h.order.before(l.since, f.at.turn) || l.since.time > f.at.time {
			continue
		}
		h.loaders[kept], h.cores[l.core].slot = l, kept
		if kept++; l.until > longest {
			longest, w.loader, w.since = l.until, l.core, l.since.time
		}
		if l.until > f.at.time {
			active, f.core = active+1, l.core
		} else {
			stopped = reduced.Sum(stopped, l.until)
			h.cells.push(&h.cores[l.core].waiting, v)
		}
	}
	h.loaders = h.loaders[:kept]
	// This is (⋆), with the one active age taken from both sides.
	if root || active > 1 || stopped >= f.at.time-stopped {
		f.core = nobody
	}
	return f
}

// tight returns when the loaders make v tight with one of them active.
func (h *history) tight(v int32) moment {
	slack := h.p.Cost[v]
	if len(h.loaders) == 1 {
		if l := h.loaders[0]; slack < l.until-l.since.time {
			return turn{time: l.since.time + slack, head: v}.moment()
		}
		return never.moment()
	}
	// A change is twice its time, and one more if the rate rises.
	h.changes = h.changes[:0]
	for _, l := range h.loaders {
		if l.since.time < l.until {
			if h.changes = append(h.changes, 2*l.since.time+1); l.until != reduced.Infinite {
				h.changes = append(h.changes, 2*l.until)
			}
		}
	}
	slices.Sort(h.changes)
	var now, rate int64
	for _, change := range h.changes {
		hi, load := bits.Mul64(uint64(rate), uint64(change/2-now))
		if hi > 0 || load > uint64(slack) {
			break
		}
		now, rate, slack = change/2, rate+change%2*2-1, slack-int64(load)
	}
	switch {
	case rate == 0:
		return never.moment()
	case slack > 0 && rate == 1:
		return turn{time: now + slack, head: v}.moment()
	case slack > 0:
		at := turn{time: now + slack/rate, head: v}.moment()
		if slack%rate > 0 {
			at.num, at.den = int32(slack%rate), int32(rate)
		}
		return at
	}
	first := never
	for _, l := range h.loaders {
		if l.until > now && h.order.before(l.since, first) {
			first = l.since
		}
	}
	if first.time < now {
		return turn{time: now, head: v}.moment()
	}
	return h.order.after(first, v).moment()
}

// A hub is a vertex with too many neighbours to be reviewed whenever one of them
// changes. Each change adds at most one active loader, so the hub cannot be tight
// up to a chosen time until the changes could have used up its slack at that time.
type hub struct{ until, slack int64 }

// doze chooses that time, on the way to the alarm, for the fate just worked out.
func (h *history) doze(v int32, alarm int64) {
	from := h.agenda.horizon
	if alarm <= from {
		from = h.now.time
	}
	b := hub{until: from + min((alarm-from)/2, from), slack: h.p.Cost[v]}
	for _, l := range h.loaders {
		b.slack -= max(0, min(l.until, b.until)-l.since.time)
	}
	h.hubs[v], h.watches[v].dozing = b, true
}

// dozeOn reports whether a hub can leave a change at this time for its alarm.
func (h *history) dozeOn(v int32, time int64) bool {
	b := h.hubs[v]
	if b.slack -= b.until - time; time > b.until || b.slack <= 0 {
		return false
	}
	h.hubs[v], h.watches[v].loader = b, nobody
	// This is after all the merges of that time, and before any true fraction.
	h.hasten(v, moment{turn{time: b.until, head: v}, 1, math.MaxInt32})
	return true
}

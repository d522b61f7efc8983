package kss

func (h *history) setAlarm(v int32, at moment) {
	if w := &h.watches[v]; w.alarm != at {
		if w.alarm = at; at.turn != never {
			h.agenda.push(at)
		}
	}
}

func (h *history) hasten(v int32, at moment) {
	if h.order.sooner(&at, &h.watches[v].alarm) {
		h.setAlarm(v, at)
	}
}

// review works out v's fate, and sets its alarm unless the record agrees.
func (h *history) review(v int32) {
	f, r := h.fate(v), &h.records[v]
	// A record that takes in moats as well is left for write to compare.
	if f.core != nobody && f.at.turn == r.at && f.core == h.find(r.core) && len(h.loaders) == 1 && r.nested == 0 {
		h.setAlarm(v, never.moment())
		return
	}
	h.expect(v, f)
}

// expect sets the alarm for the fate just worked out, or for an earlier record.
func (h *history) expect(v int32, f fate) {
	if recorded := h.records[v].at.moment(); h.order.sooner(&recorded, &f.at) {
		f.at = recorded
	}
	h.setAlarm(v, f.at)
	if len(h.p.Neighbours(int(v))) > crowd {
		h.doze(v, f.at.time)
	}
}

// disturb tells v that what lies beside it has changed from a turn on. If that
// is only the coming of a core, gained names it. It reports whether v was reviewed.
func (h *history) disturb(v int32, from turn, gained int32) bool {
	if !h.order.before(from, h.records[v].at) {
		return false
	}
	switch w := &h.watches[v]; {
	case w.alarm.time < from.time || w.alarm == turn{time: from.time, head: v}.moment():
		// The alarm rings before the change can matter.
	case gained != nobody && w.loader != nobody && w.since < max(from.time, 1) && h.find(w.loader) == gained:
		// That core was there already.
	case w.dozing && h.dozeOn(v, from.time):
	default:
		h.review(v)
		return true
	}
	return false
}

// write changes v's record. If a core takes v in, that must be the fate just worked out.
func (h *history) write(v int32, at turn, c int32) {
	r := &h.records[v]
	old, from, gained := *r, at, c
	if old.core != nobody {
		if old.core = h.find(old.core); old.core != c {
			gained = nobody
		}
	}
	if r.at, r.core = at, c; c == nobody {
		from = old.at
	}
	if c == nobody || at == outset {
		h.loaders = h.loaders[:0]
	} else if old.at != at || old.core != c {
		h.cells.push(&h.cores[c].chain, v)
		h.cores[c].size++
	}
	if old.nested != 0 || len(h.loaders) > 1 {
		h.renest(r, old.at, from)
	}
	if old.at != at || old.core != c {
		for _, u := range h.p.Neighbours(int(v)) {
			h.disturb(int32(u), from, gained)
		}
	}
}

// renest makes a record take in the moats of its loaders, unless an earlier one
// does, and no others.
func (h *history) renest(r *record, old, from turn) {
	h.moved = h.moved[:0]
	for k := range h.cells.drain(&r.nested) {
		if _, loads := h.loader(k); h.cores[k].taken == old && (!loads || k == r.core) {
			h.cores[k].taken, h.moved = never, append(h.moved, k)
		}
	}
	for _, l := range h.loaders {
		if moat := &h.cores[l.core]; l.core != r.core && !h.order.before(moat.taken, r.at) {
			h.cells.push(&r.nested, l.core)
			if moat.taken != r.at || h.find(moat.within) != r.core {
				moat.taken, moat.within, h.moved = r.at, r.core, append(h.moved, l.core)
			}
		}
	}
	for _, k := range h.moved {
		h.affected = h.unlist(h.affected[:0], &h.cores[k].waiting)
		for _, v := range h.affected {
			if !h.disturb(v, from, nobody) {
				h.cells.push(&h.cores[k].waiting, v)
			}
		}
	}
}

// unlist empties a list, and appends once each of its vertices that is not bought.
func (h *history) unlist(to []int32, list *int32) []int32 {
	known := len(to)
	for v := range h.cells.drain(list) {
		if w := &h.watches[v]; !w.listed && h.records[v].at != outset {
			w.listed, to = true, append(to, v)
		}
	}
	for _, v := range to[known:] {
		h.watches[v].listed = false
	}
	return to
}

package kss

import (
	"slices"

	"github.com/tidwall/btree"

	"moatviz/engine/internal/reduced"
)

// A history is one growth that outlives the phases. It records when each vertex
// and each moat is taken in, and by which core. When the components change, it
// mends only the records that change with them, and only as far as the next phase runs.
//
// What becomes of a vertex, its fate, follows from the earlier records of its
// neighbours. A vertex whose record may differ from its fate has an alarm, at or
// before both. Alarms ring in order, so the records before the one that is ringing
// are those of a growth from scratch. Later ones may be left over from earlier phases.
type history struct {
	p      *reduced.Problem
	order  lists
	agenda agenda
	cells  cells
	now    moment

	records []record
	watches []watch
	// Cores merge by union-find. Core 0 is the root's tree.
	parent []int32
	cores  []coreRecord
	hubs   map[int32]hub
	// patience is how many times over a chain is read before it is sorted.
	patience int

	// Scratch space.
	loaders                []arrival
	changes                []int64
	around                 []int
	moved, affected, freed []int32
}

const rootCore = 0

// A record says that a core has a vertex in its moat from a turn on.
type record struct {
	at   turn
	core int32 // or nobody, if at is never
	// nested lists at least the cores whose moats are taken in at this turn.
	nested int32
}

// A watch is what is kept of an expensive vertex's last fate.
type watch struct {
	alarm moment
	// One core that loads the vertex, or nobody, and since when.
	since  int64
	loader int32
	listed bool // scratch, to skip repeats
	dozing bool // its entry in hubs holds
}

type coreRecord struct {
	penalty int64
	// The moat is taken in at this turn, by the core within.
	taken       turn
	within      int32
	lead, first int32
	// waiting lists at least the vertices whose fate comes after this core has
	// loaded them and stopped. No other's depends on its penalty or on who takes it in.
	waiting int32
	slot    int32 // its place among the loaders, if that agrees
	// The vertices that the core takes in are among those in chain and index, of
	// which there are at most size. Searches have read so many of them.
	chain      int32
	index      *btree.BTreeG[turn]
	size, read int
}

func newHistory(p *reduced.Problem, root reduced.Component, components []reduced.Component, patience int) *history {
	h := &history{
		p: p, patience: patience, order: newLists(), cells: cells{all: make([]cell, 1, p.N())}, hubs: map[int32]hub{},
		records: slices.Repeat([]record{{at: never, core: nobody}}, p.N()),
		watches: slices.Repeat([]watch{{alarm: never.moment(), loader: nobody}}, p.N()),
		parent:  make([]int32, len(components)+1), cores: make([]coreRecord, len(components)+1),
	}
	h.agenda.lists = &h.order
	for c := range h.cores {
		component := root
		if c != rootCore {
			component = components[c-1]
			h.cores[c] = coreRecord{penalty: component.Penalty, taken: never, lead: int32(component.Lead), first: int32(component.Vertices[0])}
		}
		h.parent[c] = int32(c)
		for _, v := range component.Vertices {
			h.records[v] = record{at: outset, core: int32(c)}
		}
	}
	for v := range h.records {
		if h.records[v].core == nobody {
			h.review(int32(v))
		}
	}
	return h
}

func (h *history) find(c int32) int32 {
	for ; h.parent[c] != c; c = h.parent[c] {
		h.parent[c] = h.parent[h.parent[c]]
	}
	return c
}

// lastStop returns when the last moat goes inactive, if no vertex ends the phase.
func (h *history) lastStop() (time int64) {
	for c, moat := range h.cores {
		if h.parent[c] == int32(c) {
			time = max(time, moat.penalty)
		}
	}
	return time
}

// grow rings alarms until a vertex ṽ ends the phase, or returns nobody if every
// moat goes inactive. It asks halt now and then whether to give up.
func (h *history) grow(halt func() error) (int, error) {
	for rung := 0; ; rung++ {
		if rung%4096 == 0 {
			if err := halt(); err != nil {
				return nobody, err
			}
		}
		now, ok := h.agenda.pop()
		if !ok {
			return nobody, nil
		}
		v := h.order.vertex(now.turn)
		if h.watches[v].alarm != now {
			continue
		}
		h.now, h.watches[v].alarm = now, never.moment()
		switch f := h.fate(v); {
		case h.order.sooner(&now, &f.at):
			if h.records[v].at == now.turn {
				h.write(v, never, nobody)
				f = h.fate(v)
			}
			h.expect(v, f)
		case f.core == nobody:
			return int(v), nil
		default:
			h.write(v, now.turn, f.core)
		}
	}
}

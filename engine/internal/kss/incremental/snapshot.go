package incremental

import (
	"maps"
	"slices"

	"moatviz/engine/internal/pq"
)

// A snapshot is a history's facts and the alarms that are set. Nothing changes it.
type snapshot struct {
	facts
	horizon int64
	alarms  []alarmTime
}

// snapshot may be taken before the first phase, or at the horizon.
func (h *history) snapshot() *snapshot {
	// A sorted chain belongs to this history's order of ties, so it cannot be passed on.
	for _, c := range slices.Sorted(maps.Keys(h.sorted)) {
		h.unsortedChain(c)
	}
	s := &snapshot{horizon: h.alarms.horizon}
	s.copyFrom(&h.facts)
	for _, queued := range append([][]alarmTime{h.alarms.soon}, h.alarms.later[:]...) {
		for _, alarm := range queued {
			if h.forecasts[h.order.vertex(alarm.turn)].alarm == alarm {
				s.alarms = append(pq.Reserve(s.alarms, 1), alarm)
			}
		}
	}
	return s
}

// restore makes the history go on from a snapshot, in the memory that it has.
func (h *history) restore(s *snapshot) {
	h.copyFrom(&s.facts)
	h.now = phaseStart.alarmTime()
	for v := range h.forecasts {
		h.forecasts[v] = noForecast
	}
	clear(h.hubs)
	clear(h.sorted)
	h.alarms.reset(s.horizon)
	for _, alarm := range s.alarms {
		h.setAlarm(h.order.vertex(alarm.turn), alarm)
	}
}

// copyFrom reuses the memory that f has, and leaves it sharing none with the other.
func (f *facts) copyFrom(other *facts) {
	*f = facts{
		records:    append(f.records[:0], other.records...),
		parent:     append(f.parent[:0], other.parent...),
		cores:      append(f.cores[:0], other.cores...),
		lists:      linkedLists{append(f.lists.all[:0], other.lists.all...), other.lists.free},
		order:      tieOrder{append(f.order.all[:0], other.order.all...), maps.Clone(other.order.ids)},
		ends:       append(f.ends[:0], other.ends...),
		wasTight:   append(f.wasTight[:0], other.wasTight...),
		tightCount: other.tightCount,
	}
}

package polish

import (
	"context"

	"moatviz/engine/internal/reduced"
)

// A meter counts work, reports it, and stops the search at the limit or when the context ends.
type meter struct {
	progress             *reduced.Meter
	work, left, nextPoll int64
}

const pollWork = 1 << 16

func newMeter(ctx context.Context, work int64) *meter {
	return &meter{reduced.NewMeter(ctx, int(work/pollWork)), work, work, work}
}

// spend counts steps of work, and reports whether the search may go on.
func (m *meter) spend(steps int) bool {
	m.left -= int64(steps)
	if m.left < m.nextPoll && m.left > 0 {
		m.nextPoll = m.left - pollWork
		if m.progress.At(int((m.work-m.left)/pollWork)) != nil {
			m.left = 0
		}
	}
	return m.left > 0
}

package polish

import (
	"context"

	"moatviz/engine/internal/reduced"
)

// A meter counts work, reports it, and has none left once the context ends.
type meter struct {
	progress             *reduced.Meter
	work, left, nextPoll int64
}

const pollWork = 1 << 16

func newMeter(ctx context.Context, work int64) *meter {
	return &meter{reduced.NewMeter(ctx, int(work/pollWork)), work, work, work}
}

// spend reports whether the search may go on.
func (m *meter) spend(steps int) bool {
	if m.left -= int64(steps); m.left < m.nextPoll && m.left > 0 {
		if m.nextPoll = m.left - pollWork; m.progress.At(int((m.work-m.left)/pollWork)) != nil {
			m.left = 0
		}
	}
	return m.left > 0
}

package export

import (
	"context"
	"encoding/json"

	"moatviz/engine"
	"moatviz/engine/proof"
	"moatviz/engine/timeline"
	"moatviz/web/internal/layout"
	"moatviz/web/internal/wire"
)

func marshalEvents(events []timeline.Event) (json.RawMessage, error) {
	return json.Marshal(wire.Events(events))
}

// marshalProof replays every phase, so it stops when ctx ends.
func marshalProof(ctx context.Context, run *engine.Run) (json.RawMessage, error) {
	p, err := proof.Of(func(yield func(timeline.Event) bool) {
		for e := range run.Events() {
			if ctx.Err() != nil || !yield(e) {
				return
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return json.Marshal(p)
}

func (j *job) open(ctx context.Context, run *engine.Run) (*wire.Opened, error) {
	return wire.Open(j.in, run, j.whole, func(h *timeline.Header, trees []timeline.Tree) (*layout.Part, error) {
		if j.rival != nil {
			trees = append(trees, j.rival.Final().Tree)
		}
		return layout.PlacePart(ctx, j.pool, h, trees)
	})
}

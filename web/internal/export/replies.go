package export

import (
	"context"
	"encoding/json"

	"moatviz/engine"
	"moatviz/engine/timeline"
	"moatviz/web/internal/layout"
	"moatviz/web/internal/wire"
)

func marshalEvents(events []timeline.Event) (json.RawMessage, error) {
	return json.Marshal(wire.Events(events))
}

func (j *job) open(ctx context.Context, run *engine.Run) (*wire.Opened, error) {
	return wire.Open(j.in, run, j.whole, func(h *timeline.Header, trees []timeline.Tree) (*layout.Part, error) {
		return layout.PlacePart(ctx, j.pool, h, trees)
	})
}

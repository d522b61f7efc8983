package export

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"

	"moatviz/engine"
	"moatviz/engine/timeline"
	"moatviz/web/internal/layout"
)

// An event is encoded with its kind.
type event struct{ timeline.Event }

func (e event) MarshalJSON() ([]byte, error) { return timeline.Marshal(e.Event) }

func marshalEvents(events []timeline.Event) (json.RawMessage, error) {
	list := make([]event, len(events))
	for i, e := range events {
		list[i] = event{e}
	}
	return json.Marshal(list)
}

// opened has the fields of the protocol's reply of that name.
type opened struct {
	Description string          `json:"description"`
	Warnings    []string        `json:"warnings"`
	Digest      string          `json:"digest"`
	Header      json.RawMessage `json:"header"`
	Outline     []event         `json:"outline"`
	Result      event           `json:"result"`
	Positions   []layout.Point  `json:"positions"`
	Shown       []int           `json:"shown,omitempty"`
}

func (j *job) open(ctx context.Context, run *engine.Run) (*opened, error) {
	header, final := run.Header(), run.Final()
	encoded, err := timeline.Marshal(header)
	if err != nil {
		return nil, err
	}
	digest := sha256.Sum256(encoded)
	o := &opened{
		Description: j.in.Description, Warnings: append([]string{}, run.Warnings()...),
		Digest: hex.EncodeToString(digest[:16]), Header: encoded, Outline: []event{}, Result: event{final},
	}
	for _, end := range run.Outline() {
		o.Outline = append(o.Outline, event{&end})
	}
	if j.whole != nil {
		o.Positions, o.Warnings = j.whole.Positions(header), append(o.Warnings, j.whole.Warnings...)
		return o, nil
	}
	trees := []timeline.Tree{final.Tree}
	if final.Polished != nil {
		trees = append(trees, final.Polished.Tree)
	}
	part, err := layout.PlacePart(ctx, j.pool, header, trees)
	if err != nil {
		return nil, err
	}
	o.Positions, o.Shown, o.Warnings = part.Positions, part.Shown, append(o.Warnings, part.Warnings...)
	return o, nil
}

package export

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"

	"moatviz/engine"
	"moatviz/engine/timeline"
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

// opened returns the fields of the protocol's reply of that name.
func (j *job) opened(run *engine.Run) (json.RawMessage, error) {
	header := run.Header()
	encoded, err := timeline.Marshal(header)
	if err != nil {
		return nil, err
	}
	digest := sha256.Sum256(encoded)
	outline := []event{}
	for _, end := range run.Outline() {
		outline = append(outline, event{&end})
	}
	return json.Marshal(map[string]any{
		"description": j.in.Description,
		"warnings":    append([]string{}, slices.Concat(run.Warnings(), j.placed.Warnings)...),
		"digest":      hex.EncodeToString(digest[:16]),
		"header":      json.RawMessage(encoded),
		"outline":     outline,
		"result":      event{run.Final()},
		"positions":   j.placed.Positions(header),
	})
}

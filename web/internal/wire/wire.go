// Package wire shapes a run as the page reads it, whether from the websocket or
// from an exported file.
package wire

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"

	"moatviz/engine"
	"moatviz/engine/instance"
	"moatviz/engine/timeline"
	"moatviz/web/internal/layout"
)

// An Event is encoded with its kind.
type Event struct{ timeline.Event }

// MarshalJSON writes the event as a line of a trace has it.
func (e Event) MarshalJSON() ([]byte, error) { return timeline.Marshal(e.Event) }

// Events wraps a phase's events.
func Events(events []timeline.Event) []Event {
	list := make([]Event, len(events))
	for i, e := range events {
		list[i] = Event{e}
	}
	return list
}

// Opened is all that the page needs before it asks for a phase.
type Opened struct {
	Description string          `json:"description"`
	Warnings    []string        `json:"warnings"`
	Digest      string          `json:"digest"`
	Header      json.RawMessage `json:"header"`
	Outline     []Event         `json:"outline"`
	Result      Event           `json:"result"`
	Positions   []layout.Point  `json:"positions"`
	Shown       []int           `json:"shown,omitempty"`
}

// Open describes a run for the page. Its positions come from whole, the layout of the
// entire graph. If whole is nil, placePart lays out the part around the answer.
func Open(in *instance.Instance, run *engine.Run, whole *layout.Layout, placePart func(*timeline.Header, []timeline.Tree) (*layout.Part, error)) (*Opened, error) {
	header, final := run.Header(), run.Final()
	encoded, err := timeline.Marshal(header)
	if err != nil {
		return nil, err
	}
	// The header has the algorithm and all of the instance that a run depends on.
	digest := sha256.Sum256(encoded)
	o := &Opened{
		Description: in.Description, Warnings: append([]string{}, run.Warnings()...),
		Digest: hex.EncodeToString(digest[:16]), Header: encoded, Outline: []Event{}, Result: Event{final},
	}
	for _, end := range run.Outline() {
		o.Outline = append(o.Outline, Event{&end})
	}
	if whole != nil {
		o.Positions, o.Warnings = whole.Positions(header), append(o.Warnings, whole.Warnings...)
		return o, nil
	}
	part, err := placePart(header, []timeline.Tree{final.Tree})
	if err != nil {
		return nil, err
	}
	if final.Polished != nil {
		part.Extend(header, final.Polished.Tree)
	}
	o.Positions, o.Shown, o.Warnings = part.Positions, part.Shown, append(o.Warnings, part.Warnings...)
	return o, nil
}

// Package replay reads a timeline event by event, and verifies the events that all algorithms have.
package replay

import (
	"fmt"
	"reflect"

	"moatviz/engine/check/internal/graph"
	"moatviz/engine/timeline"
)

// A Reader hands out a timeline's events and says where a fault lies.
type Reader struct {
	*graph.Graph
	// Header is the first event, as it was read.
	Header *timeline.Header
	next   func() (timeline.Event, bool)
	// Phase is 0 outside the phases. Events count from 1, as a trace's lines do.
	Phase, number int
	kind          string
}

// Errorf returns an error that names the current event.
func (r *Reader) Errorf(format string, args ...any) error {
	place := fmt.Sprintf("event %d", r.number)
	if r.Phase > 0 {
		place = fmt.Sprintf("phase %d, %s", r.Phase, place)
	}
	if r.kind != "" {
		place += " (" + r.kind + ")"
	}
	return fmt.Errorf("%s: %w", place, fmt.Errorf(format, args...))
}

// advance returns the next event, and turns a typed nil pointer into nil.
func (r *Reader) advance() (e timeline.Event, ok bool) {
	e, ok = r.next()
	r.number++
	r.kind = ""
	if v := reflect.ValueOf(e); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return nil, ok
	}
	r.kind = e.Kind()
	return e, ok
}

// Read returns the next event if it is an E. The rule says why one is due.
func Read[E timeline.Event](r *Reader, rule string) (E, error) {
	var zero E
	e, ok := r.advance()
	switch got, isE := e.(E); {
	case !ok:
		return zero, r.Errorf("the timeline ends, but %s is due: %s", zero.Kind(), rule)
	case e == nil:
		return zero, r.Errorf("the event is nil, but %s is due: %s", zero.Kind(), rule)
	case !isE:
		return zero, r.Errorf("%s is due here: %s", zero.Kind(), rule)
	default:
		return got, nil
	}
}

// Expect verifies that the next event equals want.
func Expect[E timeline.Event](r *Reader, want E, rule string) error {
	got, err := Read[E](r, rule)
	if err != nil {
		return err
	}
	return r.Compare(got, want, rule)
}

// Compare verifies every field of the current event.
func (r *Reader) Compare(got, want timeline.Event, rule string) error {
	// An auxiliary graph's edges join nodes; all other edges join vertices.
	_, aux := want.(*timeline.AuxGraph)
	if err := (differ{Graph: r.Graph, edgesJoinNodes: aux}).firstDifference(got, want); err != nil {
		return r.Errorf("%w: %s", err, rule)
	}
	return nil
}

// CheckEnd verifies that no event is left.
func (r *Reader) CheckEnd() error {
	if _, more := r.advance(); more {
		return r.Errorf("nothing may follow the result")
	}
	return nil
}

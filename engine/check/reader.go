package check

import (
	"fmt"
	"reflect"

	"moatviz/engine/timeline"
)

// A reader hands out a timeline's events and says where a fault lies.
type reader struct {
	*graph
	algorithm string
	next      func() (timeline.Event, bool)
	// phase is 0 outside the phases. Events count from 1, as a trace's lines do.
	phase, number int
	kind          string
	// rounded says that the header has a rounded_to.
	rounded bool
}

func (r *reader) errorf(format string, args ...any) error {
	place := fmt.Sprintf("event %d", r.number)
	if r.phase > 0 {
		place = fmt.Sprintf("phase %d, %s", r.phase, place)
	}
	if r.kind != "" {
		place += " (" + r.kind + ")"
	}
	return fmt.Errorf("%s: %w", place, fmt.Errorf(format, args...))
}

// advance returns the next event, which is nil if it is any kind of nil.
func (r *reader) advance() (e timeline.Event, ok bool) {
	e, ok = r.next()
	r.number++
	r.kind = ""
	if v := reflect.ValueOf(e); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() {
		return nil, ok
	}
	r.kind = e.Kind()
	return e, ok
}

// read returns the next event if it is an E. The rule says why one is due.
func read[E timeline.Event](r *reader, rule string) (E, error) {
	var zero E
	e, ok := r.advance()
	switch got, isE := e.(E); {
	case !ok:
		return zero, r.errorf("the timeline ends, but %s is due: %s", zero.Kind(), rule)
	case e == nil:
		return zero, r.errorf("the event is nil, but %s is due: %s", zero.Kind(), rule)
	case !isE:
		return zero, r.errorf("%s is due here: %s", zero.Kind(), rule)
	default:
		return got, nil
	}
}

// expect verifies that the next event equals want.
func expect[E timeline.Event](r *reader, want E, rule string) error {
	got, err := read[E](r, rule)
	if err != nil {
		return err
	}
	return r.compare(got, want, rule)
}

// compare verifies every field of the current event.
func (r *reader) compare(got, want timeline.Event, rule string) error {
	// An auxiliary graph's edges join nodes; all other edges join vertices.
	_, aux := want.(*timeline.AuxGraph)
	d := differ{graph: r.graph, edgesJoinNodes: aux}
	if m := d.diff(reflect.ValueOf(got), reflect.ValueOf(want), false); m != nil {
		return r.errorf("%s is %s, but should be %s: %s", m.path[1:], m.got, m.want, rule)
	}
	return nil
}

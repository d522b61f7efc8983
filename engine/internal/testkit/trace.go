package testkit

import (
	"bytes"
	"iter"
	"testing"

	"moatviz/engine/timeline"
)

// Trace writes events as JSON Lines.
func Trace(t testing.TB, events iter.Seq[timeline.Event]) []byte {
	t.Helper()
	var trace []byte
	for e := range events {
		line, err := timeline.Marshal(e)
		if err != nil {
			t.Fatal(err)
		}
		trace = append(append(trace, line...), '\n')
	}
	return trace
}

// ReadTrace reads JSON Lines into events that share no memory.
func ReadTrace(t testing.TB, trace []byte) (events []timeline.Event) {
	t.Helper()
	for line := range bytes.Lines(trace) {
		e, err := timeline.Unmarshal(line)
		if err != nil {
			t.Fatalf("line %d: %v", len(events)+1, err)
		}
		events = append(events, e)
	}
	return events
}

// Every returns the events of type E, in order.
func Every[E timeline.Event](events iter.Seq[timeline.Event]) (found []E) {
	for e := range events {
		if e, ok := e.(E); ok {
			found = append(found, e)
		}
	}
	return found
}

package cli

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/go-json-experiment/json"

	"moatviz/engine/timeline"
)

// A lineReader reads JSON Lines of any length, one line in memory at a time.
type lineReader struct {
	file string
	r    *bufio.Reader
	// number is that of the last line read, from 1.
	number int
	err    error
}

// next returns the next line that is not blank, with its line end.
func (l *lineReader) next() (line []byte, ok bool) {
	for {
		line, err := l.r.ReadBytes('\n')
		l.number++
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			l.err = fmt.Errorf("%s: %w", l.file, err)
			return nil, false
		case len(bytes.TrimSpace(line)) > 0:
			return line, true
		case err != nil:
			return nil, false
		}
	}
}

// nextEvent returns nil at the end of the file and on an error.
func (l *lineReader) nextEvent() timeline.Event {
	if line, ok := l.next(); ok {
		return l.event(line)
	}
	return nil
}

func (l *lineReader) event(line []byte) timeline.Event {
	e, err := timeline.Unmarshal(line)
	if err != nil {
		l.err = fmt.Errorf("%s:%d: %w", l.file, l.number, err)
	}
	return e
}

// isEvent tells a trace from a result by its first line.
func isEvent(line []byte) bool {
	var event struct {
		Kind string `json:"kind"`
	}
	return json.Unmarshal(line, &event) == nil && event.Kind != ""
}

package input

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/go-json-experiment/json"

	"moatviz/engine/timeline"
)

// A LineReader reads JSON Lines of any length, one line in memory at a time.
type LineReader struct {
	file string
	r    *bufio.Reader
	// Number is the number of the last line read, counted from 1.
	Number int
	// Err is set when a line cannot be read or is not an event.
	Err error
}

// NewLineReader reads from r, and uses the name file in its errors.
func NewLineReader(file string, r *bufio.Reader) *LineReader { return &LineReader{file: file, r: r} }

// Next returns the next line that is not blank, with its line end.
func (l *LineReader) Next() (line []byte, ok bool) {
	for {
		line, err := l.r.ReadBytes('\n')
		l.Number++
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			l.Err = fmt.Errorf("%s: %w", l.file, err)
			return nil, false
		case len(bytes.TrimSpace(line)) > 0:
			return line, true
		case err != nil:
			return nil, false
		}
	}
}

// NextEvent returns the next event, or nil at the end of the file and on an error.
func (l *LineReader) NextEvent() timeline.Event {
	if line, ok := l.Next(); ok {
		return l.Event(line)
	}
	return nil
}

// Event decodes a line. If that fails, it returns nil and sets Err.
func (l *LineReader) Event(line []byte) timeline.Event {
	e, err := timeline.Unmarshal(line)
	if err != nil {
		l.Err = fmt.Errorf("%s:%d: %w", l.file, l.Number, err)
	}
	return e
}

// IsEvent tells a trace from a result by its first line.
func IsEvent(line []byte) bool {
	var event struct {
		Kind string `json:"kind"`
	}
	return json.Unmarshal(line, &event) == nil && event.Kind != ""
}

// Package format reads and writes instance files. docs/instances.md describes
// what a file may hold.
package format

import (
	"errors"
	"fmt"
	"io"
	"io/fs"

	"moatviz/engine/instance"
)

// A million vertices with their edges take about 150 MB of JSON.
const maxFileSize = 1 << 30

// Read reads an instance in NetworkX's node-link JSON, with exact amounts, in
// time linear in the file's size. The name is used only in messages.
//
// An instance that Read returns passes [instance.Instance.Validate], but may
// have no root. Each warning starts with the name and tells of something that
// Read ignored or had to assume. Every error is an [*Error].
func Read(name string, r io.Reader) (in *instance.Instance, warnings []string, err error) {
	data, err := readAtMost(r, maxFileSize)
	if err != nil {
		return nil, nil, &Error{File: name, Cause: err.Error()}
	}
	src := &source{name: name}
	if err := src.decode(data); err != nil {
		return nil, nil, err
	}
	b := newBuilder(src)
	if err := readNodeLink(b); err != nil {
		return nil, nil, err
	}
	b.warnOfIgnored()
	return b.in, src.warnings, nil
}

func readAtMost(r io.Reader, limit int64) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err // an Error names the file already
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("cannot be read: %w", err)
	case int64(len(data)) > limit:
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB", limit>>20)
	}
	return data, nil
}

// An Error says where and why a file is not an instance.
type Error struct {
	File string
	// Line and Column count from 1, and Column counts characters. Both are 0 if
	// the file could not be read at all.
	Line, Column int
	// Cause holds text from the file only in quoted, printable form.
	Cause string
}

// Error returns "file:line:column: cause".
func (e *Error) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Cause
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Cause)
}

// Package format reads and writes instance files. docs/instances.md describes
// what a file may hold.
package format

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"moatviz/engine/instance"
)

// A million vertices with their edges take about 150 MB of JSON.
const (
	defaultMaxBytes    = 1 << 30
	defaultMaxVertices = 5_000_000
	defaultMaxEdges    = 20_000_000
	// maxAttributes bounds the keys of a JSON object, and the kinds of attribute elsewhere.
	maxAttributes = 10_000
)

// Options adjust [ReadFiles]. A limit left at 0 is 1 GiB for each file, five
// million vertices or twenty million edges.
type Options struct {
	MaxBytes              int64
	MaxVertices, MaxEdges int
	// DOT parses DOT files, which are refused without it. Package moatviz/web/dot has one.
	DOT DOTParser
}

// A File is one input. Its name is used only in messages.
type File struct {
	Name    string
	Content io.Reader
}

// Read is [ReadFiles] for one file, with the zero [Options].
func Read(name string, r io.Reader) (in *instance.Instance, warnings []string, err error) {
	return ReadFiles(context.Background(), Options{}, File{name, r})
}

// ReadFiles reads one instance, with exact amounts, from a file in any [Format]
// or from a vertex table and an edge table. It tells formats apart by content.
// Only the parser of DOT takes more than linear time, and ctx stops it.
//
// An instance that it returns passes [instance.Instance.Validate], but may have
// no root. Each warning starts with a file's name and tells of something that
// was ignored or had to be assumed. Every fault of a file is an [*Error].
func ReadFiles(ctx context.Context, opts Options, files ...File) (in *instance.Instance, warnings []string, err error) {
	if len(files) == 0 {
		return nil, nil, errors.New("there is no file to read")
	}
	opts.MaxBytes = cmp.Or(opts.MaxBytes, defaultMaxBytes)
	opts.MaxVertices = cmp.Or(opts.MaxVertices, defaultMaxVertices)
	opts.MaxEdges = cmp.Or(opts.MaxEdges, defaultMaxEdges)
	sources := make([]*source, len(files))
	for i, file := range files {
		sources[i] = &source{name: file.Name, warnings: &warnings}
		if err := sources[i].load(file.Content, opts.MaxBytes); err != nil {
			return nil, nil, err
		}
	}
	b := newBuilder(sources[0], opts)
	if err := b.read(ctx, sources); err != nil {
		return nil, nil, err
	}
	b.warnOfIgnored()
	return b.in, warnings, nil
}

func (b *builder) read(ctx context.Context, sources []*source) error {
	if len(sources) > 1 {
		return readTables(b, sources)
	}
	start := skipSpace(b.text, 0)
	switch first := b.text[start]; {
	case first == '{':
		return readNodeLink(b)
	case first == '<':
		return readGraphML(b)
	case bytes.HasPrefix(b.text[start:], []byte(stpMagic)):
		return readSTP(b)
	case !leadingSetting.Match(b.text) && isDOT(b.source):
		return readDOT(ctx, b)
	case b.dialect().delimiter != 0:
		return readTables(b, sources)
	case stpSection.Match(b.head()):
		return readSTP(b)
	case first == '[':
		return readNodeLink(b)
	}
	if err := b.unknownHeader(); err != nil {
		return err
	}
	return b.errorf(start, `expected node-link JSON, STP, GraphML, DOT or a table with a header such as `+
		`"source,target,cost" or "id,cost,penalty", but found %s`, b.excerpt(start))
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

// Package format reads and writes instance files. docs/instances.md describes
// what a file may hold.
package format

import (
	"cmp"
	"context"
	"errors"
	"io"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
	"moatviz/engine/format/internal/table"
	"moatviz/engine/instance"
)

// A million vertices with their edges take about 150 MB of JSON.
const (
	defaultMaxBytes    = 1 << 30
	defaultMaxVertices = 5_000_000
	defaultMaxEdges    = 20_000_000
)

// Options adjust [ReadFiles]. A limit left at 0 is 1 GiB for each file, five
// million vertices or twenty million edges.
type Options struct {
	MaxBytes              int64
	MaxVertices, MaxEdges int
	// DOT is not needed and is never called, since DOT is read like every other format.
	DOT DOTParser
}

func (o Options) limits() document.Limits {
	return document.Limits{MaxVertices: cmp.Or(o.MaxVertices, defaultMaxVertices), MaxEdges: cmp.Or(o.MaxEdges, defaultMaxEdges)}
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
// It reads all of a file or fails, in time linear in the file's size.
//
// An instance that it returns passes [instance.Instance.Validate], but may have
// no root. Each warning starts with a file's name and tells of something that
// was ignored or had to be assumed. Every fault of a file is an [*Error].
func ReadFiles(ctx context.Context, opts Options, files ...File) (in *instance.Instance, warnings []string, err error) {
	if len(files) == 0 {
		return nil, nil, errors.New("there is no file to read")
	}
	sources := make([]*source.File, len(files))
	for i, file := range files {
		sources[i] = &source.File{Name: file.Name, Warnings: &warnings}
		if err := sources[i].Load(file.Content, cmp.Or(opts.MaxBytes, defaultMaxBytes)); err != nil {
			return nil, nil, exported(err)
		}
	}
	if ctx.Err() != nil {
		return nil, nil, &Error{File: files[0].Name, Cause: context.Cause(ctx).Error()}
	}
	b := document.NewBuilder(sources[0], opts.limits())
	if err := read(b, sources); err != nil {
		return nil, nil, exported(err)
	}
	b.WarnOfIgnored()
	return b.Instance, warnings, nil
}

func read(b *document.Builder, sources []*source.File) error {
	if len(sources) > 1 {
		return table.Read(b, sources)
	}
	if f := recognise(b.File); f != nil {
		return f.read(b)
	}
	if err := table.UnknownHeader(b.File); err != nil {
		return err
	}
	start := source.SkipSpace(b.Text, 0)
	return b.Errorf(start, `expected node-link JSON, STP, GraphML, DOT or a table with a header such as `+
		`"source,target,cost" or "id,cost,penalty", but found %s`, b.Excerpt(start))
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
func (e *Error) Error() string { return (*source.Error)(e).Error() }

func exported(err error) error {
	if inner, ok := errors.AsType[*source.Error](err); ok {
		return (*Error)(inner)
	}
	return err
}

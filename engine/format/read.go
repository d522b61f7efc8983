package format

import (
	"cmp"
	"context"
	"errors"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
	"moatviz/engine/format/internal/table"
	"moatviz/engine/instance"
)

// A reading is the work on one set of files.
type reading struct {
	Options
	// noFlags is for a user who is not at a command line.
	noFlags  bool
	doc      document.Document
	warnings []string
	// broken says that a file could not be parsed, so that doc holds only its start.
	broken bool
}

func (r *reading) read(ctx context.Context, files []File) (*instance.Instance, error) {
	if len(files) == 0 {
		return nil, errors.New("there is no file to read")
	}
	choices, err := r.choices()
	if err != nil {
		return nil, err
	}
	var inputs []*document.Input
	for i, file := range files {
		parts, err := r.load(file, i, choices)
		if err != nil {
			return nil, err
		}
		inputs = append(inputs, parts...)
	}
	if ctx.Err() != nil {
		return nil, inputs[0].Failf("%v", context.Cause(ctx))
	}
	if err := r.parse(inputs); err != nil {
		r.broken = true
		r.doc.Survey()
		return nil, err
	}
	return document.Build(&r.doc, choices)
}

// load returns the text of a file, or of each sheet in it.
func (r *reading) load(file File, index int, choices *document.Choices) (inputs []*document.Input, err error) {
	whole := source.File{Name: file.Name, Warnings: &r.warnings, NoFlags: r.noFlags}
	limit := cmp.Or(r.MaxBytes, defaultMaxBytes)
	data, err := source.ReadAtMost(file.Content, limit)
	parts := []source.Part{{Data: data}}
	for _, e := range formats {
		if err == nil && e.unpacks(parts[0].Data) {
			parts, err = e.unpack(&whole, parts[0].Data, limit, r.Columns.Sheets)
		}
	}
	if err != nil {
		return nil, whole.Failf("%v", err)
	}
	for _, part := range parts {
		text := whole
		if part.Sheet != "" {
			text.Name += "[" + source.Printable(part.Sheet) + "]"
		}
		if err := text.Load(part.Data); err != nil {
			return nil, err
		}
		in := &document.Input{File: &text, Limits: r.limits(), Choices: choices, Origin: index, IsSheet: part.Sheet != ""}
		if index < len(r.Columns.Headers) {
			in.Header = string(r.Columns.Headers[index])
		}
		inputs = append(inputs, in)
	}
	return inputs, nil
}

// parse reads the graph file, if there is one, and then the tables.
func (r *reading) parse(inputs []*document.Input) error {
	var graph *document.Input
	var tables []*document.Input
	for _, in := range inputs {
		switch e := recognise(in); {
		case e == nil && len(inputs) == 1 && !in.IsSheet:
			start := source.SkipSpace(in.Text, 0)
			return in.Errorf(start, `expected a graph in %s, or a table such as "source,target,cost", but found %s`, Titles(Readable()), in.Excerpt(start))
		case e == nil || e.read == nil || in.IsSheet:
			tables = append(tables, in)
		case graph != nil:
			return in.Errorf(0, "expected a table of vertices, but this is a second graph, in %s", e.title)
		default:
			switch err := e.read(in, &r.doc); {
			case err == nil:
				graph = in
			case len(inputs) > 1 && table.Matches(in): // its title only looked like the start of a graph
				r.doc, tables = document.Document{}, append(tables, in)
			default:
				return err
			}
		}
	}
	return table.Read(tables, &r.doc)
}

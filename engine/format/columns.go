package format

import (
	"context"
	"fmt"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
	"moatviz/engine/instance"
)

// Columns says what the columns of a table mean, or the attributes in any other format.
// A name matches in any letter case, and "column3" is the third column of a table. What
// is left empty is decided by the names in the file.
type Columns struct {
	// ID names the vertices, and Source and Target are the ends of an edge.
	ID     string `json:"id,omitempty"`
	Source string `json:"source,omitempty"`
	Target string `json:"target,omitempty"`

	EdgeCost   string `json:"edge_cost,omitempty"`
	VertexCost string `json:"vertex_cost,omitempty"`
	Penalty    string `json:"penalty,omitempty"`
	Terminal   string `json:"terminal,omitempty"`
	// Weight is a gain of either sign. Naming it asks for a subgraph of maximum weight.
	Weight string `json:"weight,omitempty"`

	// DefaultEdgeCost is a number, the cost of each edge that has none.
	DefaultEdgeCost string `json:"default_edge_cost,omitempty"`
	// Ignore has columns that are not read. A name may start with "vertex:" or "edge:".
	Ignore []string `json:"ignore,omitempty"`
	// Headers says, for each file in turn, whether its first row holds the columns' names.
	Headers []Header `json:"headers,omitempty"`
	// Sheets are those to read from a workbook. By default, all visible ones are tried.
	Sheets []string `json:"sheets,omitempty"`
}

// A Header says whether a table has one. The empty Header leaves that to be guessed.
type Header string

// The answers.
const (
	WithHeader Header = "yes"
	NoHeader   Header = "no"
)

func (o Options) choices() (*document.Choices, error) {
	c := o.Columns
	choices := &document.Choices{
		ID: c.ID, Source: c.Source, Target: c.Target, EdgeCost: c.EdgeCost, VertexCost: c.VertexCost, Penalty: c.Penalty,
		Weight: c.Weight, Terminal: c.Terminal, Ignore: c.Ignore, Root: o.Root, Unrooted: o.Unrooted, PreferNames: o.PreferNames,
	}
	if c.Weight != "" && (c.Penalty != "" || c.VertexCost != "") {
		return nil, fmt.Errorf("the weight %s stands for both a vertex's cost and its penalty, so name neither of those", source.Quote(c.Weight))
	}
	for _, h := range c.Headers {
		if h != "" && h != WithHeader && h != NoHeader {
			return nil, fmt.Errorf("whether there is a header must be %q or %q, not %s", WithHeader, NoHeader, source.Quote(string(h)))
		}
	}
	if c.DefaultEdgeCost != "" {
		cost, err := document.ParseAmount(c.DefaultEdgeCost)
		if err != nil {
			return nil, fmt.Errorf("the cost of an edge: %w", err)
		}
		choices.DefaultEdgeCost = &cost
	}
	return choices, nil
}

// A Preview shows how files were read, so that a user can correct it with [Columns].
type Preview struct {
	// Instance is nil if Err is not. The tables are then those that could be made out.
	Instance *instance.Instance
	Err      error
	Warnings []string
	Tables   []PreviewTable
}

// A PreviewTable is the vertices or the edges of one file.
type PreviewTable struct {
	// File is the name of the file or sheet, and FileIndex is its place among the files.
	File      string `json:"file"`
	FileIndex int    `json:"file_index"`
	// Kind is "vertex" or "edge".
	Kind string `json:"kind"`
	Rows int    `json:"rows"`
	// Header is empty unless the file is a table.
	Header Header `json:"header"`
	// Columns are the first 60.
	Columns []PreviewColumn `json:"columns"`
}

// A PreviewColumn is a column or an attribute.
type PreviewColumn struct {
	Name string `json:"name"`
	// Role is "id", "source", "target", "cost", "penalty", "weight", "terminal", "root", "x", "y" or "ignore".
	// It is empty for a column that was not read because its meaning is unknown.
	Role string `json:"role"`
	// Fixed says that the format itself gives the column its role.
	Fixed bool `json:"fixed"`
	// Values are those of the first five rows, cut to 60 characters.
	Values []string `json:"values"`
}

// Inspect is [ReadFiles] for a program that lets its user choose the columns. Its messages suggest no flags.
func Inspect(ctx context.Context, opts Options, files ...File) Preview {
	r := &reading{Options: opts, noFlags: true}
	in, err := r.read(ctx, files)
	preview := Preview{Instance: in, Err: exported(err), Warnings: r.warnings}
	for _, t := range r.doc.Tables() {
		if r.broken && t.Delimiter == 0 {
			continue
		}
		shown := PreviewTable{File: t.Name, FileIndex: t.Origin, Kind: string(t.Kind), Rows: len(t.Rows), Columns: []PreviewColumn{}}
		if t.HasHeader {
			shown.Header = WithHeader
		} else if t.Delimiter != 0 {
			shown.Header = NoHeader
		}
		for _, c := range t.Columns[:min(len(t.Columns), document.MaxSampled)] {
			shown.Columns = append(shown.Columns, PreviewColumn{c.Name, string(c.Role), c.InIDs && t.Delimiter == 0, append([]string{}, c.Sample...)})
		}
		preview.Tables = append(preview.Tables, shown)
	}
	return preview
}

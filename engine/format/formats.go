package format

import (
	"bufio"
	"regexp"
	"strings"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/dot"
	"moatviz/engine/format/internal/graphml"
	"moatviz/engine/format/internal/nodelink"
	"moatviz/engine/format/internal/source"
	"moatviz/engine/format/internal/stp"
	"moatviz/engine/format/internal/table"
	"moatviz/engine/instance"
)

// A Format is a kind of file, named by its usual extension.
type Format string

// The formats.
const (
	JSON    Format = "json"
	DOT     Format = "dot"
	GraphML Format = "graphml"
	STP     Format = "stp"
	CSV     Format = "csv"
)

// An entry is all that the rest of the program knows about a format.
type entry struct {
	Format Format
	title  string
	// matches looks for a sure sign of the format. If no format has one, resembles looks for a weaker sign.
	matches, resembles func(*source.File) bool
	read               func(*document.Builder) error
	// write leaves errors in out, which keeps the first for Flush.
	write func(out *bufio.Writer, in *instance.Instance)
	// lacks reports whether the format has no way to write a character, and refuse names anything else that it cannot hold.
	lacks  func(rune) bool
	refuse func(*instance.Instance) error
}

// formats is the one table of formats. A file is taken for the first that it matches.
var formats = []entry{
	{Format: JSON, title: "JSON", matches: startsWith(`\{`), resembles: startsWith(`\[\s*[][{"\d]`), read: nodelink.Read, write: nodelink.Write},
	{
		Format: DOT, title: "DOT", read: dot.Read, write: dot.Write, lacks: isNUL,
		// A table's settings are comments to DOT, and its description may quote a graph.
		matches: func(s *source.File) bool { return dot.Matches(s) && !table.StartsWithSetting(s) },
	},
	{Format: GraphML, title: "GraphML", matches: startsWith(`<`), read: graphml.Read, write: graphml.Write, lacks: graphml.Lacks},
	{Format: STP, title: "STP", matches: stp.Matches, resembles: stp.Resembles, read: stp.Read, write: stp.Write, refuse: stp.Refuse},
	{
		Format: CSV, title: "CSV", matches: table.Matches, write: table.Write, lacks: isNUL,
		read: func(b *document.Builder) error { return table.Read(b, []*source.File{b.File}) },
	},
}

func startsWith(pattern string) func(*source.File) bool {
	start := regexp.MustCompile(`^\s*` + pattern)
	return func(s *source.File) bool { return start.Match(s.Text) }
}

func isNUL(r rune) bool { return r == 0 }

// recognise returns the file's format, or nil.
func recognise(s *source.File) *entry {
	for i, e := range formats {
		if e.matches(s) {
			return &formats[i]
		}
	}
	for i, e := range formats {
		if e.resembles != nil && e.resembles(s) {
			return &formats[i]
		}
	}
	return nil
}

func lookUp(f Format) entry {
	for _, e := range formats {
		if e.Format == f {
			return e
		}
	}
	return entry{}
}

// Formats lists the formats that [Write] writes.
func Formats() (written []Format) {
	for _, e := range formats {
		if e.write != nil {
			written = append(written, e.Format)
		}
	}
	return written
}

// Readable lists the formats that [ReadFiles] reads.
func Readable() (all []Format) {
	for _, e := range formats {
		all = append(all, e.Format)
	}
	return all
}

// Title returns the name by which people know the format, or "" for an unknown one.
func (f Format) Title() string { return lookUp(f).title }

// Titles lists formats for a sentence, as in "JSON, DOT or CSV".
func Titles(list []Format) string {
	var text strings.Builder
	for i, f := range list {
		if i > 0 && i == len(list)-1 {
			text.WriteString(" or ")
		} else if i > 0 {
			text.WriteString(", ")
		}
		text.WriteString(f.Title())
	}
	return text.String()
}

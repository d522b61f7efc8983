package format

import (
	"bufio"
	"regexp"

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
	matches, resembles func(*source) bool
	read               func(*builder) error
	// write leaves errors in out, which keeps the first for Flush.
	write func(out *bufio.Writer, in *instance.Instance)
	// lacks reports whether the format has no way to write a character, and refuse names anything else that it cannot hold.
	lacks  func(rune) bool
	refuse func(*instance.Instance) error
}

// formats is the one table of formats. A file is taken for the first that it matches.
var formats = []entry{
	{Format: JSON, title: "JSON", matches: startsWith(`\{`), resembles: startsWith(`\[\s*[][{"\d]`), read: readNodeLink, write: writeJSON},
	{
		Format: DOT, title: "DOT", read: readDOT, write: writeDOT, lacks: isNUL,
		// A table's settings are comments to DOT, and its description may quote a graph.
		matches: func(s *source) bool { return isDOT(s) && !startsWithSetting(s) },
	},
	{Format: GraphML, title: "GraphML", matches: startsWith(`<`), read: readGraphML, write: writeGraphML, lacks: notXML},
	{Format: STP, title: "STP", matches: startsSTP, resembles: resemblesSTP, read: readSTP, write: writeSTP, refuse: refuseSTP},
	{
		Format: CSV, title: "CSV", matches: hasHeader, write: writeCSV, lacks: isNUL,
		read: func(b *builder) error { return readTables(b, []*source{b.source}) },
	},
}

func startsWith(pattern string) func(*source) bool {
	start := regexp.MustCompile(`^\s*` + pattern)
	return func(s *source) bool { return start.Match(s.text) }
}

func isNUL(r rune) bool { return r == 0 }

// recognise returns the file's format, or nil.
func recognise(s *source) *entry {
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

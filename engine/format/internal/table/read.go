// Package table reads and writes tables of vertices and edges.
//
// A header with known names is found wherever it stands (header.go, find.go). A file
// without one is read by a guess from its first rows (sample.go, guess.go), and every
// guess is told of in a warning.
package table

import (
	"regexp"
	"slices"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// Matches reports whether the file has a header that names the columns of ids.
func Matches(in *document.Input) bool { return findDialect(in).delimiter != 0 }

var jsonOrXML = regexp.MustCompile(`(?m)^\s*(\{\s*"|<[?/]\w)`)

// Resembles reports whether the file consists of rows and cells, and is not another format with something stray above it.
func Resembles(in *document.Input) bool {
	return !jsonOrXML.Match(in.Head()) && takeSample(in, 2) != nil
}

// StartsWithSetting reports whether the file starts as one that [Write] wrote.
func StartsWithSetting(s *source.File) bool { return leadingSetting.Match(s.Text) }

// Read adds the tables in the files to a document, which may hold a graph already.
// Files with known headers come first, since they tell what the others must be.
func Read(inputs []*document.Input, doc *document.Document) error {
	var unknown []*document.Input
	for _, in := range inputs {
		d := findDialect(in)
		if d.delimiter == 0 || in.Header == "no" {
			unknown = append(unknown, in)
		} else if err := readFile(in, doc, d, nil); err != nil {
			return err
		}
	}
	if len(unknown) == 2 && !hasEdges(doc) {
		first, second := takeSample(unknown[0], 1), takeSample(unknown[1], 1)
		if first != nil && second != nil && first.looksLikeVertices() && !second.looksLikeVertices() {
			slices.Reverse(unknown)
		}
	}
	for _, in := range unknown {
		if err := readByGuess(in, doc, len(inputs) == 1 || in.IsSheet); err != nil {
			return err
		}
	}
	switch {
	case hasEdges(doc):
		return nil
	case doc.Listed == nil:
		return inputs[0].Failf("no sheet of the workbook holds a table of edges")
	}
	return doc.Listed.Errorf(0, `there is a table of vertices but none of edges; add one with the header "source,target", below it or as a second file%s`,
		doc.Listed.Advice("if these rows are edges, name their ends with --source and --target"))
}

func hasEdges(doc *document.Document) bool { return doc.Edges != nil || doc.Fixed != nil }

// readByGuess takes the file for the table that is still missing. If both are, the edges come first.
func readByGuess(in *document.Input, doc *document.Document, mayBeEither bool) error {
	kind, leastWidth := document.OfEdges, 2
	if hasEdges(doc) {
		kind, leastWidth = document.OfVertices, 1
	}
	s := takeSample(in, leastWidth)
	switch {
	case in.IsSheet && (s == nil || s.width == 1 || hasEdges(doc) && doc.Listed != nil):
		warnOfSheet(in)
		return nil
	case s == nil:
		start := source.SkipSpace(in.Text, 0)
		return in.Errorf(start, `expected a table with a header such as "source,target,cost" or "id,cost,penalty", but found %s`, in.Excerpt(start))
	case mayBeEither && s.looksLikeVertices() && !body(s.rows[len(s.rows)-1:]).isNumeric(0) && in.Source == "" && doc.Listed == nil:
		kind = document.OfVertices
	}
	g := s.guess(in, kind)
	return readFile(in, doc, g.dialect, g)
}

func warnOfSheet(in *document.Input) {
	in.Warnf("this sheet is not read%s", in.Advice("choose the sheets with --sheet"))
}

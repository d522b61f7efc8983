package table

import (
	"fmt"
	"regexp"
	"slices"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// maxRowsAbove bounds the search for a header.
const maxRowsAbove = 100

var (
	sepLine        = regexp.MustCompile(`(?i)^\s*"?sep=([,;\t|:])[^\n]*\n`)
	leadingSetting = regexp.MustCompile(`^# (?:name|description|root|problem)([,;\t|])`)
)

// findDialect returns the zero value unless the file has a header with known names.
func findDialect(s *document.Input) dialect {
	d := findDelimiter(s)
	if d.delimiter == 0 {
		return d
	}
	var first row
	var below body
	for r := range rows(s.File, d) {
		r.cells = slices.Clone(r.cells)
		if r.at <= d.headerAt {
			first = r
			continue
		}
		if len(below) == sampleSize || parseHeader(r, s.Choices) != nil {
			break
		}
		below = append(below, r)
	}
	if h := parseHeader(first, s.Choices); h != nil && h.guessed {
		d.margin = append(below, first).emptyColumns()
	}
	d.rowNames = below.hasRowNames(s, first, d.delimiter)
	return d
}

func findDelimiter(s *document.Input) dialect {
	if m := sepLine.FindSubmatch(s.Head()); m != nil {
		d := dialect{delimiter: rune(m[1][0]), start: len(m[0])}
		h, at := firstHeader(s, d)
		if h == nil {
			return dialect{}
		}
		d.headerAt = at
		return d
	}
	// Under another delimiter, a line of a quoted description could pass for a header.
	if m := leadingSetting.FindSubmatch(s.Text); m != nil {
		if d := bestDialect(s, string(m[1])); d.delimiter != 0 {
			return d
		}
	}
	return bestDialect(s, delimiters)
}

// bestDialect picks the delimiter under which the first header has the most known names.
func bestDialect(s *document.Input, candidates string) (best dialect) {
	most := 0
	for _, delimiter := range candidates {
		if h, at := firstHeader(s, dialect{delimiter: delimiter}); h != nil {
			if score := h.known*maxRow + len(h.names); score > most {
				best, most = dialect{delimiter: delimiter, headerAt: at}, score
			}
		}
	}
	return best
}

// firstHeader returns a file's first header and its offset, or nil. A doubtful
// one counts if numbers follow it, or if other rows do and there is no better.
func firstHeader(s *document.Input, d dialect) (_ *header, at int) {
	var doubtful, fallback *header
	var doubtfulAt, count int
	for r := range rows(s.File, d) {
		h := parseHeader(r, s.Choices)
		_, setting := parseSetting(r)
		switch {
		case h != nil && !h.doubtful:
			return h, r.at
		case h != nil:
			doubtful, doubtfulAt = h, r.at
		case doubtful == nil || setting || r.fault != "" || isComment(s.File, r):
		case r.hasNumber() && r.filled > 1:
			return doubtful, doubtfulAt
		case fallback == nil && !r.namesAmount():
			fallback, at, doubtful = doubtful, doubtfulAt, nil
		default:
			doubtful = nil
		}
		if count++; count > maxRowsAbove {
			break
		}
	}
	return fallback, at
}

// describeHeader tells how to make a row known as a header.
func (t *reader) describeHeader(r row) string {
	var names []string
	for _, cell := range r.cells {
		if cell.Text != "" {
			names = append(names, source.Quote(cell.Text))
		}
	}
	return fmt.Sprintf(`none of %s is known to hold ids; call the column of names "id", or an edge's ends "source" and "target"%s`,
		source.List(names), t.Advice("you can also name them with --id, or with --source and --target"))
}

// checkNotHeader keeps a second table whose header is unknown from passing for more
// rows of the first. A vertex may have any name, so only a plain case is an error.
func (t *reader) checkNotHeader(r row, apart bool) error {
	numericID := slices.ContainsFunc(t.header.ids, func(i int) bool { return i < len(r.cells) && document.IsNumeric(r.cells[i].Text) })
	if numericID && !t.numericIDs && t.wordsAbove.filled > 0 {
		t.warnOfHeader(t.wordsAbove)
	}
	t.numericIDs, t.wordsAbove = t.numericIDs || numericID, row{}
	switch {
	case r.filled < 2 || t.rowWidth == 0 || r.hasNumber():
	case apart && r.namesAmount() && t.lacksATable():
		return t.Errorf(r.at, "this row looks like a header, but %s", t.describeHeader(r))
	case r.namesAmount():
		t.warnOfHeader(r)
	case apart:
		t.wordsAbove, t.wordsAbove.cells = r, slices.Clone(r.cells)
	}
	return nil
}

func (t *reader) warnOfHeader(r row) {
	if t.lacksATable() && t.isFirst("header") {
		t.WarnAt(r.at, "this row looks like a header, but is read as one of the %s; %s", t.header.kind.Plural(), t.describeHeader(r))
	}
}

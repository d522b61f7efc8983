package table

import (
	"fmt"
	"slices"
	"strings"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// maxRowsAbove bounds the search for a header.
const maxRowsAbove = 100

// firstHeader returns a file's first header and its offset, or nil. A doubtful
// one counts if numbers follow it, or if other rows do and there is no better.
func firstHeader(s *source.File, d dialect) (_ *header, at int) {
	var doubtful, fallback *header
	var doubtfulAt, count int
	for r := range rows(s, d) {
		h := parseHeader(r)
		_, setting := parseSetting(r)
		switch {
		case h != nil && !h.doubtful:
			return h, r.at
		case h != nil:
			doubtful, doubtfulAt = h, r.at
		case doubtful == nil || setting || r.fault != "" || isComment(s, r):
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

// UnknownHeader returns an error if the file looks like a table, but no column is known to hold ids.
func UnknownHeader(s *source.File) error {
	var best row
	for _, delimiter := range delimiters {
		if r := likelyHeader(s, dialect{delimiter: delimiter}); r.filled > best.filled {
			best = r
		}
	}
	if best.filled == 0 {
		return nil
	}
	return s.Errorf(best.at, "%s", needsIDs(best))
}

// likelyHeader returns a row of words that the next row fits under, and prefers one above numbers.
func likelyHeader(s *source.File, d dialect) (likely row) {
	var above row
	count := 0
	for r := range rows(s, d) {
		if count++; count > maxRowsAbove || r.fault != "" {
			break
		}
		if above.filled > 1 && r.filled > 1 && len(r.cells) <= above.width {
			if r.hasNumber() {
				return above
			} else if likely.filled == 0 {
				likely = above
			}
		}
		if r.hasNumber() && !isMarked(s, r) && r.filled > 1 {
			break
		}
		above, above.cells = r, slices.Clone(r.cells)
		if _, setting := parseSetting(r); setting || r.hasNumber() {
			above = row{}
		}
	}
	return likely
}

func needsIDs(r row) string {
	return `this header needs a column "id", or the columns "source" and "target"; ` + renaming(r)
}

// renaming lists a row's cells as columns, and the names that they could take.
func renaming(r row) string {
	var names []string
	for _, cell := range r.cells {
		if cell.Text == "" {
			continue
		}
		if len(names) == source.MaxListed {
			names = append(names, "and more")
			break
		}
		names = append(names, source.Quote(cell.Text))
	}
	return fmt.Sprintf(`found %s. Rename the column of names to "id", or an edge's ends to "source" and "target", `+
		`and amounts to "penalty", "cost" or "weight"`, strings.Join(names, ", "))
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
	case apart && r.namesAmount() && len(t.headers) == 1:
		return t.Errorf(r.at, "%s", needsIDs(r))
	case r.namesAmount():
		t.warnOfHeader(r)
	case apart:
		t.wordsAbove, t.wordsAbove.cells = r, slices.Clone(r.cells)
	}
	return nil
}

func (t *reader) warnOfHeader(r row) {
	if len(t.headers) == 1 && t.isFirst("header") {
		t.WarnAt(r.at, "this row looks like a header, but is read as one of the %s; %s", t.header.noun(), renaming(r))
	}
}

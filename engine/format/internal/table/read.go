// Package table reads and writes tables of vertices and edges.
package table

import (
	"slices"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// A reader adds one file's tables to a document.
type reader struct {
	*document.Builder
	doc *document.Document
	// headers has those of all files, by noun, and header is the current one.
	headers map[string]*header
	header  *header
	// titles are rows of one cell, held back in case a header follows.
	titles []row
	// rowWidth is that of the current table's first row.
	rowWidth int
	// numericIDs says that an id of the current table is a number, and wordsAbove
	// is the last row if it followed a gap and had no number.
	numericIDs bool
	wordsAbove row
	dialect
	warned map[string]bool
}

// Matches reports whether the file has a header that names the columns of ids.
func Matches(s *source.File) bool { return findDialect(s).delimiter != 0 }

// StartsWithSetting reports whether the file starts as one that writeCSV wrote.
func StartsWithSetting(s *source.File) bool { return leadingSetting.Match(s.Text) }

// Read reads a vertex table and an edge table from one file or from two.
func Read(b *document.Builder, files []*source.File) error {
	doc, headers := &document.Document{}, map[string]*header{}
	b.Tables = true
	notations := make([]*notation, len(files))
	for i, file := range files {
		b.File = file
		t := &reader{Builder: b, doc: doc, headers: headers, dialect: findDialect(file), warned: map[string]bool{}}
		firstVertex, firstEdge := len(doc.Vertices), len(doc.Edges)
		if err := t.readFile(); err != nil {
			return err
		}
		notations[i] = normaliseNumbers(file, t.delimiter, doc.Vertices[firstVertex:], doc.Edges[firstEdge:])
	}
	for _, n := range notations {
		if err := n.settle(notations); err != nil {
			return err
		}
	}
	if headers["edges"] == nil {
		return b.Errorf(0, `there is a table of vertices but none of edges; add one with the header "source,target", `+
			`below it or as a second file`)
	}
	listed := len(doc.Vertices)
	if err := addUnlisted(b, doc, headers["vertices"] != nil); err != nil {
		return err
	}
	if err := b.Build(doc); err != nil {
		return err
	}
	b.WarnOfStrayPrize(doc)
	warnOfBlankCosts(&document.Document{Vertices: doc.Vertices[:listed], Edges: doc.Edges})
	if b.NoVertexTable = headers["vertices"] == nil; b.NoVertexTable && b.HasCost {
		b.Warnf(`there is no table of vertices, so none has a penalty; add one with the header "id,cost,penalty"`)
	}
	return nil
}

func (t *reader) readFile() error {
	if t.delimiter != 0 {
		for r := range rows(t.File, t.dialect) {
			if err := t.readRow(r); err != nil {
				return err
			}
		}
	}
	if t.header != nil {
		return t.flushTitles()
	}
	if err := UnknownHeader(t.File); err != nil {
		return err
	}
	start := source.SkipSpace(t.Text, t.start)
	return t.Errorf(start, `expected a table with a header such as "source,target,cost" or "id,cost,penalty", but found %s`, t.Excerpt(start))
}

func (t *reader) readRow(r row) error {
	// A setting may leave out its "#" only above the first header, where it cannot be data.
	if isMarked(t.File, r) {
		if a, ok := parseSetting(r); ok {
			return t.addSetting(a)
		}
	}
	h, apart := parseHeader(r), r.afterBlank || len(t.titles) > 0
	switch {
	case t.header == nil && (h == nil || h.doubtful && r.at != t.headerAt):
		return t.readAboveHeader(r)
	case r.fault != "":
		return t.Errorf(r.at, "%s", r.fault)
	case h != nil && (t.header == nil || t.startsSecondTable(h, apart)):
		return t.startTable(h, r.at)
	case isComment(t.File, r):
		return nil
	case h != nil && slices.Equal(h.names, t.header.names):
		// Only a table of bare ids can have a row that equals its header.
		if len(h.names) > len(h.ids) {
			return nil
		}
		t.warnOnce(r.at, "this row repeats the header, and is read as data")
	case t.mayBeTitle(r):
		r.cells = slices.Clone(r.cells)
		t.titles = append(t.titles, r)
		return nil
	}
	if err := t.flushTitles(); err != nil {
		return err
	}
	if err := t.checkNotHeader(r, apart); err != nil {
		return err
	}
	return t.readData(r)
}

// startsSecondTable is wary, since vertices may be called "u" and "v", or "id".
func (t *reader) startsSecondTable(h *header, apart bool) bool {
	return t.headers[h.noun()] == nil && (apart || h.known > 1)
}

// isFirst reports whether a kind of doubt is new in this file.
func (t *reader) isFirst(kind string) bool {
	first := !t.warned[kind]
	t.warned[kind] = true
	return first
}

func (t *reader) warnOnce(at int, message string) {
	if t.isFirst(message) {
		t.WarnAt(at, "%s", message)
	}
}

func (t *reader) startTable(h *header, at int) error {
	if t.headers[h.noun()] != nil {
		return t.Errorf(at, "there is a second table of %s; join them into one", h.noun())
	}
	t.header, t.headers[h.noun()], t.titles, t.rowWidth = h, h, nil, 0
	t.numericIDs, t.wordsAbove = false, row{}
	if h.edges {
		t.EdgeFile = t.File
	} else {
		t.VertexFile = t.File
	}
	for i, name := range h.names {
		switch key := source.Fold(name); {
		case h.keys[i] != "" && slices.Contains(h.keys[:i], h.keys[i]):
			return t.Errorf(at, "the column %s is repeated", source.Quote(h.keys[i]))
		case h.keys[i] == "" && name != "" && !slices.Contains(h.ids, i) && (!h.edges || key != "type"):
			t.Ignore(name, h.schema().Place)
		}
	}
	return nil
}

func (t *reader) readData(r row) error {
	h, e := t.header, document.Element{File: t.File}
	for end, i := range h.ids {
		if i >= len(r.cells) || r.cells[i].Text == "" {
			return t.Errorf(r.at, "the row %s has nothing under %s", t.Excerpt(r.at), source.Quote(h.names[i]))
		}
		e.IDs[end] = r.cells[i]
	}
	e.Attributes = make([]document.Attribute, 0, min(h.known, r.filled)-len(h.ids))
	for i, cell := range r.cells {
		switch {
		case cell.Text == "":
		case i >= len(h.names):
			return t.Errorf(cell.At, "the cell %s has no header%s", source.Quote(cell.Text), t.commaAdvice())
		case h.keys[i] != "":
			e.Attributes = append(e.Attributes, document.Attribute{Key: h.keys[i], Text: cell.Text, At: cell.At})
		case h.names[i] == "" && i > 0: // the first may be a data frame's index
			t.warnOnce(cell.At, "ignored a column that has no header")
		case h.edges && source.Fold(h.names[i]) == "label" && document.IsNumeric(cell.Text): // for warnOfNumericLabel
			e.Attributes = append(e.Attributes, document.Attribute{Key: h.names[i], Text: cell.Text, At: cell.At})
		case h.edges && source.Fold(h.names[i]) == "type": // as in Gephi
			e.Directed = source.Fold(cell.Text) == "directed"
		}
	}
	if t.rowWidth == 0 {
		t.rowWidth = r.width
	} else if t.delimiter == ',' && r.width != t.rowWidth && max(r.width, t.rowWidth) > h.width {
		t.warnOnce(r.at, "the rows differ in their number of cells"+t.commaAdvice())
	}
	if h.edges {
		t.doc.Edges = append(t.doc.Edges, e)
	} else {
		t.doc.Vertices = append(t.doc.Vertices, e)
	}
	return t.CheckSize(r.at, len(t.doc.Vertices), len(t.doc.Edges))
}

func (t *reader) commaAdvice() string {
	if t.delimiter == ',' {
		return "; a number or a name with a comma needs quotes"
	}
	return ""
}

package format

import "slices"

// A tableReader adds one file's tables to a document.
type tableReader struct {
	*builder
	doc *document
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

// hasHeader reports whether the file has a header that names the columns of ids.
func hasHeader(s *source) bool { return findDialect(s).delimiter != 0 }

// startsWithSetting reports whether the file starts as one that writeCSV wrote.
func startsWithSetting(s *source) bool { return leadingSetting.Match(s.text) }

// readTables reads a vertex table and an edge table from one file or from two.
func readTables(b *builder, files []*source) error {
	doc, headers := &document{}, map[string]*header{}
	b.tables = true
	notations := make([]*notation, len(files))
	for i, file := range files {
		b.source = file
		t := &tableReader{builder: b, doc: doc, headers: headers, dialect: findDialect(file), warned: map[string]bool{}}
		firstVertex, firstEdge := len(doc.vertices), len(doc.edges)
		if err := t.readFile(); err != nil {
			return err
		}
		notations[i] = normaliseNumbers(file, t.delimiter, doc.vertices[firstVertex:], doc.edges[firstEdge:])
	}
	for _, n := range notations {
		if err := n.settle(notations); err != nil {
			return err
		}
	}
	if headers["edges"] == nil {
		return b.errorf(0, `there is a table of vertices but none of edges; add one with the header "source,target", `+
			`below it or as a second file`)
	}
	listed := len(doc.vertices)
	if err := addUnlisted(b, doc, headers["vertices"] != nil); err != nil {
		return err
	}
	if err := b.build(doc); err != nil {
		return err
	}
	b.warnOfStrayPrize(doc)
	warnOfBlankCosts(&document{vertices: doc.vertices[:listed], edges: doc.edges})
	if b.noVertexTable = headers["vertices"] == nil; b.noVertexTable && b.hasCost {
		b.warnf(`there is no table of vertices, so none has a penalty; add one with the header "id,cost,penalty"`)
	}
	return nil
}

func (t *tableReader) readFile() error {
	if t.delimiter != 0 {
		for r := range rows(t.source, t.dialect) {
			if err := t.readRow(r); err != nil {
				return err
			}
		}
	}
	if t.header != nil {
		return t.flushTitles()
	}
	if err := unknownHeader(t.source); err != nil {
		return err
	}
	start := skipSpace(t.text, t.start)
	return t.errorf(start, `expected a table with a header such as "source,target,cost" or "id,cost,penalty", but found %s`, t.excerpt(start))
}

func (t *tableReader) readRow(r row) error {
	// A setting may leave out its "#" only above the first header, where it cannot be data.
	if isMarked(t.source, r) {
		if a, ok := parseSetting(r); ok {
			return t.addSetting(a)
		}
	}
	h, apart := parseHeader(r), r.afterBlank || len(t.titles) > 0
	switch {
	case t.header == nil && (h == nil || h.doubtful && r.at != t.headerAt):
		return t.readAboveHeader(r)
	case r.fault != "":
		return t.errorf(r.at, "%s", r.fault)
	case h != nil && (t.header == nil || t.startsSecondTable(h, apart)):
		return t.startTable(h, r.at)
	case isComment(t.source, r):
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
func (t *tableReader) startsSecondTable(h *header, apart bool) bool {
	return t.headers[h.noun()] == nil && (apart || h.known > 1)
}

// isFirst reports whether a kind of doubt is new in this file.
func (t *tableReader) isFirst(kind string) bool {
	first := !t.warned[kind]
	t.warned[kind] = true
	return first
}

func (t *tableReader) warnOnce(at int, message string) {
	if t.isFirst(message) {
		t.warnAt(at, "%s", message)
	}
}

func (t *tableReader) startTable(h *header, at int) error {
	if t.headers[h.noun()] != nil {
		return t.errorf(at, "there is a second table of %s; join them into one", h.noun())
	}
	t.header, t.headers[h.noun()], t.titles, t.rowWidth = h, h, nil, 0
	t.numericIDs, t.wordsAbove = false, row{}
	if h.edges {
		t.edgeFile = t.source
	} else {
		t.vertexFile = t.source
	}
	for i, name := range h.names {
		switch key := fold(name); {
		case h.keys[i] != "" && slices.Contains(h.keys[:i], h.keys[i]):
			return t.errorf(at, "the column %s is repeated", quote(h.keys[i]))
		case h.keys[i] == "" && name != "" && !slices.Contains(h.ids, i) && (!h.edges || key != "type"):
			t.ignore(name, h.schema().place)
		}
	}
	return nil
}

func (t *tableReader) readData(r row) error {
	h, e := t.header, element{file: t.source}
	for end, i := range h.ids {
		if i >= len(r.cells) || r.cells[i].text == "" {
			return t.errorf(r.at, "the row %s has nothing under %s", t.excerpt(r.at), quote(h.names[i]))
		}
		e.ids[end] = r.cells[i]
	}
	e.attributes = make([]attribute, 0, min(h.known, r.filled)-len(h.ids))
	for i, cell := range r.cells {
		switch {
		case cell.text == "":
		case i >= len(h.names):
			return t.errorf(cell.at, "the cell %s has no header%s", quote(cell.text), t.commaAdvice())
		case h.keys[i] != "":
			e.attributes = append(e.attributes, attribute{h.keys[i], cell.text, cell.at})
		case h.names[i] == "" && i > 0: // the first may be a data frame's index
			t.warnOnce(cell.at, "ignored a column that has no header")
		case h.edges && fold(h.names[i]) == "label" && isNumeric(cell.text): // for warnOfNumericLabel
			e.attributes = append(e.attributes, attribute{h.names[i], cell.text, cell.at})
		case h.edges && fold(h.names[i]) == "type": // as in Gephi
			e.directed = fold(cell.text) == "directed"
		}
	}
	if t.rowWidth == 0 {
		t.rowWidth = r.width
	} else if t.delimiter == ',' && r.width != t.rowWidth && max(r.width, t.rowWidth) > h.width {
		t.warnOnce(r.at, "the rows differ in their number of cells"+t.commaAdvice())
	}
	if h.edges {
		t.doc.edges = append(t.doc.edges, e)
	} else {
		t.doc.vertices = append(t.doc.vertices, e)
	}
	return t.checkSize(r.at, len(t.doc.vertices), len(t.doc.edges))
}

func (t *tableReader) commaAdvice() string {
	if t.delimiter == ',' {
		return "; a number or a name with a comma needs quotes"
	}
	return ""
}

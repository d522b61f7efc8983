package format

import (
	"bytes"
	"regexp"
	"strings"
)

// The rows around a table are settings, comments and titles.

const maxTitles = 5

var edgeTitles = wordSet("edges links")

var settingKey = regexp.MustCompile(`(?is)^#?\s*(name|description|root|problem)\s*(?:[:=,;]\s*(.*))?$`)

// parseSetting reads "# root,a" or "root: a".
func parseSetting(r row) (a attribute, ok bool) {
	if r.fault != "" {
		return a, false
	}
	m := settingKey.FindStringSubmatch(r.cells[0].text)
	switch {
	case m == nil:
		return a, false
	case m[2] == "" && len(r.cells) == 2:
		return attribute{m[1], r.cells[1].text, r.cells[1].at}, true
	}
	return attribute{m[1], m[2], r.at}, m[2] != "" && len(r.cells) == 1
}

// isMarked looks at the file itself, where an id's "#" has a guard before it.
func isMarked(s *source, r row) bool {
	return bytes.HasPrefix(bytes.TrimPrefix(s.text[r.at:], []byte(`"`)), []byte("#"))
}

func isComment(s *source, r row) bool {
	if len(r.cells) == 1 && r.cells[0].text == "```" { // pasted from Markdown
		return true
	}
	return isMarked(s, r) && strings.HasPrefix(r.cells[0].text, "# ") && !r.hasNumber()
}

func (t *tableReader) mayBeTitle(r row) bool {
	return r.filled == 1 && len(t.headers) == 1 && len(t.titles) < maxTitles &&
		(r.afterBlank || len(t.titles) > 0 || t.header.edges || edgeTitles[fold(r.cells[0].text)])
}

func (t *tableReader) flushTitles() error {
	for _, r := range t.titles {
		if err := t.readData(r); err != nil {
			return err
		}
	}
	t.titles = nil
	return nil
}

func (t *tableReader) addSetting(a attribute) error {
	if len(t.doc.graph) == maxAttributes {
		return t.errorf(a.at, "there are more than %d settings", maxAttributes)
	}
	t.doc.graph = append(t.doc.graph, element{file: t.source, attributes: []attribute{a}})
	return nil
}

// readAboveHeader passes over titles, but not over what may be a table without a header.
func (t *tableReader) readAboveHeader(r row) error {
	if a, ok := parseSetting(r); ok {
		return t.addSetting(a)
	}
	switch {
	case r.fault != "" || r.filled < 2 || isComment(t.source, r):
	case r.namesAmount():
		return t.errorf(r.at, "%s", needsIDs(r))
	case !t.isFirst("above"):
	case r.hasNumber():
		t.warnAt(r.at, "ignored this row and any others above the header")
	default:
		t.warnAt(r.at, "ignored this row and any others above the header, as no column of ids is known; %s", renaming(r))
	}
	return nil
}

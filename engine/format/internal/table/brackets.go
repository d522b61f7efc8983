package table

import (
	"iter"
	"regexp"
	"strings"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// bracketedRows splits the lines of an edge list. A delimiter does not count inside
// quotes, a tuple such as (0, 1) or a dictionary, all of which NetworkX writes.
func bracketedRows(s *source.File, d dialect) iter.Seq[row] {
	return func(yield func(row) bool) {
		var r row
		for at, blank := d.start, false; at < len(s.Text); {
			line := string(s.RestOfLine(at))
			r = row{cells: r.cells[:0], at: at, afterBlank: blank}
			if len(line) > maxRow {
				yield(row{at: at, fault: rowTooLong})
				return
			}
			splitBracketed(&r, line, d.delimiter)
			at += len(line) + 1
			blank = r.filled == 0
			if blank {
				continue
			}
			r.width = len(r.cells)
			r.trim()
			if !yield(r) {
				return
			}
		}
	}
}

var enclosedCell = regexp.MustCompile(`^(?:"(?:[^"\\]|\\.|"")*"|\([^()]*\)|# +)`)

func splitBracketed(r *row, line string, delimiter rune) {
	ends := string(delimiter)
	if delimiter == ' ' {
		ends = " \t"
	}
	line = strings.TrimRightFunc(line, isPadding)
	for rest := line; rest != ""; {
		rest = strings.TrimLeftFunc(rest, isPadding)
		if len(r.cells) > 0 && strings.HasPrefix(rest, "# ") {
			return
		}
		size := 0
		if strings.HasPrefix(rest, "{") && strings.HasSuffix(rest, "}") {
			size = len(rest)
		} else if strings.IndexAny(rest[:1], `"(#`) == 0 {
			size = len(enclosedCell.FindString(rest))
		}
		if more := strings.IndexAny(rest[size:], ends); more >= 0 {
			size += more
		} else {
			size = len(rest)
		}
		text := strings.TrimSpace(rest[:size])
		if len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
			text = innerQuotes.Replace(text[1 : len(text)-1])
		}
		r.add(source.Token{Text: text, At: r.at + len(line) - len(rest)})
		rest = rest[min(size+1, len(rest)):]
	}
}

var (
	innerQuotes = strings.NewReplacer(`\"`, `"`, `""`, `"`)
	dictItem    = regexp.MustCompile(`^\s*['"](.*?)['"]\s*:\s*(?:(?:np|numpy)\.\w+\((.*)\)|['"](.*)['"]|(.*?))\s*$`)
)

func isDict(text string) bool { return strings.HasPrefix(text, "{") && strings.HasSuffix(text, "}") }

// readDict reads the attributes in a Python dictionary such as {'weight': 2}. It reports whether it could.
func readDict(cell source.Token) (attributes []document.Attribute, ok bool) {
	text, start, depth := cell.Text, 1, 0
	var quote rune
	for i, c := range text {
		switch {
		case quote != 0:
			if c == quote && text[i-1] != '\\' {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case depth == 1 && (c == ',' || i == len(text)-1) && i > start:
			m := dictItem.FindStringSubmatch(text[start:i])
			if m == nil {
				return nil, false
			}
			if value := m[2] + m[3] + m[4]; value != "" {
				attributes = append(attributes, document.Attribute{Key: m[1], Text: value, At: cell.At + start})
			}
			start = i + 1
		case strings.ContainsRune("{[(", c):
			depth++
		case strings.ContainsRune("}])", c):
			depth--
		}
	}
	return attributes, start >= len(text)-1
}

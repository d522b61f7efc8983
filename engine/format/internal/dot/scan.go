package dot

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"moatviz/engine/format/internal/source"
)

// A token is an ID in any of its spellings, or else a keyword in lower case
// or a sign. The end of the text is a sign with no text.
type token struct {
	source.Token
	id  bool
	end int
}

func (t token) is(sign string) bool { return !t.id && t.Text == sign }

var (
	keywords = source.WordSet("strict graph digraph subgraph node edge")
	// DOT would read 1e3 as the two IDs 1 and e3, and 1/3 as a mistake.
	numeral   = regexp.MustCompile(`^-?[\d.]+(?:[eE][+-]\d+|/\d+)?`)
	unescapes = strings.NewReplacer(`\\`, `\`, `\"`, `"`, "\\\n", "", "\\\r\n", "")
)

// skipSpace passes over white space and comments.
func skipSpace(s *source.File, at int) int {
	for {
		rest := bytes.TrimLeftFunc(s.Text[at:], unicode.IsSpace)
		at = len(s.Text) - len(rest)
		if bytes.HasPrefix(rest, []byte("#")) || bytes.HasPrefix(rest, []byte("//")) {
			at += len(s.RestOfLine(at))
			continue
		}
		if !bytes.HasPrefix(rest, []byte("/*")) {
			return at
		}
		end := bytes.Index(rest[2:], []byte("*/"))
		if end < 0 {
			return at
		}
		at += end + 4
	}
}

// scan returns the first token at or after an offset.
func scan(s *source.File, at int) (token, error) {
	at = skipSpace(s, at)
	rest := s.Text[at:]
	sign := func(size int) (token, error) {
		return token{Token: source.Token{Text: string(rest[:size]), At: at}, end: at + size}, nil
	}
	switch {
	case len(rest) == 0:
		return sign(0)
	case rest[0] == '"':
		return scanString(s, at)
	case rest[0] == '<':
		return scanMarkup(s, at)
	case bytes.HasPrefix(rest, []byte("--")) || bytes.HasPrefix(rest, []byte("->")):
		return sign(2)
	case strings.IndexByte("{}[]=;,:", rest[0]) >= 0:
		return sign(1)
	}
	size := 0
	if strings.IndexByte("-.0123456789", rest[0]) >= 0 {
		size = len(numeral.Find(rest))
	}
	size = len(rest) - len(bytes.TrimLeftFunc(rest[size:], isLetter))
	word := string(rest[:size])
	if size == 0 {
		r, _ := utf8.DecodeRune(rest[size:])
		return token{}, s.Errorf(at, `broken DOT: %s cannot stand here; an edge is a -- b, and a name with signs needs straight quotes (")`, source.Quote(string(r)))
	}
	if keyword := strings.ToLower(word); keywords[keyword] {
		return token{Token: source.Token{Text: keyword, At: at}, end: at + size}, nil
	}
	return token{source.Token{Text: word, At: at}, true, at + size}, nil
}

// isLetter leaves out what word processors make of quotes, "--" and "->",
// which DOT would take for part of a name.
func isLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r)
	}
	return !unicode.IsSpace(r) && !strings.ContainsRune("“”„‘–—→", r)
}

// scanString joins strings that have "+" between them.
func scanString(s *source.File, start int) (token, error) {
	var text strings.Builder
	for at := start; ; {
		end := at + 1
		for ; end < len(s.Text) && s.Text[end] != '"'; end++ {
			if s.Text[end] == '\\' {
				end++
			}
		}
		if end >= len(s.Text) {
			return token{}, s.Errorf(at, "broken DOT: this quote is never closed")
		}
		text.WriteString(unescapes.Replace(string(s.Text[at+1 : end])))
		if at = skipSpace(s, end+1); bytes.HasPrefix(s.Text[at:], []byte("+")) {
			if at = skipSpace(s, at+1); bytes.HasPrefix(s.Text[at:], []byte(`"`)) {
				continue
			}
		}
		return token{source.Token{Text: text.String(), At: start}, true, end + 1}, nil
	}
}

func scanMarkup(s *source.File, at int) (token, error) {
	depth := 0
	for i, c := range s.Text[at:] {
		switch c {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				return token{source.Token{Text: string(s.Text[at+1 : at+i]), At: at}, true, at + i + 1}, nil
			}
		}
	}
	return token{}, s.Errorf(at, `broken DOT: this "<" is never closed`)
}

// Matches looks for a keyword and a brace that open a graph, with a name between them or none.
func Matches(s *source.File) bool {
	t, _ := scan(s, 0)
	if t.is("strict") {
		t, _ = scan(s, t.end)
	}
	if !t.is("graph") && !t.is("digraph") {
		return false
	}
	// A name that wants quotes is better reported as broken DOT than as no known format.
	return bytes.Contains(s.RestOfLine(t.end), []byte("{")) || opensBody(s, t.end)
}

func opensBody(s *source.File, at int) bool {
	t, _ := scan(s, at)
	if t.id {
		t, _ = scan(s, t.end)
	}
	return t.is("{")
}

package format

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A dotToken is an ID in any of its spellings, or else a keyword in lower case
// or a sign. The end of the text is a sign with no text.
type dotToken struct {
	token
	id  bool
	end int
}

func (t dotToken) is(sign string) bool { return !t.id && t.text == sign }

var (
	dotKeywords = wordSet("strict graph digraph subgraph node edge")
	// DOT would read 1e3 as the two IDs 1 and e3, and 1/3 as a mistake.
	dotNumeral   = regexp.MustCompile(`^-?[\d.]+(?:[eE][+-]\d+|/\d+)?`)
	dotUnescapes = strings.NewReplacer(`\\`, `\`, `\"`, `"`, "\\\n", "", "\\\r\n", "")
)

// skipDOTSpace passes over white space and comments.
func skipDOTSpace(s *source, at int) int {
	for {
		rest := bytes.TrimLeftFunc(s.text[at:], unicode.IsSpace)
		at = len(s.text) - len(rest)
		if bytes.HasPrefix(rest, []byte("#")) || bytes.HasPrefix(rest, []byte("//")) {
			at += len(s.restOfLine(at))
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

// scanDOT returns the first token at or after an offset.
func scanDOT(s *source, at int) (dotToken, error) {
	at = skipDOTSpace(s, at)
	rest := s.text[at:]
	sign := func(size int) (dotToken, error) {
		return dotToken{token: token{string(rest[:size]), at}, end: at + size}, nil
	}
	switch {
	case len(rest) == 0:
		return sign(0)
	case rest[0] == '"':
		return scanDOTString(s, at)
	case rest[0] == '<':
		return scanDOTMarkup(s, at)
	case bytes.HasPrefix(rest, []byte("--")) || bytes.HasPrefix(rest, []byte("->")):
		return sign(2)
	case strings.IndexByte("{}[]=;,:", rest[0]) >= 0:
		return sign(1)
	}
	size := 0
	if strings.IndexByte("-.0123456789", rest[0]) >= 0 {
		size = len(dotNumeral.Find(rest))
	}
	size = len(rest) - len(bytes.TrimLeftFunc(rest[size:], isDOTLetter))
	word := string(rest[:size])
	if size == 0 {
		r, _ := utf8.DecodeRune(rest[size:])
		return dotToken{}, s.errorf(at, `broken DOT: %s cannot stand here; an edge is a -- b, and a name with signs needs straight quotes (")`, quote(string(r)))
	}
	if keyword := strings.ToLower(word); dotKeywords[keyword] {
		return dotToken{token: token{keyword, at}, end: at + size}, nil
	}
	return dotToken{token{word, at}, true, at + size}, nil
}

// isDOTLetter leaves out what word processors make of quotes, "--" and "->",
// which DOT would take for part of a name.
func isDOTLetter(r rune) bool {
	if r < utf8.RuneSelf {
		return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r)
	}
	return !unicode.IsSpace(r) && !strings.ContainsRune("“”„‘–—→", r)
}

// scanDOTString joins strings that have "+" between them.
func scanDOTString(s *source, start int) (dotToken, error) {
	var text strings.Builder
	for at := start; ; {
		end := at + 1
		for ; end < len(s.text) && s.text[end] != '"'; end++ {
			if s.text[end] == '\\' {
				end++
			}
		}
		if end >= len(s.text) {
			return dotToken{}, s.errorf(at, "broken DOT: this quote is never closed")
		}
		text.WriteString(dotUnescapes.Replace(string(s.text[at+1 : end])))
		if at = skipDOTSpace(s, end+1); bytes.HasPrefix(s.text[at:], []byte("+")) {
			if at = skipDOTSpace(s, at+1); bytes.HasPrefix(s.text[at:], []byte(`"`)) {
				continue
			}
		}
		return dotToken{token{text.String(), start}, true, end + 1}, nil
	}
}

func scanDOTMarkup(s *source, at int) (dotToken, error) {
	depth := 0
	for i, c := range s.text[at:] {
		switch c {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				return dotToken{token{string(s.text[at+1 : at+i]), at}, true, at + i + 1}, nil
			}
		}
	}
	return dotToken{}, s.errorf(at, `broken DOT: this "<" is never closed`)
}

// isDOT looks for a keyword and a brace that open a graph, with a name between them or none.
func isDOT(s *source) bool {
	t, _ := scanDOT(s, 0)
	if t.is("strict") {
		t, _ = scanDOT(s, t.end)
	}
	if !t.is("graph") && !t.is("digraph") {
		return false
	}
	// A name that wants quotes is better reported as broken DOT than as no known format.
	return bytes.Contains(s.restOfLine(t.end), []byte("{")) || opensDOTBody(s, t.end)
}

func opensDOTBody(s *source, at int) bool {
	t, _ := scanDOT(s, at)
	if t.id {
		t, _ = scanDOT(s, t.end)
	}
	return t.is("{")
}

package format

import (
	"strconv"
	"strings"
	"unicode"

	"moatviz/engine/amount"
)

// notePrefix starts the comments that carry what STP has no keyword for.
const notePrefix = "moatviz "

const stpQuotes = `"“”„`

// An stpLine is a keyword and its arguments. It keeps its first fault in its
// object, so that a caller can read every argument and then check once.
type stpLine struct {
	object
	at      int
	text    string
	keyword string
	args    []value
	// note is the comment after notePrefix, if there is one.
	note value
}

// split takes apart text that stands at an offset.
func (l *stpLine) split(at int, text string) {
	l.at, l.text, l.keyword, l.args, l.note = at, text, "", l.args[:0], value{}
	if end := strings.IndexAny(text, "#;"); end >= 0 {
		if note, ok := strings.CutPrefix(strings.TrimLeft(text[end+1:], " \t"), notePrefix); ok {
			l.note = value{at: at + len(text) - len(note), text: strings.TrimSpace(note)}
		}
		text = text[:end]
	}
	separates := func(r rune) bool {
		return r == ':' || r == '=' || unicode.IsSpace(r) || strings.ContainsRune(stpQuotes, r)
	}
	end := 0
	for word := range strings.FieldsFuncSeq(text, separates) {
		start := end + strings.Index(text[end:], word)
		end = start + len(word)
		if l.keyword == "" {
			l.keyword, l.at, l.text = fold(word), at+start, l.text[start:]
		} else if l.args = append(l.args, value{at: at + start, text: word}); len(l.args) > 3 {
			break // no keyword takes so many
		}
	}
}

// expect checks the number of arguments against a form such as "E u v [cost]".
func (l *stpLine) expect(form string) bool {
	most := strings.Count(form, " ")
	if len(l.args) > most || len(l.args) < most-strings.Count(form, "[") {
		l.failf(l.at, "expected %q, but found %s", form, l.excerpt(l.at))
	}
	return l.fault == nil
}

// count reads the only argument. One too large for an int is the largest int.
func (l *stpLine) count(form string) int {
	if !l.expect(form) {
		return 0
	}
	n, err := strconv.ParseUint(l.args[0].text, 10, strconv.IntSize-1)
	if err != nil && n == 0 {
		l.failf(l.args[0].at, "expected a count, but found %s", quote(l.args[0].text))
	}
	return int(n)
}

// vertex returns an index, which is valid unless the line has a fault.
func (l *stpLine) vertex(arg int, subject string) int {
	word, n := l.args[arg], len(l.in.Vertices)
	v, err := strconv.Atoi(word.text)
	switch {
	case n == 0:
		l.failf(l.at, `%s comes before the count of "Nodes"`, subject)
	case err != nil || v < 1 || v > n:
		l.failf(word.at, "%s names the vertex %s, but the graph's vertices are 1 to %d", subject, quote(word.text), n)
	}
	return v - 1
}

func (l *stpLine) firstVertex(form, subject string) int {
	if !l.expect(form) {
		return 0
	}
	return l.vertex(0, subject)
}

// amount reads the last argument. A note may give the fraction that it was
// rounded from, which no longer counts once someone has changed the number.
func (l *stpLine) amount(subject string, from func(string) (amount.Amount, error)) amount.Amount {
	word := l.args[len(l.args)-1]
	a, err := from(word.text)
	if err != nil {
		l.failf(word.at, "%s: %w", subject, err)
	}
	if text, ok := strings.CutPrefix(l.note.text, "exactly "); ok {
		if exact, err := from(text); err == nil && rounded(exact) == word.text {
			return exact
		}
	}
	return a
}

// rounded writes a fraction as a decimal.
func rounded(a amount.Amount) string {
	return strings.TrimSuffix(strings.TrimRight(a.Rat().FloatString(15), "0"), ".")
}

// quoted returns the text after the keyword, without any quotes around it.
func (l *stpLine) quoted() string {
	text := strings.TrimLeft(strings.TrimLeftFunc(l.text, unicode.IsLetter), " \t:=")
	if inner := strings.TrimLeft(text, stpQuotes); inner != text {
		if end := strings.LastIndexAny(inner, stpQuotes); end >= 0 {
			return inner[:end]
		}
		return strings.TrimSpace(inner)
	}
	text, _, _ = strings.Cut(text, "#")
	return strings.TrimSpace(text)
}

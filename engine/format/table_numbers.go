package format

import (
	"iter"
	"regexp"
	"strings"
)

var (
	// In "1,234" and "1.234", the mark may separate decimals or thousands.
	ambiguous = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}[.,]\d{3}$`)
	decimal   = regexp.MustCompile(`^[+-]?\d*[.,]\d*(?:[eE][+-]?\d+)?$`)
	grouped   = regexp.MustCompile(`^([+-]?[1-9]\d{0,2}(?:(?:,\d{3})+|(?:\.\d{3})+|(?:[ '’\x{a0}\x{202f}\x{2009}]\d{3})+))([.,]\d*)?$`)
	notDigit  = regexp.MustCompile(`[^\d+-]`)
)

// plainNumber rewrites a number that is not ambiguous with a decimal point and
// no thousands separator, and returns the decimal mark that it implies, or 0.
// It leaves any other text to be refused later.
func plainNumber(text string) (plain string, mark byte) {
	if decimal.MatchString(text) {
		return strings.Replace(text, ",", ".", 1), text[strings.IndexAny(text, ".,")]
	}
	m := grouped.FindStringSubmatch(text)
	if m == nil || m[2] != "" && strings.Contains(m[1], m[2][:1]) {
		return text, 0
	}
	switch plain = notDigit.ReplaceAllString(m[1], ""); {
	case m[2] != "":
		return plain + "." + m[2][1:], m[2][0]
	case strings.Contains(text, ","):
		return plain, '.'
	case strings.Contains(text, "."):
		return plain, ','
	}
	return plain, 0
}

// numbers yields the cells of number columns that hold more than digits.
func numbers(tables [][]element) iter.Seq[*attribute] {
	return func(yield func(*attribute) bool) {
		for _, table := range tables {
			for _, e := range table {
				for i, a := range e.attributes {
					if a.key != "terminal" && a.key != "root" && strings.Trim(a.text, "0123456789") != "" && !yield(&e.attributes[i]) {
						return
					}
				}
			}
		}
	}
}

// normaliseNumbers lets a file's clear numbers say how to read the ambiguous ones.
func (t *tableReader) normaliseNumbers(delimiter rune, tables ...[]element) error {
	var unclear []*attribute
	used := map[byte]bool{}
	for a := range numbers(tables) {
		a.text = strings.Replace(a.text, "−", "-", 1)
		if ambiguous.MatchString(a.text) {
			unclear = append(unclear, a)
			continue
		}
		var mark byte
		a.text, mark = plainNumber(a.text)
		used[mark] = true
	}
	for _, a := range unclear {
		whole, mark, rest := a.text[:len(a.text)-4], a.text[len(a.text)-4], a.text[len(a.text)-3:]
		other := '.' + ',' - mark
		switch {
		case used[mark] && !used[other], mark == '.' && delimiter == ',' && !used[other]:
			a.text = whole + "." + rest
		case mark == '.' && delimiter == '\t' && !used[other]:
			t.warnOnce(a.at, "this point, and any like it, is read as a decimal point, not as a thousands separator")
		case used[other] && !used[mark]:
			t.warnOnce(a.at, "this mark, and any like it, is read as a thousands separator, since other numbers have the other decimal mark")
			a.text = whole + rest
		default:
			return t.errorf(a.at, "%s: %s is ambiguous, since the mark may separate decimals or thousands; write %s0 or %s",
				a.key, quote(a.text), a.text, whole+rest)
		}
	}
	return nil
}

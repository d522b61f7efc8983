package format

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A source is a file's text in UTF-8. Parsers keep byte offsets into it, which
// become lines and columns only when there is something to report.
type source struct {
	name string
	text []byte
	// warnings is shared by the files of one instance.
	warnings *[]string
}

// head is the part of the text by which its format is recognised.
func (s *source) head() []byte { return s.text[:min(len(s.text), 1<<16)] }

// position takes linear time. A line ends with LF, CRLF or CR.
func (s *source) position(at int) (line, column int) {
	before := s.text[:min(at, len(s.text))]
	line = 1 + bytes.Count(before, []byte("\n")) + bytes.Count(before, []byte("\r")) - bytes.Count(before, []byte("\r\n"))
	return line, 1 + utf8.RuneCount(before[bytes.LastIndexAny(before, "\r\n")+1:])
}

// restOfLine leaves out the line's end.
func (s *source) restOfLine(at int) []byte {
	rest := s.text[at:]
	if end := bytes.IndexAny(rest, "\r\n"); end >= 0 {
		return rest[:end]
	}
	return rest
}

func (s *source) excerpt(at int) string { return quote(string(s.restOfLine(at))) }

func (s *source) errorf(at int, format string, args ...any) error {
	line, column := s.position(at)
	return &fault{File: s.name, Line: line, Column: column, Cause: fmt.Sprintf(format, args...)}
}

func (s *source) warnf(format string, args ...any) {
	*s.warnings = append(*s.warnings, s.name+": "+fmt.Sprintf(format, args...))
}

// warnAt takes linear time, so a reader calls it once for each kind of doubt.
func (s *source) warnAt(at int, format string, args ...any) {
	*s.warnings = append(*s.warnings, s.errorf(at, format, args...).Error())
}

// quote makes text from the file safe to print.
func quote(text string) string { return strconv.Quote(shorten(text)) }

// printable makes a library's message safe to print, though it holds text from the file.
func printable(message string) string {
	return fmt.Sprintf("%.200s", strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return '?'
		}
		return r
	}, message))
}

func shorten(text string) string {
	const limit = 60
	if utf8.RuneCountInString(text) <= limit {
		return text
	}
	return fmt.Sprintf("%.*s…", limit, text)
}

// wordSet makes a set of the words in a text.
func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

// fold drops letter case and the space around a name.
func fold(key string) string { return strings.ToLower(strings.TrimSpace(key)) }

// skipSpace returns the offset of the first byte from at that is not white space.
func skipSpace(text []byte, at int) int {
	return len(text) - len(bytes.TrimLeft(text[at:], " \t\r\n"))
}

// A token is text and its offset.
type token struct {
	text string
	at   int
}

// maxListed bounds a warning's length, and the work of recording each key.
const maxListed = 12

// maxAttributes bounds the keys of a JSON object, and the kinds of attribute elsewhere.
const maxAttributes = 10_000

// A fault has the fields of the Error that package format exports.
type fault struct {
	File         string
	Line, Column int
	Cause        string
}

func (e *fault) Error() string {
	if e.Line == 0 {
		return e.File + ": " + e.Cause
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Cause)
}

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
	return &Error{File: s.name, Line: line, Column: column, Cause: fmt.Sprintf(format, args...)}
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

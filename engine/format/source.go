package format

import (
	"bytes"
	"fmt"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A source is a file's text in UTF-8. Parsers keep byte offsets into it, which
// become lines and columns only when there is something to report.
type source struct {
	name     string
	text     []byte
	warnings []string
}

// decode sets the text from a file's bytes.
func (s *source) decode(data []byte) error {
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return s.errorf(0, "the text cannot be decoded: %v", err)
		}
	}
	s.text = bytes.TrimLeft(data, "\uFEFF")
	if utf8.Valid(s.text) {
		return nil
	}
	at, multibyte := firstInvalid(s.text)
	// Some UTF-8 in the file points to damage or to another code page.
	if multibyte || len(s.text) < len(data) {
		return s.errorf(at, "the byte 0x%02X is not UTF-8; save the file as UTF-8", s.text[at])
	}
	text, err := charmap.Windows1252.NewDecoder().Bytes(s.text)
	if err != nil {
		return s.errorf(at, "the text cannot be decoded: %v", err)
	}
	s.text = text
	guess, _ := utf8.DecodeRune(text[at:])
	line, _ := s.position(at)
	s.warnf("the file is not UTF-8 and was read as Windows-1252, which gives %q on line %d; "+
		"if that is wrong, save it as UTF-8", string(guess), line)
	return nil
}

// wideEncoding recognises UTF-16 and UTF-32 by the byte-order mark, or by the
// zero bytes around a first character that is ASCII.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case len(data) < 2:
		return nil
	case len(data) >= 4 && data[0] == 0 && data[1] == 0:
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case len(data) >= 4 && data[2] == 0 && data[3] == 0:
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case data[0] == 0 || data[0] == 0xFE && data[1] == 0xFF:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case data[1] == 0 || data[0] == 0xFF && data[1] == 0xFE:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	}
	return nil
}

// firstInvalid finds the first byte that is not UTF-8, and reports whether the
// text also holds a character of several bytes that is.
func firstInvalid(text []byte) (at int, multibyte bool) {
	at = -1
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRune(text[i:])
		if r == utf8.RuneError && size == 1 && at < 0 {
			at = i
		}
		multibyte = multibyte || size > 1
		i += size
	}
	return at, multibyte
}

// position takes linear time. A line ends with LF, CRLF or CR.
func (s *source) position(at int) (line, column int) {
	before := s.text[:min(at, len(s.text))]
	line = 1 + bytes.Count(before, []byte("\n")) + bytes.Count(before, []byte("\r")) - bytes.Count(before, []byte("\r\n"))
	return line, 1 + utf8.RuneCount(before[bytes.LastIndexAny(before, "\r\n")+1:])
}

func (s *source) errorf(at int, format string, args ...any) error {
	line, column := s.position(at)
	return &Error{File: s.name, Line: line, Column: column, Cause: fmt.Sprintf(format, args...)}
}

func (s *source) warnf(format string, args ...any) {
	s.warnings = append(s.warnings, s.name+": "+fmt.Sprintf(format, args...))
}

// quote makes text from the file safe to print.
func quote(text string) string { return strconv.Quote(shorten(text)) }

func shorten(text string) string {
	const limit = 60
	if utf8.RuneCountInString(text) <= limit {
		return text
	}
	return fmt.Sprintf("%.*s…", limit, text)
}

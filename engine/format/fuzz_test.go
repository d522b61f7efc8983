package format_test

import (
	"bytes"
	"errors"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"moatviz/engine/format"
)

var binary = regexp.MustCompile(`workbook|compressed|picture|binary`)

// FuzzRead holds every input to one of two outcomes: a printable error with a
// position, or a valid instance that survives being written and read again.
func FuzzRead(f *testing.F) {
	for _, pairs := range spellings {
		f.Add([]byte(strings.NewReplacer(pairs...).Replace(sample)))
	}
	for _, c := range badFiles {
		if len(c.text) < 1000 {
			f.Add([]byte(c.text))
		}
	}
	f.Add([]byte("\xff\xfe{\x00}\x00"))
	f.Fuzz(func(t *testing.T, data []byte) {
		in, warnings, err := format.Read("f", bytes.NewReader(data))
		if err != nil {
			e, ok := errors.AsType[*format.Error](err)
			if !ok || (e.Line < 1 || e.Column < 1) && !binary.MatchString(e.Cause) || strings.ContainsFunc(e.Cause, unicode.IsControl) {
				t.Fatalf("unfit error %#v", err)
			}
			return
		}
		if strings.ContainsFunc(strings.Join(warnings, " "), unicode.IsControl) {
			t.Fatalf("unfit warnings %q", warnings)
		}
		var out strings.Builder
		if err := format.WriteJSON(&out, in); err != nil {
			t.Fatal(err)
		}
		if again, _ := mustRead(t, out.String()); again != describe(in) {
			t.Fatalf("read %s\nthen %s", describe(in), again)
		}
	})
}

package format_test

import (
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"moatviz/engine/format"
	"moatviz/engine/instance"
)

// formatCases describe one reader.
type formatCases struct {
	// sample is read as read, and still is after the replacements of any spelling.
	sample, read string
	spellings    map[string][]string
	good         []goodFile
	bad          []badFile
}

// A goodFile's description ends with want. It gives no warning, or a first that
// continues the file's name with warning.
type goodFile struct{ text, want, warning string }

type badFile struct{ text, want string }

var allCases = map[format.Format]formatCases{
	format.JSON: jsonCases, format.STP: stpCases, format.GraphML: graphmlCases, format.CSV: tableCases, "gml": gmlCases, "gexf": gexfCases,
}

func mustWrite(t *testing.T, in *instance.Instance, f format.Format) string {
	t.Helper()
	var out strings.Builder
	if err := format.Write(&out, in, f); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func forEachFormat(t *testing.T, test func(*testing.T, formatCases)) {
	t.Helper()
	for f, cases := range allCases {
		t.Run(string(f), func(t *testing.T) { test(t, cases) })
	}
}

func TestEveryFormatSurvivesSaving(t *testing.T) {
	forEachFormat(t, func(t *testing.T, c formatCases) {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			for _, e := range []encoding.Encoding{
				unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
				unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
				unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
			} {
				text, err := e.NewEncoder().String(strings.ReplaceAll(c.sample, "\n", end))
				if err != nil {
					t.Fatal(err)
				}
				if got, warnings := mustRead(t, text); got != c.read || len(warnings) > 0 != (e == charmap.Windows1252) {
					t.Errorf("%v with %q: got %s with warnings %q", e, end, got, warnings)
				}
			}
		}
	})
}

func TestGoodFiles(t *testing.T) {
	forEachFormat(t, func(t *testing.T, c formatCases) {
		for name, pairs := range c.spellings {
			t.Run(name, func(t *testing.T) {
				text := strings.NewReplacer(pairs...).Replace(c.sample)
				if got, warnings := mustRead(t, text); text == c.sample || got != c.read || len(warnings) > 0 {
					t.Errorf("%s\ngot %s with warnings %q", text, got, warnings)
				}
			})
		}
		for _, file := range c.good {
			got, warnings := mustRead(t, file.text)
			first := strings.TrimPrefix(append(warnings, "")[0], "f")
			if !strings.HasSuffix(got, file.want) || !strings.HasPrefix(first, file.warning) || file.warning == "" && first != "" {
				t.Errorf("%s\ngot  %s with warnings %q\nwant %s with %q", file.text, got, warnings, file.want, file.warning)
			}
		}
	})
}

func TestBadFiles(t *testing.T) {
	forEachFormat(t, func(t *testing.T, c formatCases) {
		for _, file := range c.bad {
			in, _, err := format.Read("f", strings.NewReader(file.text))
			if !errors.As(err, new(*format.Error)) || in != nil || !strings.HasPrefix(err.Error(), "f:"+file.want) {
				t.Errorf("%.200q\ngot  %v\nwant f:%s", file.text, err, file.want)
			}
		}
	})
}

package format_test

import (
	"bytes"
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/instance"
)

func FuzzJSON(f *testing.F) {
	f.Add([]byte("\xff\xfe{\x00}\x00"))
	fuzzReader(f, jsonCases)
}

func FuzzSTP(f *testing.F)     { fuzzReader(f, stpCases) }
func FuzzGraphML(f *testing.F) { fuzzReader(f, graphmlCases) }
func FuzzGML(f *testing.F)     { fuzzReader(f, gmlCases) }
func FuzzGEXF(f *testing.F)    { fuzzReader(f, gexfCases) }

// FuzzEdgeList starts from the tables that are read by a guess.
func FuzzEdgeList(f *testing.F) {
	for _, c := range slices.Concat(edgeFiles, vertexFiles) {
		f.Add([]byte(table(c.text)))
	}
	fuzzReader(f, formatCases{})
}

func FuzzTable(f *testing.F) { fuzzReader(f, tableCases) }

func FuzzDOT(f *testing.F) {
	f.Add([]byte("# a\nstrict graph g { /* b */ 1e3 -- \"c\\\"\" + \"d\" [cost=-.5, label=<<b/>>] // e\n}"))
	fuzzReader(f, formatCases{})
}

var binary = regexp.MustCompile(`workbook|compressed|picture|binary|archive`)

// fuzzReader holds every input to one of two outcomes: a printable error with a
// position, or a valid instance that survives being written and read again.
func fuzzReader(f *testing.F, c formatCases) {
	for _, pairs := range c.spellings {
		f.Add([]byte(strings.NewReplacer(pairs...).Replace(c.sample)))
	}
	for _, file := range c.good {
		f.Add([]byte(file.text))
	}
	for _, file := range c.bad {
		if len(file.text) < 1000 {
			f.Add([]byte(file.text))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		opts := format.Options{MaxVertices: 100}
		in, warnings, err := format.ReadFiles(t.Context(), opts, format.File{Name: "f", Content: bytes.NewReader(data)})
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
		checkRoundTrips(t, in, true)
	})
}

func checkRoundTrips(t *testing.T, in *instance.Instance, mayRefuse bool) {
	t.Helper()
	for _, f := range format.Formats() {
		var out strings.Builder
		if err := format.Write(&out, in, f); err != nil {
			if !mayRefuse || !strings.Contains(err.Error(), "cannot hold") {
				t.Fatal(err)
			}
		} else if again, _, err := format.Read("f", strings.NewReader(out.String())); err != nil {
			t.Fatalf("%v\n%s", err, &out)
		} else if describe(again) != describe(in) {
			t.Fatalf("wrote %s\nread  %s\n%s", describe(in), describe(again), &out)
		}
	}
}

var awkwardNames = []string{
	`"`, `\`, "</data>", "=1+1", "'=1", "'", "-1", "@a", "a\nb", "a\r\nb", "\r", " a ", "\t", "\uFEFF", "東京 🌲", "nan", "NA", "007", "1e3", "1",
	"id", "source", "n0", "# root", "#;", "a,b;c", "“a”", "&amp;", "\nSECTION Graph\n", "\ngraph {", "\nid;cost;penalty;x;y\n", strings.Repeat("é ", 300),
}

func FuzzNames(f *testing.F) {
	for _, name := range awkwardNames {
		f.Add(name)
	}
	f.Fuzz(func(t *testing.T, name string) {
		in := &instance.Instance{
			Name: name, Description: name, Root: name,
			Vertices: []instance.Vertex{{ID: name, Penalty: amount.Int(1)}, {ID: "target"}},
			Edges:    []instance.Edge{{U: 0, V: 1}},
		}
		if format.WriteJSON(new(bytes.Buffer), in) == nil {
			checkRoundTrips(t, in, strings.ContainsFunc(name, func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\r\n", r) || r == 0xFFFE || r == 0xFFFF }))
		}
	})
}

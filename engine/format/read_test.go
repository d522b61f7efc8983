package format_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"moatviz/engine/format"
	"moatviz/engine/instance"
)

// describe prints everything in an instance without going through WriteJSON.
func describe(in *instance.Instance) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%q %q root %q", in.Name, in.Description, in.Root)
	if in.MaxWeight {
		b.WriteString(" mwcs")
	}
	for _, v := range in.Vertices {
		fmt.Fprintf(&b, "; %q %s %s", v.ID, v.Cost, v.Penalty)
		if v.Terminal {
			b.WriteString(" terminal")
		}
		if v.At != nil {
			fmt.Fprintf(&b, " at %v", *v.At)
		}
	}
	for _, e := range in.Edges {
		fmt.Fprintf(&b, "; %d-%d %s", e.U, e.V, e.Cost)
	}
	return b.String()
}

func mustRead(t *testing.T, text string) (described string, warnings []string) {
	t.Helper()
	in, warnings, err := format.Read("f", strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return describe(in), warnings
}

const (
	sample = `{"graph": {"name": "demo", "description": "Köln", "root": "7"},
 "nodes": [{"id": "7", "terminal": true}, {"id": "é", "cost": 2.5, "penalty": 4, "x": 120, "y": -0.5}],
 "edges": [{"source": "7", "target": "é", "cost": 3}]}`
	sampleRead = `"demo" "Köln" root "7"; "7" 0 0 terminal; "é" 2.5 4 at {120 -0.5}; 0-1 3`
)

// spellings are replacements in sample that must not change what it means.
var spellings = map[string][]string{
	"links":             {"edges", "links"},
	"prize":             {"penalty", "prize"},
	"weight":            {`"cost": 3`, `"weight": 3`},
	"agreeing synonyms": {`"penalty": 4`, `"penalty": 4, "prize": 4.0`},
	"integer ids":       {`"7"`, `7`},
	"mixed ids":         {`"id": "7"`, `"id": 7`},
	"ids with a point":  {`"source": "7"`, `"source": 7.0`},
	"escapes":           {"é", `\u00e9`, "cost", `c\u006fst`},
	"letter case":       {"graph", "Graph", "nodes", "NODES", "cost", "Cost", `"id"`, `"ID"`, `"x"`, `" X "`},
	"quoted values":     {"2.5", `" 2.5 "`, "120", `"120"`, "true", `"TRUE"`},
	"exponents":         {"2.5", "25E-1", "120", "1.2e+2"},
	"flag as a number":  {"true", "1"},
	"nulls":             {`"terminal": true`, `"terminal": true, "cost": null, "x": null, "y": null`},
	"CRLF":              {"\n", "\r\n"},
	"from NetworkX":     {`{"graph"`, `{"directed": false, "multigraph": true, "graph"`, `"cost": 3`, `"cost": 3, "key": 0`},
	"cosmetic keys":     {`"x"`, `"label": {"cost": [9]}, "x"`},
}

var jsonCases = formatCases{sample: sample, read: sampleRead, spellings: spellings, bad: badFiles, good: []goodFile{
	{text: `{"nodes": [{"id": 1, "weight": "-4"}, {"id": 2, "weight": 0.5}], "edges": [], "graph": {"problem": "MWCS"}}`, want: `mwcs; "1" 4 0; "2" 0 0.5`},
	{`{"nodes": [{"id": 1, "weight": 4, "prize": 1}]}`, `""; "1" 0 1`, `: no "cost" was recognised, so all costs are 0; ignored "weight" on vertices; a vertex's "weight" could be`},
	{withVertex(`{"id": "NaN", "cost": NaN, "prize": 1}`), `"NaN" 0 1`, ":2:23: NaN is read as a missing value"},
	{withEdge(`{"source": "r", "target": "a", "cost": 2}, {"source": "a", "target": "r", "weight": 3}`), "0-1 2; 1-0 3", ":2:85: the weight is read as the cost of the 1 of 2 edges"},
	{text: `[{"data": {"source": "a", "target": "a", "cost": 1}}, {"data": {"id": "a", "prize": 2}, "position": {"x": 3, "y": 4}}]`, want: `"a" 0 2 at {3 4}; 0-0 1`},
	{text: `{"data": [["name", "N"]], "elements": {"nodes": [{"data": {"id": "61", "SUID": 61, "name": "a", "cost": 1, "prize": 2}}]}}`, want: `"N" "" root ""; "a" 1 2`},
	{text: `{"nodes": [{"name": "a", "prize": 1}, {"name": "b"}], "links": [{"from": 1, "to": 0, "cost": 1}]}`, want: `"a" 0 1; "b" 0 0; 1-0 1`},
	{text: `{"graph": {"root": [0, "x"]}, "nodes": [{"id": [0,"x"], "cost": 1, "prize": 2}]}`, want: `root "(0, 'x')"; "(0, 'x')" 1 2`},
	{text: `{"nodes": [{"id": 1, "cost": 1, "prize": 0, "root": true}]}`, want: `root "1"; "1" 1 0`},
	{text: strings.Replace(withEdge(`{"source": "r", "target": "a", "cost": 1}, {"source": "a", "target": "r", "cost": 1}], "directed": true, "key": [`), `"a"}`, `"a", "prize": 0}`, 1), want: "0-1 1; 1-0 1"},
}}

func TestEncodings(t *testing.T) {
	const guess = `f: the file is not UTF-8 and was read as Windows-1252, which gives "ö" on line 1; ` +
		`if that is wrong, save it as UTF-8`
	for name, c := range map[string]struct {
		encoding encoding.Encoding
		warnings []string
	}{
		"UTF-8 BOM":    {encoding: unicode.UTF8BOM},
		"UTF-16LE BOM": {encoding: unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		"UTF-16BE BOM": {encoding: unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
		"UTF-16LE":     {encoding: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
		"UTF-16BE":     {encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		"UTF-32LE BOM": {encoding: utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)},
		"UTF-32BE BOM": {encoding: utf32.UTF32(utf32.BigEndian, utf32.UseBOM)},
		"Windows-1252": {charmap.Windows1252, []string{guess}},
	} {
		t.Run(name, func(t *testing.T) {
			text, err := c.encoding.NewEncoder().String(sample)
			if err != nil {
				t.Fatal(err)
			}
			if got, warnings := mustRead(t, text); got != sampleRead || !slices.Equal(warnings, c.warnings) {
				t.Errorf("got %s with warnings %q", got, warnings)
			}
		})
	}
}

func TestValuesAreKeptAsTyped(t *testing.T) {
	got, _ := mustRead(t, `{
 "edges": [{"source": "007", "target": "007"}, {"source": 7, "target": "nan"}, {"source": "nan", "target": 7}],
 "nodes": [{"cost": 9007199254740993, "id": "007"}, {"id": 7, "cost": 0.10000000000000000001},
  {"id": "nan", "penalty": "2/6"}, {"id": 123456789012345678901234567890, "cost": 1e21}]}`)
	want := `"" "" root ""; "007" 9007199254740993 0; "7" 0.10000000000000000001 0; "nan" 0 1/3; ` +
		`"123456789012345678901234567890" 1000000000000000000000 0; 0-0 0; 1-2 0; 2-1 0`
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestWarnings(t *testing.T) {
	for text, want := range map[string]string{
		`{"nodes": [{"id": 1}]}`: `no "cost" or "penalty" was recognised, so all are 0; the file has no other attributes`,
		`{"nodes": [{"id": 1, "label": "a", "profit": 2}]}`: `no "cost" or "penalty" was recognised, so all are 0; ` +
			`found "label" on vertices, "profit" on vertices`,
		`{"nodes": [{"id": 1, "price": 1, "prize": 2}]}`: `no "cost" was recognised, so all costs are 0; ` +
			`ignored "price" on vertices`,
		`{"nodes": [{"id": 1, "cost": 1}], "graph": {"terminals": [1]}}`: `no "penalty" was recognised, ` +
			`so all penalties are 0; ignored "terminals" in "graph"`,
		`{"root": 1, "nodes": [{"id": 1, "cost": 1, "prize": 1}], "links": [{"source": 1, "target": 1, "len\n": 2}]}`: `ignored ` +
			`"root" at the top level, "len\n" on edges`,
		`{"nodes": [{"id": 1, "cost": 1}, {"id": 2, "prize": 1}]}`: `there is no list of "edges" or "links", so no two vertices are joined`,
	} {
		if _, got := mustRead(t, text); len(got) != 1 || !strings.HasPrefix(got[0], "f: "+want) {
			t.Errorf("%s\ngot  %q\nwant %q", text, got, want)
		}
	}
}

func TestAWarningStaysShort(t *testing.T) {
	var keys strings.Builder
	for i := range 1000 {
		fmt.Fprintf(&keys, `, "k%d": 1`, i)
	}
	_, got := mustRead(t, `{"nodes": [{"id": 1`+keys.String()+`}]}`)
	if len(got) != 1 || !strings.Contains(got[0], `"k11" on vertices, and more; use`) {
		t.Errorf("got %q", got)
	}
}

func BenchmarkRead(b *testing.B) {
	for _, f := range format.Formats() {
		for _, n := range []int{10_000, 100_000, 1_000_000} {
			b.Run(fmt.Sprint(f, "/", n), func(b *testing.B) {
				in := &instance.Instance{Root: "v0"}
				for i := range n {
					in.Vertices = append(in.Vertices, instance.Vertex{ID: fmt.Sprint("v", i)})
					in.Edges = append(in.Edges, instance.Edge{U: i, V: i / 2}, instance.Edge{U: i, V: (i + 1) % n})
				}
				var file bytes.Buffer
				if err := format.Write(&file, in, f); err != nil {
					b.Fatal(err)
				}
				b.SetBytes(int64(file.Len()))
				for b.Loop() {
					if _, _, err := format.Read("f", bytes.NewReader(file.Bytes())); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

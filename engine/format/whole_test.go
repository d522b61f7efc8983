package format_test

import (
	"encoding/csv"
	"fmt"
	"strings"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/result"
)

// road returns a path of n vertices with a prize at its end.
func road(n int) *instance.Instance {
	in := &instance.Instance{Root: "n0", Vertices: []instance.Vertex{{ID: "n0"}}}
	for i := 1; i < n; i++ {
		in.Vertices = append(in.Vertices, instance.Vertex{ID: fmt.Sprint("n", i)})
		in.Edges = append(in.Edges, instance.Edge{U: i - 1, V: i, Cost: amount.Int(1)})
	}
	in.Vertices[n-1].Penalty = amount.Int(100_000)
	return in
}

func TestALongFileIsReadWhole(t *testing.T) {
	const n = 12_000
	in := road(n)
	texts := []string{fmt.Sprintf("graph { root=n0; edge [cost=1]; %s; n%d [penalty=100000] }", names("n", n, " -- "), n-1)}
	for _, f := range format.Formats() {
		texts = append(texts, mustWrite(t, in, f))
	}
	for _, text := range texts {
		if got, warnings := mustRead(t, text); got != describe(in) || len(warnings) > 0 {
			t.Errorf("%.60q came back changed, with warnings %q", text, warnings)
		}
	}
}

// A table or a SIF file has no mark at its end, so nothing can tell that rows are missing from it.
func TestAFileCutShortIsNeverReadInSilence(t *testing.T) {
	in := road(4)
	in.Root = ""
	for i := range in.Vertices {
		in.Vertices[i].ID = fmt.Sprint(i + 1)
	}
	texts := []string{gmlCases.sample, gexfCases.sample, gzipped(t, mustWrite(t, in, format.CSV))}
	for _, f := range format.Formats() {
		if f != format.CSV {
			texts = append(texts, mustWrite(t, in, f))
		}
	}
	for _, text := range texts {
		whole, _ := mustRead(t, text)
		for end := range len(text) {
			part, warnings, err := format.Read("f", strings.NewReader(text[:end]))
			if err == nil && len(warnings) == 0 && describe(part) != whole {
				t.Errorf("%q was read as %s", text[:end], describe(part))
			}
		}
	}
}

func TestASecondGraphIsNeverDroppedInSilence(t *testing.T) {
	for _, f := range format.Formats() {
		text := mustWrite(t, road(2), f) + mustWrite(t, testkit.Sketch(t, "r x:0:5", "r-x"), f)
		if in, warnings, err := format.Read("f", strings.NewReader(text)); err == nil && len(warnings) == 0 {
			t.Errorf("%s was read as %s", f, describe(in))
		}
	}
}

func TestAShortDOTFileCannotFillTheMemory(t *testing.T) {
	text := "graph { {" + names("a", 4000, " ") + "} -- {" + names("b", 4000, " ") + "} }"
	_, _, err := format.Read("f", strings.NewReader(text))
	testkit.WantError(t, err, "far larger than a file of this size should be")
}

func TestNoSeparatorMakesAFormula(t *testing.T) {
	for _, name := range []string{"a;=1+1", "a\t=1", "a|@b", "a\n+1", "a,-1", `a;"=1`, "a; =1", "a;'=1", ";=;=", "a;\t=1", "=1;=2"} {
		in := road(2)
		in.Name, in.Root, in.Vertices[0].ID = name, name, name
		var answer, rows strings.Builder
		if err := format.WriteAnswer(&answer, in, &result.Result{}); err != nil {
			t.Fatal(err)
		}
		if err := format.WriteRows(&rows, []string{"1", name}, []string{name, "1"}); err != nil {
			t.Fatal(err)
		}
		checkRoundTrips(t, in, false)
		for _, separator := range ",;\t|" {
			for _, text := range []string{mustWrite(t, in, format.CSV), answer.String(), rows.String()} {
				checkNoFormula(t, text, separator)
			}
		}
	}
}

func checkNoFormula(t *testing.T, text string, separator rune) {
	t.Helper()
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.LazyQuotes, reader.FieldsPerRecord = separator, true, -1
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows {
		for _, cell := range row {
			if strings.IndexAny(strings.TrimLeft(cell, `" `), "=+-@") == 0 {
				t.Errorf("split at %q, the file %q has the cell %q", separator, text, cell)
			}
		}
	}
}

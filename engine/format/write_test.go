package format_test

import (
	"bytes"
	"errors"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/instance"
)

func caseFiles(tb testing.TB) map[string][]byte {
	tb.Helper()
	paths, err := filepath.Glob("../testdata/cases/*-*.json")
	if err != nil || len(paths) == 0 {
		tb.Fatalf("found no cases: %v", err)
	}
	files := map[string][]byte{}
	for _, path := range paths {
		if files[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			tb.Fatal(err)
		}
	}
	return files
}

func TestCasesAreWrittenBackByteForByte(t *testing.T) {
	for name, data := range caseFiles(t) {
		in, warnings, err := format.Read(name, bytes.NewReader(data))
		if err != nil || len(warnings) > 0 {
			t.Fatalf("%s: error %v, warnings %q", name, err, warnings)
		}
		var out bytes.Buffer
		if err := format.WriteJSON(&out, in); err != nil {
			t.Fatal(err)
		}
		if !bytes.Equal(out.Bytes(), data) {
			t.Errorf("%s came back as\n%s", name, &out)
		}
	}
}

func TestWritingLosesNothing(t *testing.T) {
	in := &instance.Instance{
		Name: `a "name"`, Description: "two\nlines", Root: "007",
		Vertices: []instance.Vertex{
			{ID: "007", Cost: amount.Frac(1, 3), At: &instance.Point{X: 1e-300, Y: math.MaxFloat64}},
			{ID: "<b>\x00\\ 東京 🌲", Penalty: amount.Int(math.MaxInt64), Terminal: true, At: &instance.Point{X: 1.0 / 3}},
		},
		Edges: []instance.Edge{{U: 1, V: 0, Cost: amount.Frac(5, 2)}, {U: 0, V: 1}, {U: 1, V: 1}},
	}
	var out strings.Builder
	if err := format.WriteJSON(&out, in); err != nil {
		t.Fatal(err)
	}
	if got, _ := mustRead(t, out.String()); got != describe(in) {
		t.Errorf("got  %s\nwant %s", got, describe(in))
	}
}

func TestWritingRefusesWhatCannotBeReadBack(t *testing.T) {
	one := []instance.Vertex{{ID: "a"}}
	for want, in := range map[string]*instance.Instance{
		"not a vertex": {Vertices: one, Edges: []instance.Edge{{V: 1}}},
		"the text":     {Vertices: one, Name: "\xff"},
		"the id":       {Vertices: []instance.Vertex{{ID: "\xff"}}},
		"not finite":   {Vertices: []instance.Vertex{{ID: "a", At: &instance.Point{Y: math.NaN()}}}},
	} {
		var out strings.Builder
		if err := format.WriteJSON(&out, in); err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
			t.Errorf("want an error with %q and no output, got %v and %q", want, err, &out)
		}
	}
}

func TestWritingReportsTheWritersError(t *testing.T) {
	r, w := io.Pipe()
	if err := r.Close(); err != nil {
		t.Fatal(err)
	}
	err := format.WriteJSON(w, &instance.Instance{Vertices: []instance.Vertex{{ID: "a"}}})
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

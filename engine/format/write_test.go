package format_test

import (
	"bytes"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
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
		if !bytes.Equal(bytes.Replace(out.Bytes(), []byte(`  "directed": false, "multigraph": false,`+"\n"), nil, 1), data) {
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

func TestRandomInstancesSurviveEveryFormat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	amounts := []string{"0", "0", "7", "1.234", "1/3", "5/2", "1e30", "1e-30"}
	draw := func() amount.Amount { return testkit.Amount(t, amounts[random.IntN(len(amounts))]) }
	for range 500 {
		in := &instance.Instance{MaxWeight: random.IntN(3) == 0}
		n := 1 + random.IntN(4)
		for _, i := range random.Perm(len(awkwardNames))[:n] {
			v := instance.Vertex{ID: awkwardNames[i], Cost: draw(), Terminal: random.IntN(3) == 0}
			if !in.MaxWeight || v.Cost.IsZero() {
				v.Penalty = draw()
			}
			if random.IntN(2) == 0 {
				v.At = &instance.Point{X: random.NormFloat64(), Y: 1.234}
			}
			if random.IntN(3) == 0 {
				in.Root = v.ID
			}
			in.Vertices = append(in.Vertices, v)
		}
		for range random.IntN(4) {
			in.Edges = append(in.Edges, instance.Edge{U: random.IntN(n), V: random.IntN(n), Cost: draw()})
		}
		checkRoundTrips(t, in, false)
	}
}

func TestAFormatNamesWhatItCannotHold(t *testing.T) {
	in := testkit.Sketch(t, "r:1:2 a\x00", "")
	in.MaxWeight = true
	for f, want := range map[format.Format]string{
		format.GraphML: `graphml cannot hold the character U+0000 in the id "a\x00"`,
		format.DOT:     "dot cannot hold the character U+0000",
		format.CSV:     "csv cannot hold the character U+0000",
		format.STP:     `stp cannot hold both the cost and the penalty of vertex "r"`,
		"png":          `unknown format "png"; the formats are [json dot graphml stp csv]`,
	} {
		testkit.WantError(t, format.Write(io.Discard, in, f), want)
	}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	in := testkit.Sketch(t, "r =1+1 +a @b", "r-=1+1")
	in.Name = "\t=2"
	const want = "# name,\"'\t'=2\"\n# root,r\n\nid,cost,penalty\nr,0,0\n'=1+1,0,0\n'+a,0,0\n'@b,0,0\n\nsource,target,cost\nr,'=1+1,0\n"
	if got := mustWrite(t, in, format.CSV); got != want {
		t.Errorf("got %q", got)
	}
}

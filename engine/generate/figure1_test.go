package generate_test

import (
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
)

func TestFigure1HasThePromisedShapeAndOptimum(t *testing.T) {
	for n := 2; n <= 5; n++ {
		in, err := generate.Figure1(n)
		if err != nil {
			t.Fatal(err)
		}
		if err := in.Validate(); err != nil {
			t.Fatal(err)
		}
		places := map[instance.Point]bool{}
		for _, v := range in.Vertices {
			places[*v.At] = true
		}
		if len(in.Vertices) != 3*n+2 || len(places) != 3*n+2 || len(in.Edges) != n*n+n+2 {
			t.Errorf("n = %d: %d vertices in %d places, and %d edges", n, len(in.Vertices), len(places), len(in.Edges))
		}
		if got, _ := testkit.Optimum(in); got.Cmp(amount.Int(int64(n*n+3))) != 0 {
			t.Errorf("n = %d: the optimum is %s, want n² + 3", n, got)
		}
	}
}

func TestFigure1RefusesSizesOutOfRange(t *testing.T) {
	for _, n := range []int{-1, 0, 2001} {
		_, err := generate.Figure1(n)
		testkit.WantError(t, err, "n from 1 to 2000")
	}
}

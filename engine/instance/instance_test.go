package instance_test

import (
	"testing"

	"moatviz/engine/internal/testkit"
)

func TestValidateNamesTheFault(t *testing.T) {
	for _, c := range []struct{ vertices, edges, want string }{
		{"", "", "no vertices"},
		{"r :1", "", "vertex number 2 has an empty id"},
		{"r a a", "", `the id "a" is repeated`},
		{"r a:-0.5", "", `vertex "a" has the negative cost -0.5`},
		{"r a:1:-2", "", `vertex "a" has the negative penalty -2`},
		{"a b", "", `the root "r" is not a vertex`},
		{"r a", "r-a r-b", "edge number 2 has an endpoint that is not a vertex"},
		{"r a", "r-a:-3", `the edge "r"–"a" has the negative cost -3`},
	} {
		testkit.WantError(t, testkit.Sketch(t, c.vertices, c.edges).Validate(), c.want)
	}
	in := testkit.Sketch(t, "r a", "r-a")
	in.Edges[0].V = 2
	testkit.WantError(t, in.Validate(), "edge number 1 has an endpoint")
}

func TestValidateAllowsLoopsParallelsAndNoRoot(t *testing.T) {
	in := testkit.Sketch(t, "a b:0:inf c", "a-a a-b b-a:2")
	in.Root = ""
	if err := in.Validate(); err != nil {
		t.Error(err)
	}
}

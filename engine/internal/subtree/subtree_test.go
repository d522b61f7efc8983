package subtree_test

import (
	"slices"
	"testing"

	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/subtree"
	"moatviz/engine/internal/testkit"
)

func TestPruneCutsABranchThatOnlyBreaksEven(t *testing.T) {
	// The branch at x breaks even, that at y gains 1, and that at z loses 1. The vertex f is free.
	p, err := reduced.New(testkit.Sketch(t, "r x:3 a:0:3 y:3 b:0:4 z:3 c:0:2 f", "r-x x-a r-y y-b r-z z-c r-f"))
	if err != nil {
		t.Fatal(err)
	}
	var kept []string
	for _, v := range subtree.Orient(p.N(), p.Root, p.Edges).Prune(p).Timeline().Vertices {
		kept = append(kept, p.Vertex(v).ID)
	}
	if want := []string{"r", "y", "b", "f"}; !slices.Equal(kept, want) {
		t.Errorf("the pruning keeps %v, want %v", kept, want)
	}
}

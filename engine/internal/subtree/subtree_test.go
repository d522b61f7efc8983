package subtree_test

import (
	"slices"
	"testing"

	"moatviz/engine/instance"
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

func TestTidyKeepsOnlyTheFreeVerticesThatConnect(t *testing.T) {
	dropped := 0
	for seed := range uint64(300) {
		in := testkit.Nested.Draw(seed, 4+int(seed%20))
		for v := range in.Vertices {
			if (seed+uint64(v*v))%3 != 0 {
				in.Vertices[v] = instance.Vertex{ID: in.Vertices[v].ID}
			}
		}
		p, err := reduced.New(in)
		if err != nil {
			t.Fatal(err)
		}
		all := p.Flood(p.Root, make([]bool, p.N()), nil, nil)
		kept := subtree.Tidy(p, all).Timeline().Vertices
		dropped += len(all) - len(kept)
		for _, v := range all {
			x, at := p.Vertex(v), slices.Index(kept, v)
			free := v != p.Root && !x.Terminal && x.Cost.IsZero() && x.Penalty.IsZero()
			if !free && at < 0 && v < len(in.Vertices) {
				t.Fatalf("seed %d: %s is dropped, but is not free", seed, x.ID)
			}
			if free && at >= 0 && len(subtree.Connect(p, p.Root, slices.Delete(slices.Clone(kept), at, at+1))) == len(kept)-1 {
				t.Fatalf("seed %d: %s is kept, but serves nothing", seed, x.ID)
			}
		}
	}
	if dropped < 300 {
		t.Errorf("only %d vertices were dropped", dropped)
	}
}

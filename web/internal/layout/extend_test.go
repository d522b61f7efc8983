package layout

import (
	"slices"
	"testing"

	"moatviz/engine"
	"moatviz/engine/generate"
	"moatviz/engine/timeline"
)

func TestExtendingAPartMovesNothing(t *testing.T) {
	in, err := generate.New("geometric", 450, 3)
	if err != nil {
		t.Fatal(err)
	}
	run, err := engine.Solve(t.Context(), in, engine.Options{Polish: true})
	if err != nil {
		t.Fatal(err)
	}
	part, err := PlacePart(t.Context(), &stub{}, run.Header(), []timeline.Tree{run.Final().Tree})
	if err != nil {
		t.Fatal(err)
	}
	shown, positions := slices.Clone(part.Shown), slices.Clone(part.Positions)
	polished := run.Final().Polished.Tree
	part.Extend(run.Header(), polished)

	if len(part.Shown) == len(shown) {
		t.Fatal("the polished tree has no new vertex, so this instance tests nothing")
	}
	for _, v := range shown {
		if part.Positions[v] != positions[v] {
			t.Errorf("vertex %d moved from %v to %v", v, positions[v], part.Positions[v])
		}
	}
	for _, v := range polished.Vertices {
		if _, found := slices.BinarySearch(part.Shown, v); !found {
			t.Errorf("vertex %d of the polished tree is not shown", v)
		}
		for _, u := range part.Shown {
			if u != v && part.Positions[u] == part.Positions[v] {
				t.Errorf("vertices %d and %d are on one spot", u, v)
			}
		}
	}
}

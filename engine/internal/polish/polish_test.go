package polish

import (
	"testing"

	"moatviz/engine/generate"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/timeline"
)

func TestRestartsEscapeFromALocalOptimum(t *testing.T) {
	for seed := range uint64(10) {
		in, err := generate.New("set-cover", 150, seed)
		if err != nil {
			t.Fatal(err)
		}
		p, err := reduced.New(in)
		if err != nil {
			t.Fatal(err)
		}
		start := timeline.Tree{Vertices: p.Flood(p.Root, make([]bool, p.N()), nil, nil)}
		s := newSearch(t.Context(), newGraph(p), baseWork)
		first, err := s.start(t.Context(), p, start)
		if err != nil {
			t.Fatal(err)
		}
		once := p.Evaluate(s.subdivided(s.descend(first).nodes).Timeline())
		tree, err := Improve(t.Context(), p, start, 1)
		if err != nil {
			t.Fatal(err)
		}
		if p.Evaluate(tree).Objective.Cmp(once.Objective) < 0 {
			return
		}
	}
	t.Error("on none of ten instances is the whole search better than its first descent")
}

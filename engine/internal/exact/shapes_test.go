package exact

import (
	"fmt"
	"math/rand/v2"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
)

// A shape draws instances that are harder for branch and bound than the thin
// graphs of testkit.
type shape struct {
	name string
	draw func(seed uint64, n int) *instance.Instance
}

var shapes = []shape{
	{"sparse", random(2, 0)},
	{"sparse-priced", random(2, 20)},
	{"dense", random(10, 0)},
	{"dense-priced", random(20, 40)},
	{"cover", cover(0)},
	{"cover-priced", cover(3)},
	{"nested", testkit.Nested.Draw},
}

type sketch struct {
	*instance.Instance
	*rand.Rand
}

func newSketch(seed uint64) sketch {
	b := sketch{&instance.Instance{Root: "0"}, rand.New(rand.NewPCG(seed, 0))}
	b.vertex(0, 0)
	return b
}

func (b sketch) vertex(cost, penalty int) {
	b.Vertices = append(b.Vertices, instance.Vertex{
		ID: fmt.Sprint(len(b.Vertices)), Cost: amount.Int(int64(cost)), Penalty: amount.Int(int64(penalty)),
	})
}

func (b sketch) edge(u, v, maxPrice int) {
	b.Edges = append(b.Edges, instance.Edge{U: u, V: v, Cost: amount.Int(int64(min(maxPrice, 1+b.IntN(maxPrice+1))))})
}

// random has prizes at the multiples of 3, and never joins two for free.
func random(edgesPerVertex, maxPrice int) func(uint64, int) *instance.Instance {
	return func(seed uint64, n int) *instance.Instance {
		b := newSketch(seed)
		for v := 1; v < n; v++ {
			if v%3 == 0 {
				b.vertex(0, 5+b.IntN(60))
			} else {
				b.vertex(5+b.IntN(15), b.IntN(3))
			}
			for range edgesPerVertex {
				if u := b.IntN(v); maxPrice > 0 || u%3 != 0 || v%3 != 0 {
					b.edge(u, v, maxPrice)
				}
			}
		}
		return b.Instance
	}
}

// cover has sets of almost equal cost at the root, and three for each element.
func cover(maxPrice int) func(uint64, int) *instance.Instance {
	return func(seed uint64, n int) *instance.Instance {
		b := newSketch(seed)
		sets := n / 2
		for v := 1; v < n; v++ {
			if v <= sets {
				b.vertex(20+b.IntN(3), 0)
				b.edge(0, v, maxPrice)
				continue
			}
			b.vertex(0, 10+b.IntN(40))
			for range 3 {
				b.edge(v, 1+b.IntN(sets), maxPrice)
			}
		}
		return b.Instance
	}
}

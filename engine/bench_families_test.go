//go:build unix

package engine_test

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
)

// A benchFamily draws a rooted instance of n vertices, or for Figure 1 about n edges.
type benchFamily struct {
	name string
	draw func(b *testing.B, n int) *instance.Instance
}

var benchFamilies = []benchFamily{
	{"grid", func(b *testing.B, n int) *instance.Instance { return generated(b, "grid", n) }},
	{"geometric", func(b *testing.B, n int) *instance.Instance { return generated(b, "geometric", n) }},
	// The grid's amounts, with preferential attachment: each vertex picks ends of three earlier edges.
	{"hubs", func(b *testing.B, n int) *instance.Instance {
		in, r := generated(b, "grid", n), rand.New(rand.NewPCG(1, 1))
		in.Edges = append(make([]instance.Edge, 0, 3*n), instance.Edge{U: 0, V: 1})
		for v := 2; v < n; v++ {
			earlier := in.Edges
			for range 3 {
				e := earlier[r.IntN(len(earlier))]
				in.Edges = append(in.Edges, instance.Edge{U: v, V: [2]int{e.U, e.V}[r.IntN(2)]})
			}
		}
		return in
	}},
	{"figure1", func(b *testing.B, n int) *instance.Instance {
		return generated(b, "figure1", int(math.Sqrt(float64(n))))
	}},
}

// hardShapes each aim at one way in which the solver could take quadratic time.
var hardShapes = []benchFamily{
	// Most events coincide, and many paths are equally short.
	{"unit-grid", func(b *testing.B, n int) *instance.Instance {
		in := generated(b, "grid", n)
		for i := range in.Vertices {
			v := &in.Vertices[i]
			v.Cost = amount.Int(int64(v.Cost.Sign()))
		}
		return in
	}},
	// A dear vertex beside all others, which every change disturbs.
	{"dear-hub", func(b *testing.B, n int) *instance.Instance {
		in := generated(b, "grid", n-1)
		in.Vertices = append(in.Vertices, instance.Vertex{ID: "the hub", Cost: amount.Int(int64(20 * n))})
		for v := range n - 1 {
			in.Edges = append(in.Edges, instance.Edge{U: v, V: n - 1})
		}
		return in
	}},
	// Every moat meets every other at one vertex.
	{"spider", func(_ *testing.B, n int) *instance.Instance {
		return shaped(n, func(v int) (cost, penalty, parent int) {
			switch {
			case v == 1:
				return n, 0, 0
			case v%2 == 0:
				return 1 + v%7, 0, 1
			}
			return 0, 100, v - 1
		})
	}},
	// One component takes in the others one at a time, far from the root.
	{"comb", func(_ *testing.B, n int) *instance.Instance {
		return shaped(n, func(v int) (cost, penalty, parent int) {
			switch {
			case v == 1:
				return n * n, 0, 0
			case v%3 == 2:
				return 0, 2 * n, max(v-2, 1)
			case v%3 == 0:
				return v, 0, v - 1
			}
			return 1 + v%1000, 0, v - 2
		})
	}},
	// A moat crosses a path of waiting tight vertices at one time, against the input order.
	{"fuse", func(_ *testing.B, n int) *instance.Instance {
		return shaped(n&^1, func(v int) (cost, penalty, parent int) {
			switch {
			case v == n&^1-1:
				return 0, 100, v - 1
			case v == n&^1-2:
				return 10, 0, v - 1
			case v%2 == 0:
				return 2, 0, v - 1
			}
			return 0, 1, v - 1
		})
	}},
}

func generated(b *testing.B, family string, n int) *instance.Instance {
	in, err := generate.New(family, n, 1)
	if err != nil {
		b.Fatal(err)
	}
	return in
}

// shaped builds a tree around the root 0.
func shaped(n int, vertex func(v int) (cost, penalty, parent int)) *instance.Instance {
	in := &instance.Instance{Root: "0", Vertices: []instance.Vertex{{ID: "0"}}}
	for v := 1; v < n; v++ {
		cost, penalty, parent := vertex(v)
		in.Vertices = append(in.Vertices, instance.Vertex{ID: strconv.Itoa(v), Cost: amount.Int(int64(cost)), Penalty: amount.Int(int64(penalty))})
		in.Edges = append(in.Edges, instance.Edge{U: parent, V: v})
	}
	return in
}

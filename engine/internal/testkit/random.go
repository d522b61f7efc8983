// Package testkit has what the engine's tests share: seeded random instances,
// a brute-force optimum and a census of what a timeline exercises.
package testkit

import (
	"fmt"
	"math/rand/v2"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// A Family draws rooted instances of one flavour.
type Family struct {
	Name string
	draw func(r *rand.Rand, n int) *instance.Instance
}

// Families has every flavour. In all of them each terminal can reach the root.
var Families = []Family{
	Nested,
	{"layered", layered},
	{"forked", forked},
	{"ties", ties},
	{"decimals", func(r *rand.Rand, n int) *instance.Instance {
		return scaled(r, either(r, n), "1", "0.5", "1.25", "0.9", "0.01")
	}},
	{"fractions", func(r *rand.Rand, n int) *instance.Instance {
		return scaled(r, either(r, n), "1", "2/3", "6/7", "1/2", "1.1")
	}},
	{"terminals", func(r *rand.Rand, n int) *instance.Instance { return withTerminals(r, either(r, n)) }},
	{"priced", func(r *rand.Rand, n int) *instance.Instance { return withPrices(r, either(r, n)) }},
	{"multigraph", func(r *rand.Rand, n int) *instance.Instance {
		return withTerminals(r, withPrices(r, withRepeats(r, either(r, n))))
	}},
	{"disconnected", func(r *rand.Rand, n int) *instance.Instance { return withCuts(r, either(r, n)) }},
	{"overflow", func(r *rand.Rand, n int) *instance.Instance {
		in := withPrices(r, either(r, n))
		if r.IntN(3) == 0 {
			in = withTerminals(r, in)
		}
		return scaled(r, in, "1e20", "1e20", "100000000000000000001", "1e17", "1e-9")
	}},
}

// Nested draws long thin graphs with amounts of several scales. Uniform graphs
// almost never put one moat inside another; these often do.
var Nested = Family{"nested", nested}

// Draw returns the family's instance with n ≥ 1 vertices for a seed.
func (f Family) Draw(seed uint64, n int) *instance.Instance {
	r := rand.New(rand.NewPCG(seed, uint64(n)))
	in := f.draw(r, n)
	in.Name = fmt.Sprintf("%s-seed%d-n%d", f.Name, seed, n)
	shuffle(r, in)
	return in
}

// Unrooted takes away an instance's root and its terminals, any of which would serve as one.
func Unrooted(in *instance.Instance) *instance.Instance {
	in.Root = ""
	for v := range in.Vertices {
		in.Vertices[v].Terminal = false
	}
	return in
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

func either(r *rand.Rand, n int) *instance.Instance {
	return pick(r, nested, layered, forked, ties)(r, n)
}

func add(in *instance.Instance, cost, penalty int) int {
	in.Vertices = append(in.Vertices, instance.Vertex{
		ID: fmt.Sprint("v", len(in.Vertices)), Cost: amount.Int(int64(cost)), Penalty: amount.Int(int64(penalty)),
	})
	return len(in.Vertices) - 1
}

func link(in *instance.Instance, u, v int) { in.Edges = append(in.Edges, instance.Edge{U: u, V: v}) }

func nested(r *rand.Rand, n int) *instance.Instance {
	in := &instance.Instance{Root: "v0"}
	for v := range n {
		scale := pick(r, 1, 3, 9, 27, 200)
		if v%2 == 0 {
			add(in, r.IntN(2), scale+r.IntN(scale))
		} else {
			add(in, scale+1+r.IntN(scale), r.IntN(2))
		}
		for i := 0; v > 0 && (i == 0 || r.IntN(4) == 0); i++ {
			link(in, v, max(0, v-pick(r, 1, 1, 1, 2, 3, 3, 5)))
		}
	}
	return in
}

// layered builds the nesting on purpose: each prize is far larger than the one
// before, and hangs on expensive vertices that touch anything earlier. The root
// comes last, behind the dearest vertex.
func layered(r *rand.Rand, n int) *instance.Instance {
	in := &instance.Instance{}
	scale := 1
	add(in, 0, r.IntN(3))
	for len(in.Vertices) < n {
		earlier := len(in.Vertices)
		gate := add(in, scale*pick(r, 3, 4, 6)+r.IntN(3), 0)
		for range 1 + r.IntN(3) {
			link(in, gate, pick(r, r.IntN(earlier), r.IntN(earlier)&^1))
		}
		if len(in.Vertices) < n {
			link(in, gate, add(in, 0, scale*pick(r, 0, 1, 4, 8, 8, 12, 30)))
		}
		if scale *= pick(r, 1, 1, 3, 6); scale > 1e6 {
			scale = 1
		}
	}
	in.Root = in.Vertices[n-1].ID
	return in
}

// forked strings small nested moats side by side between two dear vertices, one
// towards the root and one towards a large prize. CVtx enters only one of them,
// so the tree often touches a component of another.
func forked(r *rand.Rand, n int) *instance.Instance {
	if n < 7 {
		return nested(r, n)
	}
	in := &instance.Instance{Root: "v0"}
	root, near, far, prize := add(in, 0, 0), add(in, 100+r.IntN(200), 0), add(in, 30+r.IntN(100), 0), add(in, 0, 1000)
	link(in, root, near)
	link(in, far, prize)
	for len(in.Vertices)+3 <= n {
		outer, gate, inner := add(in, 0, 4+r.IntN(5)), add(in, 2+r.IntN(5), 0), add(in, 0, r.IntN(3))
		link(in, outer, gate)
		link(in, gate, inner)
		link(in, near, pick(r, outer, outer, gate, inner))
		link(in, far, pick(r, outer, gate, inner, inner))
	}
	for len(in.Vertices) < n {
		v := add(in, r.IntN(9), r.IntN(4))
		link(in, v, r.IntN(v))
		link(in, v, r.IntN(v))
	}
	return in
}

// ties draws amounts so small that most events coincide.
func ties(r *rand.Rand, n int) *instance.Instance {
	in := &instance.Instance{Root: "v0"}
	for v := range n {
		if r.IntN(5) < 2 {
			add(in, 0, pick(r, 0, 0, 1, 1, 1, 2, 4, 20))
		} else {
			add(in, pick(r, 1, 1, 2, 3, 4), 0)
		}
		for i := 0; v > 0 && (i == 0 || r.IntN(3) == 0); i++ {
			link(in, v, max(0, v-1-r.IntN(4)))
		}
	}
	if n > 1 {
		// A dear way to the root leaves the moats time to meet.
		in.Vertices[1].Cost, in.Vertices[1].Penalty = amount.Int(15), amount.Int(0)
		for i, e := range in.Edges {
			if e.V == 0 && e.U > 1 {
				in.Edges[i].V = 1
			}
		}
	}
	return in
}

// shuffle keeps input order, which breaks ties, from following the construction.
func shuffle(r *rand.Rand, in *instance.Instance) {
	to := r.Perm(len(in.Vertices))
	vertices := make([]instance.Vertex, len(to))
	for v, x := range in.Vertices {
		vertices[to[v]] = x
	}
	in.Vertices = vertices
	for i, e := range in.Edges {
		in.Edges[i].U, in.Edges[i].V = to[e.U], to[e.V]
	}
	r.Shuffle(len(in.Edges), func(i, j int) { in.Edges[i], in.Edges[j] = in.Edges[j], in.Edges[i] })
}

func scaled(r *rand.Rand, in *instance.Instance, factors ...string) *instance.Instance {
	scale := func(a *amount.Amount) {
		factor, err := amount.Parse(pick(r, factors...))
		if err != nil {
			panic(err)
		}
		*a = a.Mul(factor)
	}
	for v := range in.Vertices {
		scale(&in.Vertices[v].Cost)
		scale(&in.Vertices[v].Penalty)
	}
	for i := range in.Edges {
		scale(&in.Edges[i].Cost)
	}
	return in
}

func withTerminals(r *rand.Rand, in *instance.Instance) *instance.Instance {
	for range 1 + r.IntN(3) {
		in.Vertices[r.IntN(len(in.Vertices))].Terminal = true
	}
	return in
}

func withPrices(r *rand.Rand, in *instance.Instance) *instance.Instance {
	for i := range in.Edges {
		in.Edges[i].Cost = amount.Int(pick[int64](r, 0, 0, 0, 1, 1, 2, 5, 30))
	}
	return in
}

func withRepeats(r *rand.Rand, in *instance.Instance) *instance.Instance {
	for _, e := range in.Edges {
		switch r.IntN(5) {
		case 0:
			link(in, e.U, e.U)
		case 1:
			link(in, e.V, e.U)
		}
	}
	return in
}

func withCuts(r *rand.Rand, in *instance.Instance) *instance.Instance {
	all := in.Edges
	in.Edges = nil
	for _, e := range all {
		if r.IntN(4) > 0 {
			in.Edges = append(in.Edges, e)
		}
	}
	return in
}

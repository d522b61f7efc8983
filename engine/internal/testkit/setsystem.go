package testkit

import (
	"fmt"
	"math/rand/v2"

	"moatviz/engine/instance"
)

// SetSystem draws sets beside the root, and prizes that lie in two sets each. Odd
// cycles among them often make the LP's optimum fractional.
func SetSystem(seed uint64, sets, prizes int) *instance.Instance {
	r := rand.New(rand.NewPCG(seed, 0))
	in := &instance.Instance{Name: fmt.Sprint("set-system-seed", seed), Root: "v0"}
	add(in, 0, 0)
	for range sets {
		in.Edges = append(in.Edges, instance.Edge{U: 0, V: add(in, 5+r.IntN(3), 0)})
	}
	for range prizes {
		prize := add(in, 0, pick(r, 2, 3, 9, 9, 9))
		for _, set := range r.Perm(sets)[:2] {
			in.Edges = append(in.Edges, instance.Edge{U: 1 + set, V: prize})
		}
	}
	return in
}

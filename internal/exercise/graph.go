package exercise

import (
	"math/rand/v2"
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// dice use only PCG's own output, which no version of Go will change.
type dice struct{ source *rand.PCG }

func newDice(seed uint64) dice { return dice{rand.NewPCG(seed, 0x7175697a)} }

// between includes both ends.
func (d dice) between(low, high int) int {
	return low + int(d.source.Uint64()%uint64(high-low+1))
}

// take removes a random item from a list that is not empty.
func take[T any](d dice, items *[]T) T {
	i := d.between(0, len(*items)-1)
	item := (*items)[i]
	*items = slices.Delete(*items, i, i+1)
	return item
}

// The vertices stand on a grid that is small enough to show its numbers on a phone.
const (
	columns, rows = 4, 3
	spacing       = 120
)

// penalties has a range for each prize. Some run out early, so that (⋆) can fail
// and other moats swallow theirs.
var penalties = [][2]int{{2, 5}, {4, 12}, {10, 30}, {25, 60}}

// randomGraph puts the root and the prizes on the cells of one colour of a chessboard,
// so that each starts as a component of its own. It returns nil for a graph that is
// disconnected or has a dead end with no prize.
func randomGraph(d dice) *instance.Instance {
	in := &instance.Instance{Root: "r"}
	rootRow := d.between(0, rows-1)
	// Of the five other cells of the root's colour, one is left for an expensive vertex.
	ranges := append(slices.Clone(penalties), [2]int{})
	prizeIDs, otherIDs := "ABCD", "abcdefg"
	for cell := range columns * rows {
		x, y := cell/rows, cell%rows
		vertex := instance.Vertex{ID: in.Root, At: &instance.Point{X: float64(x * spacing), Y: float64(y * spacing)}}
		var penalty [2]int
		if (x+y)%2 == rootRow%2 && cell != rootRow {
			penalty = take(d, &ranges)
		}
		switch {
		case cell == rootRow:
		case penalty[0] > 0:
			vertex.ID, prizeIDs = prizeIDs[:1], prizeIDs[1:]
			vertex.Penalty = amount.Int(int64(d.between(penalty[0], penalty[1])))
		default:
			vertex.ID, otherIDs = otherIDs[:1], otherIDs[1:]
			// Even costs keep most times whole, and a dear way to the root lets the moats meet first.
			cost := 2 * d.between(1, 12)
			if x+max(y-rootRow, rootRow-y) == 1 {
				cost = 2 * d.between(10, 24)
			}
			vertex.Cost = amount.Int(int64(cost))
		}
		in.Vertices = append(in.Vertices, vertex)
		if y > 0 && d.between(1, 6) > 1 {
			in.Edges = append(in.Edges, instance.Edge{U: cell - 1, V: cell})
		}
		if x > 0 && d.between(1, 6) > 1 {
			in.Edges = append(in.Edges, instance.Edge{U: cell - rows, V: cell})
		}
	}
	if !isWellConnected(in) {
		return nil
	}
	return in
}

func isWellConnected(in *instance.Instance) bool {
	neighbours := make([][]int, len(in.Vertices))
	for _, e := range in.Edges {
		neighbours[e.U] = append(neighbours[e.U], e.V)
		neighbours[e.V] = append(neighbours[e.V], e.U)
	}
	reached := []int{0}
	for i := 0; i < len(reached); i++ {
		u := reached[i]
		if len(neighbours[u]) < 2 && !in.Vertices[u].Cost.IsZero() {
			return false
		}
		for _, v := range neighbours[u] {
			if !slices.Contains(reached, v) {
				reached = append(reached, v)
			}
		}
	}
	return len(reached) == len(in.Vertices)
}

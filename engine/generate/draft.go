package generate

import (
	"math/rand/v2"
	"strconv"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// A draft is an instance being built. It uses integers alone, and of package
// rand only PCG's own output, so that nothing depends on the machine or on Go's version.
type draft struct {
	*instance.Instance
	random *rand.PCG
	// prizes and relays count the ids given out.
	prizes, relays int
}

type point struct{ x, y int }

func newDraft(n int, seed uint64) *draft {
	return &draft{
		Instance: &instance.Instance{Root: "r", Vertices: make([]instance.Vertex, 0, n)},
		random:   rand.NewPCG(seed, 0x6d6f6174),
	}
}

// between includes both ends.
func (d *draft) between(low, high int) int {
	return low + int(d.random.Uint64()%uint64(high-low+1))
}

func (d *draft) add(id string, at point, cost, penalty int) int {
	d.Vertices = append(d.Vertices, instance.Vertex{
		ID: id, Cost: amount.Int(int64(cost)), Penalty: amount.Int(int64(penalty)),
		At: &instance.Point{X: float64(at.x), Y: float64(at.y)},
	})
	return len(d.Vertices) - 1
}

func (d *draft) root(at point) int { return d.add(d.Root, at, 0, 0) }

func (d *draft) prize(at point, penalty int) int {
	return d.add(nextID("ABCDEFGHIJKLMNOPQSTUVWXYZ", &d.prizes), at, 0, penalty)
}

// relay adds an expensive vertex.
func (d *draft) relay(at point, cost int) int {
	return d.add(nextID("abcdefghijklmnopqstuvwxyz", &d.relays), at, cost, 0)
}

func (d *draft) join(u, v int) { d.Edges = append(d.Edges, instance.Edge{U: u, V: v}) }

// nextID counts a, b, …, z, a1, b1, …, and has over a million ids of at most
// four characters. The letters leave out the root's.
func nextID(letters string, count *int) string {
	round, letter := *count/len(letters), *count%len(letters)
	*count++
	if round == 0 {
		return letters[letter : letter+1]
	}
	return letters[letter:letter+1] + strconv.FormatInt(int64(round), 36)
}

// rowLength returns how many of n cells of a given shape to put in a row, so
// that the rows fill a wide screen and the last is as full as may be.
func rowLength(n, width, height int) int {
	fits := func(rows, percent int) bool { return 100*n*width >= percent*rows*rows*height }
	rows := 1
	for rows < n && fits(rows+1, 120) {
		rows++
	}
	best := (n + rows - 1) / rows
	gaps := func(length int) int { return (length - n%length) % length }
	// Fewer rows may come out even, while the picture is at most 2.6 times as wide as high.
	for rows--; rows > 0 && !fits(rows, 260); rows-- {
		if length := (n + rows - 1) / rows; gaps(length) < gaps(best) {
			best = length
		}
	}
	return best
}

package generate

import (
	"iter"
	"slices"
)

const (
	cell      = 150
	clearance = 105
	// Points in cells side by side are at most √5 cells apart, so the edges up to
	// that length hold a spanning tree, and lie within reach cells.
	longestSquared = 5 * cell * cell
	reach          = 3
)

// A scatter has one point in each cell of a grid, row by row.
type scatter struct {
	points  []point
	columns int
}

// geometric builds the Gabriel graph of a scatter, less its longest edges. That
// graph is planar, and holds the shortest spanning tree.
func geometric(d *draft, n int) {
	d.Description = "Random points joined to their neighbours, with prizes of 10 to 120 among vertices that cost 5 to 60."
	s := scatter{make([]point, 0, n), rowLength(n, 1, 1)}
	for v := range n {
		s.points = append(s.points, s.place(d, v))
	}
	root := n/s.columns/2*s.columns + (s.columns-1)/2
	// No two cheap vertices are adjacent, so each prize starts with a moat of its own.
	barred := make([]bool, n)
	for u := range n {
		for v := range s.around(u, reach) {
			if u < v && s.adjacent(u, v) {
				d.join(u, v)
				barred[u], barred[v] = barred[u] || v == root, barred[v] || u == root
			}
		}
	}
	edges := d.Edges
	for u, at := range s.points {
		cheap := !barred[u] && (d.prizes == 0 || d.between(1, 4) > 1)
		switch {
		case u == root:
			d.root(at)
		case cheap:
			d.prize(at, d.between(10, 120))
		default:
			d.relay(at, d.between(5, 60))
		}
		for ; len(edges) > 0 && edges[0].U == u; edges = edges[1:] {
			barred[edges[0].V] = barred[edges[0].V] || cheap
		}
	}
}

// place ends, since the cell's lower right corner is clear of all earlier cells.
func (s *scatter) place(d *draft, v int) point {
	for {
		p := point{v%s.columns*cell + d.between(0, cell), v/s.columns*cell + d.between(0, cell)}
		if !slices.ContainsFunc(slices.Collect(s.around(v, 1)), func(u int) bool { return squared(p, s.points[u]) < clearance*clearance }) {
			return p
		}
	}
}

// around yields the other points placed so far within some cells of v's.
func (s *scatter) around(v, cells int) iter.Seq[int] {
	return func(yield func(int) bool) {
		column, row := v%s.columns, v/s.columns
		for y := max(row-cells, 0); y <= row+cells; y++ {
			for x := max(column-cells, 0); x <= min(column+cells, s.columns-1); x++ {
				if u := y*s.columns + x; u != v && u < len(s.points) && !yield(u) {
					return
				}
			}
		}
	}
}

// adjacent reports whether the disc that has u and v on a diameter holds no other point.
func (s *scatter) adjacent(u, v int) bool {
	p, q := s.points[u], s.points[v]
	length := squared(p, q)
	if length > longestSquared {
		return false
	}
	for w := range s.around(u, reach) {
		if w != v && squared(p, s.points[w])+squared(s.points[w], q) <= length {
			return false
		}
	}
	return true
}

func squared(p, q point) int { return (p.x-q.x)*(p.x-q.x) + (p.y-q.y)*(p.y-q.y) }

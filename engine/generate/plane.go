package generate

import (
	"math"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

const (
	// maxPlane keeps the complete graph to about 20,000 edges.
	maxPlane = 200
	// pixelsPerCost makes the usual distance between neighbours about 30.
	pixelsPerCost = 5
)

// plane scatters prizes, and joins every two points by an edge that costs their
// distance, to the nearest whole number. Moats are then discs that touch as an edge becomes tight.
func plane(d *draft, n int) {
	d.Description = "Points in the plane. An edge between any two costs their distance, so Goemans–Williamson's moats are true discs."
	s := scatter{make([]point, 0, n), rowLength(n, 1, 1)}
	for v := range n {
		s.points = append(s.points, s.place(d, v))
		if at := s.points[v]; v == n/s.columns/2*s.columns {
			d.root(at)
		} else if d.between(1, 3) == 1 {
			d.prize(at, d.between(3, 12))
		} else {
			d.prize(at, d.between(20, 50))
		}
		for u := range v {
			// A square root is correctly rounded on every machine.
			distance := math.Round(math.Sqrt(float64(squared(s.points[u], s.points[v]))) / pixelsPerCost)
			d.Edges = append(d.Edges, instance.Edge{U: u, V: v, Cost: amount.Int(int64(distance))})
		}
	}
}

package layout

import (
	"fmt"
	"math"

	"moatviz/engine/instance"
)

// givenPoints returns the instance's own coordinates, or nil if they cannot be
// used, with a warning if that ignores or changes any.
func givenPoints(in *instance.Instance) (points []Point, warning string) {
	distinct := map[Point]bool{}
	for _, v := range in.Vertices {
		if v.At != nil {
			p := Point{v.At.X, v.At.Y}
			points, distinct[p] = append(points, p), true
		}
	}
	n := len(in.Vertices)
	switch {
	case len(points) == 0:
		return nil, ""
	case len(points) < n:
		return nil, fmt.Sprintf("only %d of the %d vertices have coordinates, so all are laid out afresh", len(points), n)
	}
	width, height := extent(points)
	size := max(width, height)
	switch {
	case math.IsNaN(size) || size > math.MaxFloat32 || 2*len(distinct) <= n:
		return nil, "the coordinates do not tell the vertices apart, so all are laid out afresh"
	case len(distinct) == n:
		return points, ""
	}
	// A few repeats are no reason to give up a map, but they would hide vertices.
	step := size / math.Sqrt(float64(n)) / 4
	repeats := map[Point]int{}
	for i, p := range points {
		points[i] = spiral(p, step, repeats[p])
		repeats[p]++
	}
	return points, "some vertices have the same coordinates, so they are drawn a little apart"
}

package layout

import (
	"math"
	"slices"
)

func distance(a, b Point) float64 { return math.Hypot(a[0]-b[0], a[1]-b[1]) }

func bounds(points []Point) (low, high Point) {
	low, high = points[0], points[0]
	for _, p := range points {
		low = Point{min(low[0], p[0]), min(low[1], p[1])}
		high = Point{max(high[0], p[0]), max(high[1], p[1])}
	}
	return low, high
}

func extent(points []Point) (width, height float64) {
	low, high := bounds(points)
	return high[0] - low[0], high[1] - low[1]
}

// spiral returns the kth point of a spiral that starts at centre. The spiral's
// points fill the plane evenly, at least step apart.
func spiral(centre Point, step float64, k int) Point {
	sin, cos := math.Sincos(float64(k) * 2 * math.Pi / (math.Phi * math.Phi))
	radius := step * math.Sqrt(float64(k))
	return Point{centre[0] + radius*cos, centre[1] + radius*sin}
}

// separate leaves every two points at least gap apart. Each point in turn stays
// if it is clear of the earlier ones, or else takes a free spot near by.
func separate(points []Point, gap float64) {
	grid := map[[2]int][]Point{}
	cell := func(p Point) [2]int { return [2]int{int(math.Floor(p[0] / gap)), int(math.Floor(p[1] / gap))} }
	free := func(p Point) bool {
		c := cell(p)
		for i := range 9 {
			for _, q := range grid[[2]int{c[0] + i%3 - 1, c[1] + i/3 - 1}] {
				if distance(p, q) < gap {
					return false
				}
			}
		}
		return true
	}
	for i, wanted := range points {
		// The search thins out with distance, so a large crowd stays cheap.
		for k := 1; !free(points[i]); k += 1 + k/64 {
			points[i] = spiral(wanted, gap/4, k)
		}
		c := cell(points[i])
		grid[c] = append(grid[c], points[i])
	}
}

// orient rotates the drawing so that its height is least, and mirrors it if the root
// is then in the right half.
func orient(points []Point, root int) {
	original, turned := slices.Clone(points), make([]Point, len(points))
	lowest := math.Inf(1)
	for degrees := range 180 {
		sin, cos := math.Sincos(float64(degrees) * math.Pi / 180)
		for i, p := range original {
			turned[i] = Point{p[0]*cos + p[1]*sin, p[1]*cos - p[0]*sin}
		}
		if _, height := extent(turned); height < lowest {
			lowest = height
			copy(points, turned)
		}
	}
	if low, high := bounds(points); 2*points[root][0] > low[0]+high[0] {
		for i := range points {
			points[i][0] *= -1
		}
	}
}

// spread stretches a drawing to a screen's shape and evens out its density, so
// that glyphs of one size can be large. It leaves one too large to read as it is.
func spread(points []Point) {
	if len(points) > 600 {
		return
	}
	box := Point{2.1, 1}
	gap := 0.85 * math.Sqrt(box[0]*box[1]/float64(len(points)))
	low, high := bounds(points)
	for i, p := range points {
		for axis := range p {
			points[i][axis] = box[axis] * (p[axis] - low[axis]) / max(high[axis]-low[axis], 1)
		}
	}
	for range 200 {
		for i := range points {
			for j := range i {
				a, b := &points[i], &points[j]
				d := distance(*a, *b)
				for axis := 0; d > 0 && d < gap && axis < 2; axis++ {
					push := (a[axis] - b[axis]) * (gap - d) / d / 4
					a[axis], b[axis] = min(max(a[axis]+push, 0), box[axis]), min(max(b[axis]-push, 0), box[axis])
				}
			}
		}
	}
	separate(points, gap/2)
}

package graphviz

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// PointsPerInch converts between a [Drawing]'s unit and DOT's sizes.
const PointsPerInch = 72

// A Point is x and y, with y growing downwards.
type Point = [2]float64

// A Drawing is a graph's geometry in points, all finite.
type Drawing struct {
	Width, Height float64
	// Centres has one point for each node.
	Centres []Point
	// Splines maps an edge's tail and head to its cubic B-spline.
	Splines map[[2]int][]Point
}

// parsePlain reads Graphviz's "plain" format, and fails unless it places every node.
func parsePlain(text string, nodes int) (Drawing, error) {
	d := Drawing{Centres: make([]Point, nodes), Splines: map[[2]int][]Point{}}
	placed := make(map[int]bool, nodes)
	for line := range strings.Lines(text) {
		kind, rest, _ := strings.Cut(line, " ")
		f := fields{rest: strings.Fields(rest)}
		switch kind {
		case "graph":
			f.number() // the scale, which is 1 unless the graph sets a size
			d.Width, d.Height = f.number()*PointsPerInch, f.number()*PointsPerInch
		case "node":
			if v, at := f.index(nodes), f.point(d.Height); !f.bad {
				d.Centres[v], placed[v] = at, true
			}
		case "edge":
			ends := [2]int{f.index(nodes), f.index(nodes)}
			spline := make([]Point, f.index(len(line)))
			for i := range spline {
				spline[i] = f.point(d.Height)
			}
			d.Splines[ends] = spline
		}
		if f.bad {
			return Drawing{}, fmt.Errorf("bad line %q", strings.TrimSpace(line))
		}
	}
	if len(placed) != nodes {
		return Drawing{}, fmt.Errorf("it places %d of %d nodes", len(placed), nodes)
	}
	return d, nil
}

// fields reads a line's words in turn, and remembers if one was wrong.
type fields struct {
	rest []string
	bad  bool
}

func (f *fields) number() float64 {
	if len(f.rest) > 0 {
		x, err := strconv.ParseFloat(f.rest[0], 64)
		f.rest = f.rest[1:]
		if err == nil && !math.IsNaN(x) && !math.IsInf(x, 0) {
			return x
		}
	}
	f.bad = true
	return 0
}

func (f *fields) index(limit int) int {
	x := f.number()
	if x < 0 || x >= float64(limit) {
		f.bad = true
		return 0
	}
	return int(x)
}

func (f *fields) point(height float64) Point {
	return Point{f.number() * PointsPerInch, height - f.number()*PointsPerInch}
}

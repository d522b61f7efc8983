package diagram

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"moatviz/web/internal/graphviz"
)

// The space between columns and between the boxes of a column, in pixels.
const (
	columnGap = 22
	rowGap    = 8
)

// A sketch is a diagram before layout. Its boxes go in columns from left to right.
type sketch struct {
	boxes []box
	links []link
	// stacked is how many boxes, from box 0, form the first column from top to bottom.
	stacked int
	// ordered keeps the links out of each box in their order from top to bottom.
	ordered bool
}

type box struct {
	w, h float64
	// column orders the ends of a link; dot may still move the box further right.
	column int
}

type link struct {
	from, to int
	// straight asks for a level line, whatever that does to the other links.
	straight bool
}

// rightwards returns a link's ends from left to right. All links together never
// form a cycle, so dot reverses none.
func (s *sketch) rightwards(l link) [2]int {
	if cmp.Or(s.boxes[l.from].column-s.boxes[l.to].column, l.from-l.to) > 0 {
		return [2]int{l.to, l.from}
	}
	return [2]int{l.from, l.to}
}

// size estimates how much work dot has to do. It makes a node for each box and for each
// column that a link crosses. The more links a graph has beyond those of a tree, the
// more crossings dot has to untangle as well.
func (s *sketch) size() int {
	surplus := max(0, len(s.links)-len(s.boxes))
	size := len(s.boxes) + surplus*surplus/100
	for _, l := range s.links {
		ends := s.rightwards(l)
		size += max(1, s.boxes[ends[1]].column-s.boxes[ends[0]].column)
	}
	return size
}

func (s *sketch) fits(limit int) bool { return len(s.boxes) > 0 && s.size() <= limit }

func (s *sketch) dot() string {
	inches := func(pixels float64) float64 { return pixels / graphviz.PointsPerInch }
	var b strings.Builder
	fmt.Fprintf(&b, "digraph { rankdir=LR; ranksep=%.4f; nodesep=%.4f;\n", inches(columnGap), inches(rowGap))
	if s.ordered {
		b.WriteString("ordering=out;\n")
	}
	// go-graphviz replaces an empty label with the node's name.
	b.WriteString("node [shape=box, fixedsize=true, label=\" \", fontsize=1]; edge [dir=none];\n")
	for i, box := range s.boxes {
		fmt.Fprintf(&b, "%d [width=%.4f, height=%.4f];\n", i, inches(box.w), inches(box.h))
	}
	if s.stacked > 0 {
		b.WriteString("{ rank=same; edge [style=invis]; 0")
		for i := 1; i < s.stacked; i++ {
			fmt.Fprintf(&b, "->%d", i)
		}
		b.WriteString(" }\n")
	}
	for _, l := range s.links {
		ends, weight := s.rightwards(l), 1
		if l.straight {
			weight = 1000
		}
		fmt.Fprintf(&b, "%d->%d [weight=%d];\n", ends[0], ends[1], weight)
	}
	b.WriteString("}")
	return b.String()
}

func (s *sketch) finish(drawing graphviz.Drawing) Diagram {
	d := Diagram{Width: round(drawing.Width), Height: round(drawing.Height), Edges: []Edge{}}
	for i, at := range drawing.Centres {
		d.Nodes = append(d.Nodes, Node{X: round(at[0]), Y: round(at[1]), W: s.boxes[i].w, H: s.boxes[i].h})
	}
	for _, l := range s.links {
		ends := s.rightwards(l)
		points := drawing.Splines[ends]
		if len(points) < 4 || len(points)%3 != 1 {
			// dot leaves out an edge that it fails to route.
			left, right := d.Nodes[ends[0]], d.Nodes[ends[1]]
			a, b := graphviz.Point{left.X + left.W/2, left.Y}, graphviz.Point{right.X - right.W/2, right.Y}
			points = []graphviz.Point{a, a, b, b}
		}
		for i, p := range points {
			points[i] = graphviz.Point{round(p[0]), round(p[1])}
		}
		if ends[0] != l.from {
			slices.Reverse(points)
		}
		d.Edges = append(d.Edges, Edge{From: l.from, To: l.to, Points: points})
	}
	return d
}

func round(pixels float64) float64 { return math.Round(pixels*10) / 10 }

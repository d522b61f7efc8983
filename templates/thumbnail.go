package templates

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"moatviz/engine/instance"
)

const (
	thumbnailBox            = "-10 -10 220 92"
	thumbWidth, thumbHeight = 200, 72
	// Past this size a thumbnail is a blot.
	maxThumbnailEdges = 400
)

// A thumbnail is a gallery card's sketch of an instance.
type thumbnail struct {
	edges, radius string
	dots          []dot
}

type dot struct{ x, y, class string }

// thumbnailOf returns an empty sketch for an instance that is large or that
// lacks coordinates.
func thumbnailOf(in *instance.Instance) thumbnail {
	if max(len(in.Edges), len(in.Vertices)) > maxThumbnailEdges {
		return thumbnail{}
	}
	left, top, right, bottom := math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)
	for _, v := range in.Vertices {
		if v.At == nil {
			return thumbnail{}
		}
		left, top, right, bottom = min(left, v.At.X), min(top, v.At.Y), max(right, v.At.X), max(bottom, v.At.Y)
	}
	scale := 1 / cmp.Or(max((right-left)/thumbWidth, (bottom-top)/thumbHeight), 1)
	t := thumbnail{radius: fmt.Sprintf("%.1f", min(6, 22/math.Sqrt(float64(len(in.Vertices)))))}
	prizes := 0
	for _, v := range in.Vertices {
		d := dot{
			x:     fmt.Sprintf("%.1f", thumbWidth/2+(v.At.X-(left+right)/2)*scale),
			y:     fmt.Sprintf("%.1f", thumbHeight/2+(v.At.Y-(top+bottom)/2)*scale),
			class: "thumb-cost",
		}
		if v.ID == in.Root {
			d.class = "thumb-root"
		} else if v.Terminal || v.Cost.Cmp(v.Penalty) <= 0 {
			d.class = fmt.Sprintf("thumb-prize core-%d", prizes%8)
			prizes++
		}
		t.dots = append(t.dots, d)
	}
	var edges strings.Builder
	for _, e := range in.Edges {
		fmt.Fprintf(&edges, "M%s %sL%s %s", t.dots[e.U].x, t.dots[e.U].y, t.dots[e.V].x, t.dots[e.V].y)
	}
	t.edges = edges.String()
	return t
}

func fileTitle(file *instance.Instance) string { return cmp.Or(file.Name, "Your file") }

package format

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"moatviz/engine/instance"
)

// An attribute is a key and its text. In a file being read, at is the text's offset.
type attribute struct {
	key, text string
	at        int
}

func graphAttributes(in *instance.Instance) []attribute {
	all := []attribute{{key: "name", text: in.Name}, {key: "root", text: in.Root}, {key: "description", text: in.Description}}
	if in.MaxWeight {
		all = append(all, attribute{key: "problem", text: "mwcs"})
	}
	return slices.DeleteFunc(all, func(a attribute) bool { return a.text == "" })
}

// hasWeight reports whether one signed number stands for the vertex's amounts.
func hasWeight(in *instance.Instance, v instance.Vertex) bool {
	return in.MaxWeight && (v.Cost.IsZero() || v.Penalty.IsZero())
}

// vertexAttributes returns numbers and Booleans, which need no escaping.
func vertexAttributes(in *instance.Instance, v instance.Vertex) []attribute {
	all := make([]attribute, 0, 5)
	if hasWeight(in, v) {
		all = append(all, attribute{key: "weight", text: v.Penalty.Sub(v.Cost).String()})
	} else {
		all = append(all, attribute{key: "cost", text: v.Cost.String()}, attribute{key: "penalty", text: v.Penalty.String()})
	}
	if v.Terminal {
		all = append(all, attribute{key: "terminal", text: "true"})
	}
	if v.At != nil {
		all = append(all, attribute{key: "x", text: coordinate(v.At.X)}, attribute{key: "y", text: coordinate(v.At.Y)})
	}
	return all
}

func isFraction(number string) bool { return strings.Contains(number, "/") }

func coordinate(x float64) string {
	if size := math.Abs(x); size >= 1e-6 && size < 1e21 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// A column is an attribute that some vertex has.
type column struct {
	key       string
	fractions bool
}

func vertexColumns(in *instance.Instance) (columns []column) {
	fractions := map[string]bool{}
	for _, v := range in.Vertices {
		for _, a := range vertexAttributes(in, v) {
			fractions[a.key] = fractions[a.key] || isFraction(a.text)
		}
	}
	for _, key := range vertexSchema.keys {
		if has, used := fractions[key]; used {
			columns = append(columns, column{key, has})
		}
	}
	return columns
}

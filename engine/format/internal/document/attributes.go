package document

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"moatviz/engine/instance"
)

// An Attribute is a key and its text. In a file being read, at is the text's offset.
type Attribute struct {
	Key, Text string
	At        int
}

func GraphAttributes(in *instance.Instance) []Attribute {
	all := []Attribute{{Key: "name", Text: in.Name}, {Key: "root", Text: in.Root}, {Key: "description", Text: in.Description}}
	if in.MaxWeight {
		all = append(all, Attribute{Key: "problem", Text: "mwcs"})
	}
	return slices.DeleteFunc(all, func(a Attribute) bool { return a.Text == "" })
}

// HasWeight reports whether one signed number stands for the vertex's amounts.
func HasWeight(in *instance.Instance, v instance.Vertex) bool {
	return in.MaxWeight && (v.Cost.IsZero() || v.Penalty.IsZero())
}

// VertexAttributes returns numbers and Booleans, which need no escaping.
func VertexAttributes(in *instance.Instance, v instance.Vertex) []Attribute {
	all := make([]Attribute, 0, 5)
	if HasWeight(in, v) {
		all = append(all, Attribute{Key: "weight", Text: v.Penalty.Sub(v.Cost).String()})
	} else {
		all = append(all, Attribute{Key: "cost", Text: v.Cost.String()}, Attribute{Key: "penalty", Text: v.Penalty.String()})
	}
	if v.Terminal {
		all = append(all, Attribute{Key: "terminal", Text: "true"})
	}
	if v.At != nil {
		all = append(all, Attribute{Key: "x", Text: Coordinate(v.At.X)}, Attribute{Key: "y", Text: Coordinate(v.At.Y)})
	}
	return all
}

func IsFraction(number string) bool { return strings.Contains(number, "/") }

func Coordinate(x float64) string {
	if size := math.Abs(x); size >= 1e-6 && size < 1e21 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// A Column is an attribute that some vertex has.
type Column struct {
	Key       string
	Fractions bool
}

func VertexColumns(in *instance.Instance) (columns []Column) {
	fractions := map[string]bool{}
	for _, v := range in.Vertices {
		for _, a := range VertexAttributes(in, v) {
			fractions[a.Key] = fractions[a.Key] || IsFraction(a.Text)
		}
	}
	for _, key := range VertexSchema.Keys {
		if has, used := fractions[key]; used {
			columns = append(columns, Column{key, has})
		}
	}
	return columns
}

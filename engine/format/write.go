package format

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"moatviz/engine/instance"
)

// A Format is a kind of file, named by its usual extension.
type Format string

// The formats.
const (
	JSON    Format = "json"
	DOT     Format = "dot"
	GraphML Format = "graphml"
	STP     Format = "stp"
	CSV     Format = "csv"
)

type writer struct {
	format Format
	// write leaves errors in out, which keeps the first for Flush.
	write func(out *bufio.Writer, in *instance.Instance)
	// lacks reports whether the format has no way to write a character.
	lacks func(rune) bool
}

var writers = []writer{
	{JSON, writeJSON, nil},
	{DOT, writeDOT, isNUL},
	{GraphML, writeGraphML, notXML},
	{STP, writeSTP, nil},
	{CSV, writeCSV, isNUL},
}

func isNUL(r rune) bool { return r == 0 }

// Formats lists the formats.
func Formats() []Format {
	var formats []Format
	for _, w := range writers {
		formats = append(formats, w.format)
	}
	return formats
}

// Write writes a file from which [ReadFiles], within its limits, returns an
// equal instance. If the instance is malformed or holds something that the
// format cannot, it writes nothing, and the error names what.
func Write(w io.Writer, in *instance.Instance, f Format) error {
	i := slices.IndexFunc(writers, func(w writer) bool { return w.format == f })
	if i < 0 {
		return fmt.Errorf("unknown format %s; the formats are %v", quote(string(f)), Formats())
	}
	if err := writers[i].check(in); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	writers[i].write(out, in)
	return out.Flush()
}

// WriteJSON is [Write] for node-link JSON, with one vertex or edge per line.
func WriteJSON(w io.Writer, in *instance.Instance) error { return Write(w, in, JSON) }

func (w writer) check(in *instance.Instance) error {
	if err := in.Validate(); err != nil {
		return err
	}
	for _, text := range []string{in.Name, in.Description} {
		if err := w.checkText("the text", text); err != nil {
			return err
		}
	}
	finite := func(x float64) bool { return !math.IsInf(x, 0) && !math.IsNaN(x) }
	for _, v := range in.Vertices {
		switch err := w.checkText("the id", v.ID); {
		case err != nil:
			return err
		case v.At != nil && (!finite(v.At.X) || !finite(v.At.Y)):
			return fmt.Errorf("vertex %s has a coordinate that is not finite", quote(v.ID))
		case w.format == STP && in.MaxWeight && !hasWeight(in, v):
			return fmt.Errorf("stp cannot hold both the cost and the penalty of vertex %s in a maximum-weight instance; json can", quote(v.ID))
		}
	}
	return nil
}

func (w writer) checkText(noun, text string) error {
	if !utf8.ValidString(text) {
		return fmt.Errorf("%s %s is not UTF-8", noun, quote(text))
	}
	for _, r := range text {
		if w.lacks != nil && w.lacks(r) {
			return fmt.Errorf("%s cannot hold the character %U in %s %s; json can", w.format, r, noun, quote(text))
		}
	}
	return nil
}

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

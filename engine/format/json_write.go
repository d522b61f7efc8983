package format

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// WriteJSON writes node-link JSON, one vertex or edge per line, from which
// [Read], within its limits, returns an equal instance. It writes nothing if the
// instance is malformed or holds something that JSON cannot.
func WriteJSON(w io.Writer, in *instance.Instance) error {
	if err := checkWritable(in); err != nil {
		return err
	}
	ids := make([]string, len(in.Vertices))
	for i, v := range in.Vertices {
		ids[i] = jsonString(v.ID)
	}
	out := bufio.NewWriter(w) // it keeps the first error for Flush
	fmt.Fprintf(out, "{\n  \"graph\": {%s},\n", graphMembers(in))
	writeList(out, "nodes", len(in.Vertices), func(i int) {
		v := in.Vertices[i]
		fmt.Fprintf(out, `"id": %s, "cost": %s, "penalty": %s`, ids[i], jsonAmount(v.Cost), jsonAmount(v.Penalty))
		if v.Terminal {
			fmt.Fprint(out, `, "terminal": true`)
		}
		if v.At != nil {
			fmt.Fprintf(out, `, "x": %s, "y": %s`, jsonCoordinate(v.At.X), jsonCoordinate(v.At.Y))
		}
	})
	fmt.Fprint(out, ",\n")
	writeList(out, "edges", len(in.Edges), func(i int) {
		e := in.Edges[i]
		fmt.Fprintf(out, `"source": %s, "target": %s`, ids[e.U], ids[e.V])
		if !e.Cost.IsZero() {
			fmt.Fprintf(out, `, "cost": %s`, jsonAmount(e.Cost))
		}
	})
	fmt.Fprint(out, "\n}\n")
	return out.Flush()
}

func checkWritable(in *instance.Instance) error {
	if err := in.Validate(); err != nil {
		return err
	}
	for _, text := range []string{in.Name, in.Description} {
		if !utf8.ValidString(text) {
			return fmt.Errorf("the text %s is not UTF-8", quote(text))
		}
	}
	finite := func(x float64) bool { return !math.IsInf(x, 0) && !math.IsNaN(x) }
	for _, v := range in.Vertices {
		switch {
		case !utf8.ValidString(v.ID):
			return fmt.Errorf("the id %s is not UTF-8", quote(v.ID))
		case v.At != nil && (!finite(v.At.X) || !finite(v.At.Y)):
			return fmt.Errorf("vertex %s has a coordinate that is not finite", quote(v.ID))
		}
	}
	return nil
}

func graphMembers(in *instance.Instance) string {
	var members []string
	for _, m := range [][2]string{{"name", in.Name}, {"root", in.Root}, {"description", in.Description}} {
		if m[1] != "" {
			members = append(members, jsonString(m[0])+": "+jsonString(m[1]))
		}
	}
	return strings.Join(members, ", ")
}

func writeList(out *bufio.Writer, key string, length int, writeMembers func(i int)) {
	fmt.Fprintf(out, "  %q: [", key)
	for i := range length {
		fmt.Fprint(out, "\n    {")
		writeMembers(i)
		if i < length-1 {
			fmt.Fprint(out, "},")
		} else {
			fmt.Fprint(out, "}\n  ")
		}
	}
	fmt.Fprint(out, "]")
}

func jsonString(text string) string {
	quoted, _ := jsontext.AppendQuote(nil, text) // fails only on what checkWritable refuses
	return string(quoted)
}

// jsonAmount quotes a fraction, for which JSON has no number.
func jsonAmount(a amount.Amount) string {
	text := a.String()
	if strings.Contains(text, "/") {
		return `"` + text + `"`
	}
	return text
}

func jsonCoordinate(x float64) string {
	if size := math.Abs(x); size >= 1e-6 && size < 1e21 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

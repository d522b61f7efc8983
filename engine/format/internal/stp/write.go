package stp

import (
	"bufio"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"moatviz/engine/amount"
	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
	"moatviz/engine/instance"
)

const magic = "33D32945 STP File, STP Format Version 1.0"

// Other readers stop at a section that they do not know and have line buffers
// of 1 KiB, so all that is ours stands in comments, and long text in parts.
const textPart = 80

// An problemName is the narrowest of the field's problems that holds an
// instance, by the name that SCIP-Jack knows it by.
type problemName string

const (
	steiner         problemName = "SPG"
	prizes          problemName = "Prize-Collecting Steiner Problem in Graphs"
	rootedPrizes    problemName = "Rooted " + prizes
	maxWeight       problemName = "Maximum Node Weight Connected Subgraph"
	rootedMaxWeight problemName = "Rooted " + maxWeight
)

func classify(in *instance.Instance) problemName {
	var fixed, optional bool
	for _, v := range in.Vertices {
		fixed = fixed || v.Terminal || v.ID == in.Root
		optional = optional || !v.Terminal && v.ID != in.Root && !v.Penalty.IsZero()
	}
	switch {
	case in.MaxWeight && fixed:
		return rootedMaxWeight
	case in.MaxWeight:
		return maxWeight
	case fixed && optional:
		return rootedPrizes
	case fixed:
		return steiner
	}
	return prizes
}

// Write uses the dialect of the narrowest problem that holds the instance.
func Write(out *bufio.Writer, in *instance.Instance) {
	problem := classify(in)
	fmt.Fprintf(out, "%s\n\nSECTION Comment\n", magic)
	writeText(out, "Name", "name", in.Name)
	writeText(out, "Remark", "description", in.Description)
	fmt.Fprintf(out, "Problem \"%s\"\nEND\n\nSECTION Graph\nNodes %d\nEdges %d\n", problem, len(in.Vertices), len(in.Edges))
	priced := !in.MaxWeight || slices.ContainsFunc(in.Edges, func(e instance.Edge) bool { return !e.Cost.IsZero() })
	for _, e := range in.Edges {
		if priced {
			fmt.Fprintf(out, "E %d %d %s\n", e.U+1, e.V+1, formatNumber(e.Cost))
		} else {
			fmt.Fprintf(out, "E %d %d\n", e.U+1, e.V+1)
		}
	}
	fmt.Fprint(out, "END\n")
	writeTerminals(out, in, problem)
	if !in.MaxWeight && slices.ContainsFunc(in.Vertices, func(v instance.Vertex) bool { return !v.Cost.IsZero() }) {
		fmt.Fprint(out, "\nSECTION NodeWeights\n")
		for _, v := range in.Vertices {
			fmt.Fprintf(out, "NW %s\n", formatNumber(v.Cost))
		}
		fmt.Fprint(out, "END\n")
	}
	if slices.ContainsFunc(in.Vertices, func(v instance.Vertex) bool { return v.At != nil }) {
		fmt.Fprint(out, "\nSECTION Coordinates\n")
		for i, v := range in.Vertices {
			if v.At != nil {
				fmt.Fprintf(out, "DD %d %s %s\n", i+1, strconv.FormatFloat(v.At.X, 'f', -1, 64), strconv.FormatFloat(v.At.Y, 'f', -1, 64))
			}
		}
		fmt.Fprint(out, "END\n")
	}
	fmt.Fprint(out, "\n")
	for i, v := range in.Vertices {
		if number := strconv.Itoa(i + 1); v.ID != number {
			writeTextNote(out, "id "+number, v.ID)
		}
	}
	fmt.Fprint(out, "EOF\n")
}

// writeTerminals gives each vertex one line at most. Notes add what cannot
// change the best tree, such as the penalty of a vertex that every tree holds.
func writeTerminals(out *bufio.Writer, in *instance.Instance, problem problemName) {
	var lines, notes []string
	root := ""
	for i, v := range in.Vertices {
		number, isRoot := strconv.Itoa(i+1), v.ID == in.Root
		fixed := v.Terminal || isRoot
		switch {
		case in.MaxWeight && fixed:
			lines = append(lines, "TR "+number+" "+formatNumber(v.Penalty.Sub(v.Cost)))
		case in.MaxWeight:
			lines = append(lines, "T "+number+" "+formatNumber(v.Penalty.Sub(v.Cost)))
		case problem == steiner && fixed:
			lines = append(lines, "T "+number)
		case isRoot:
			lines = slices.Insert(lines, 0, "RootP "+number)
		case fixed:
			lines = append(lines, "TF "+number)
		case !v.Penalty.IsZero():
			lines = append(lines, "TP "+number+" "+formatNumber(v.Penalty))
		}
		if fixed && !in.MaxWeight && !v.Penalty.IsZero() {
			notes = append(notes, "penalty "+number+" "+v.Penalty.String())
		}
		if isRoot {
			root = number
			notes = append(notes, rootNotes(number, v.Terminal, problem)...)
		}
	}
	fmt.Fprintf(out, "\nSECTION Terminals\nTerminals %d\n", len(lines))
	if problem == steiner && root != "" {
		fmt.Fprintf(out, "Root %s\n", root)
	}
	for _, line := range lines {
		fmt.Fprintln(out, line)
	}
	for _, note := range notes {
		fmt.Fprintf(out, "# %s%s\n", notePrefix, note)
	}
	fmt.Fprint(out, "END\n")
}

// rootNotes correct the root's line, which only as RootP leaves it no terminal.
func rootNotes(number string, terminal bool, problem problemName) (notes []string) {
	if problem == rootedMaxWeight {
		notes = append(notes, "root "+number)
	}
	if terminal == (problem == rootedPrizes) {
		notes = append(notes, "terminal "+number+" "+strconv.FormatBool(terminal))
	}
	return notes
}

// formatNumber must end its line.
func formatNumber(a amount.Amount) string {
	text := a.String()
	if document.IsFraction(text) {
		return rounded(a) + " # " + notePrefix + "exactly " + text
	}
	return text
}

// writeText uses the format's own keyword where the text allows it.
func writeText(out *bufio.Writer, keyword, note, text string) {
	awkward := func(r rune) bool { return !unicode.IsPrint(r) || strings.ContainsRune(quotes+"#;", r) }
	if len(text) > 3*textPart || strings.ContainsFunc(text, awkward) {
		writeTextNote(out, note, text)
	} else if text != "" {
		fmt.Fprintf(out, "%s \"%s\"\n", keyword, text)
	}
}

func writeTextNote(out *bufio.Writer, note, text string) {
	for part := range slices.Chunk([]rune(text), textPart) {
		fmt.Fprintf(out, "# %s%s %q\n", notePrefix, note, string(part))
	}
}

// Refuse returns an error if the format cannot hold the instance.
func Refuse(in *instance.Instance) error {
	for _, v := range in.Vertices {
		if in.MaxWeight && !document.HasWeight(in, v) {
			return fmt.Errorf("stp cannot hold both the cost and the penalty of vertex %s in a maximum-weight instance; json can", source.Quote(v.ID))
		}
	}
	return nil
}

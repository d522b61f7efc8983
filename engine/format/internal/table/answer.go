package table

import (
	"bufio"
	"math/big"
	"slices"
	"strconv"

	"moatviz/engine/amount"
	"moatviz/engine/format/internal/document"
	"moatviz/engine/instance"
	"moatviz/engine/result"
)

// WriteAnswer writes a row for each vertex and each edge, which says whether the tree holds it.
func WriteAnswer(out *bufio.Writer, in *instance.Instance, res *result.Result) {
	markEncoding(out, in)
	write := func(weight string, cells ...string) {
		if in.MaxWeight {
			cells = slices.Insert(cells, slices.Index(answerColumns, "terminal"), weight)
		}
		WriteRow(out, cells...)
	}
	write("weight", slices.Clone(answerColumns)...)
	held := make(map[string]bool, len(res.Tree))
	for _, id := range res.Tree {
		held[id] = true
	}
	for _, v := range in.Vertices {
		write(cellNumber(v.Penalty.Sub(v.Cost)), "vertex", Guard(v.ID), "", "", cellNumber(v.Cost), cellNumber(v.Penalty),
			strconv.FormatBool(v.Terminal), strconv.FormatBool(v.ID == in.Root), strconv.FormatBool(held[v.ID]))
	}
	for i, used := range usedEdges(in, res.Edges) {
		e := in.Edges[i]
		write("", "edge", "", Guard(in.Vertices[e.U].ID), Guard(in.Vertices[e.V].ID), cellNumber(e.Cost), "", "", "", strconv.FormatBool(used))
	}
}

var answerColumns = []string{"kind", "id", "source", "target", "cost", "penalty", "terminal", "root", "in_tree"}

// usedEdges picks, for each pair of ids, the first of the cheapest edges between them.
func usedEdges(in *instance.Instance, pairs [][2]string) []bool {
	unordered := func(u, v string) [2]string { return [2]string{min(u, v), max(u, v)} }
	chosen := make(map[[2]string]int, len(pairs))
	for _, p := range pairs {
		chosen[unordered(p[0], p[1])] = -1
	}
	used := make([]bool, len(in.Edges))
	for i, e := range in.Edges {
		pair := unordered(in.Vertices[e.U].ID, in.Vertices[e.V].ID)
		best, wanted := chosen[pair]
		if !wanted || best >= 0 && e.Cost.Cmp(in.Edges[best].Cost) >= 0 {
			continue
		}
		if best >= 0 {
			used[best] = false
		}
		chosen[pair], used[i] = i, true
	}
	return used
}

// cellNumber never writes a fraction, since a spreadsheet takes 1/3 for a date.
// It rounds one that has no end to the 15 digits that a spreadsheet keeps.
func cellNumber(a amount.Amount) string {
	if text := a.String(); !document.IsFraction(text) {
		return text
	}
	r := a.Rat()
	if places, ends := r.FloatPrec(); ends {
		return r.FloatString(places)
	}
	return new(big.Float).SetRat(r).Text('g', 15)
}

package report

import (
	"bufio"
	"fmt"
	"io"
	"strconv"

	"moatviz/cli/internal/input"
	"moatviz/cli/internal/text"
	"moatviz/engine/result"
)

// Partial writes the answer to a quota or a budget, with its certificate if it has one.
func Partial(w io.Writer, in input.Instance, res *result.Result) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, heading(in))
	text.WriteTable(out, partialRows(res))
	fmt.Fprintln(out)
	text.WriteTable(out, stepRows(res.Partial))
	if cert := res.Certificate; cert != nil {
		step := res.Partial.Steps[res.Partial.BoundStep-1]
		fmt.Fprintf(out, "\nCertificate, from step %d: cost + %s × the profit left out is at least %s\n",
			res.Partial.BoundStep, text.Amount(step.Lambda), text.Amount(step.LowerBound))
		writeSets(out, cert)
	}
	return out.Flush()
}

var methods = map[string]string{
	"lmp":      "LMP's own tree",
	"fallback": "a plain tree, as none of LMP's meets the limit",
	"nearby":   "LMP's tree on the vertices near the root",
	"merged":   "LMP's tree below the quota, merged with a branch of the one above",
	"trimmed":  "the tree above the limit, trimmed",
	"combined": "the tree below the limit, with prizes of the one above",
	"searched": "a tree near the limit, cut back and regrown",
	"polished": "a tree near the limit, polished",
}

func partialRows(res *result.Result) [][]string {
	how := res.Partial
	rows := [][]string{
		{"Cost", text.Amount(res.Cost)},
		{"Profit", fmt.Sprintf("%s, for a quota of %s", text.Amount(*res.Profit), text.Amount(how.Limit))},
		{"Lower bound", text.Amount(how.Bound) + quality("cost", res.Cost, how.Bound)},
	}
	if how.Problem == result.Budget {
		rows = [][]string{
			{"Profit", text.Amount(*res.Profit)},
			{"Cost", fmt.Sprintf("%s, for a budget of %s", text.Amount(res.Cost), text.Amount(how.Limit))},
			{"Upper bound", text.Amount(how.Bound)},
		}
		if how.Bound.Cmp(*res.Profit) == 0 {
			rows[2][1] += ", so the tree is optimal"
		} else if !res.Profit.IsZero() {
			rows[2][1] += fmt.Sprintf(", so the optimum is at most %s times the profit", text.RatioUp(how.Bound, *res.Profit))
		}
	}
	labels := make([]string, len(res.Tree))
	for i, id := range res.Tree {
		labels[i] = text.Label(id)
	}
	rows = append(rows, []string{"Tree", vertexList(labels)})
	rows = append(append(rows, pointToCSV(labels)...), []string{"Method", methods[how.Method]})
	if how.Guarantee != nil {
		rows = append(rows, []string{"Guarantee", fmt.Sprintf("O(log n) times the optimum at worst, which is %d times for this n", how.Guarantee.Ratio)})
	}
	return rows
}

func stepRows(how *result.Partial) [][]string {
	rows := [][]string{{"Step", "λ", "Cost", "Profit", "Role"}}
	for i, s := range how.Steps {
		var roles []string
		switch i + 1 {
		case how.Below:
			roles = []string{"below the limit"}
		case how.Above:
			roles = []string{"above the limit"}
		}
		if i+1 == how.BoundStep {
			roles = append(roles, s.BoundBy+"'s bound is used")
		}
		rows = append(rows, []string{strconv.Itoa(i + 1), text.Amount(s.Lambda), text.Amount(s.Cost), text.Amount(s.Profit), text.List(roles)})
	}
	return rows
}

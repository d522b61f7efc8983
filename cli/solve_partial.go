package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/result"
)

// A limitFlag is --quota or --budget.
type limitFlag struct {
	problem string
	limit   *amount.Amount
}

func (f *limitFlag) String() string {
	if f.limit == nil {
		return ""
	}
	return f.limit.String()
}

func (*limitFlag) Type() string { return "AMOUNT" }

func (f *limitFlag) Set(text string) error {
	limit, err := amount.Parse(text)
	if err == nil && limit.Sign() < 0 {
		return errors.New("it is negative")
	}
	f.limit = &limit
	return err
}

// addLimitFlags returns a function that gives the flag that was set, or nil.
func addLimitFlags(cmd *cobra.Command) func(engine.Algorithm) (*limitFlag, error) {
	quota, budget := &limitFlag{problem: result.Quota}, &limitFlag{problem: result.Budget}
	cmd.Flags().Var(quota, result.Quota, "read penalties as profits, and find a cheap tree with a profit of at least `Q`")
	cmd.Flags().Var(budget, result.Budget, "read penalties as profits, and find a profitable tree that costs at most `B`")
	return func(algorithm engine.Algorithm) (*limitFlag, error) {
		set := quota
		if budget.limit != nil {
			set = budget
		}
		switch {
		case set.limit == nil:
			return nil, nil
		case quota.limit != nil && budget.limit != nil:
			return nil, usageError{errors.New("--quota and --budget exclude each other")}
		case cmd.Flag("algorithm").Changed && algorithm != engine.LMP:
			return nil, usageError{fmt.Errorf("--%s runs lmp, not %s", set.problem, algorithm)}
		}
		return set, nil
	}
}

func (in input) solvePartial(cmd *cobra.Command, f *limitFlag, asJSON, asCSV, certify bool) error {
	var res *result.Result
	err := in.attend(cmd, "Searching λ", func(ctx context.Context, opts engine.Options) (err error) {
		res, err = engine.SolvePartial(ctx, in.Instance, f.problem, *f.limit, opts)
		return err
	})
	if err != nil {
		return err
	}
	if asCSV {
		return format.WriteAnswer(cmd.OutOrStdout(), in.Instance, res)
	}
	if !certify {
		res.Certificate = nil
	}
	if asJSON {
		return writeResult(cmd.OutOrStdout(), res)
	}
	out := bufio.NewWriter(cmd.OutOrStdout())
	fmt.Fprint(out, in.heading())
	writeTable(out, partialRows(res))
	fmt.Fprintln(out)
	writeTable(out, stepRows(res.Partial))
	if cert := res.Certificate; cert != nil {
		step := res.Partial.Steps[res.Partial.BoundStep-1]
		fmt.Fprintf(out, "\nCertificate, from step %d: cost + %s × the profit left out is at least %s\n",
			res.Partial.BoundStep, brief(step.Lambda), brief(step.LowerBound))
		writeSets(out, cert)
	}
	return out.Flush()
}

var methods = map[string]string{
	"lmp":      "LMP's own tree",
	"fallback": "a plain tree, as none of LMP's meets the limit",
	"trimmed":  "the tree above the limit, trimmed",
	"combined": "the tree below the limit, with prizes of the one above",
	"searched": "a tree near the limit, cut back and regrown",
	"polished": "a tree near the limit, polished",
}

func partialRows(res *result.Result) [][]string {
	how := res.Partial
	rows := [][]string{
		{"Cost", brief(res.Cost)},
		{"Profit", fmt.Sprintf("%s, for a quota of %s", brief(*res.Profit), brief(how.Limit))},
		{"Lower bound", brief(how.Bound) + quality("cost", res.Cost, how.Bound)},
	}
	if how.Problem == result.Budget {
		rows = [][]string{
			{"Profit", brief(*res.Profit)},
			{"Cost", fmt.Sprintf("%s, for a budget of %s", brief(res.Cost), brief(how.Limit))},
			{"Upper bound", brief(how.Bound)},
		}
		if how.Bound.Cmp(*res.Profit) == 0 {
			rows[2][1] += ", so the tree is optimal"
		} else if !res.Profit.IsZero() {
			rows[2][1] += fmt.Sprintf(", so the optimum is at most %s times the profit", ratioUp(how.Bound, *res.Profit))
		}
	}
	labels := make([]string, len(res.Tree))
	for i, id := range res.Tree {
		labels[i] = label(id)
	}
	rows = append(rows, []string{"Tree", vertexList(labels)})
	return append(append(rows, pointToCSV(labels)...), []string{"Method", methods[how.Method]})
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
		rows = append(rows, []string{strconv.Itoa(i + 1), brief(s.Lambda), brief(s.Cost), brief(s.Profit), list(roles)})
	}
	return rows
}

package cli

import (
	"bufio"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

const guarantees = `
The certified ratio is objective ÷ the algorithm's own bound, and the true ratio
is objective ÷ optimum. For kss and lmp the certified ratio is O(log n) on every
rooted instance. Moss–Rabani's bound is valid and often better, but can be Ω(n)
times too low; its pruning is ours.
`

func compareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "compare FILE",
		Short:   "Run all the algorithms and print one table",
		Long:    "Run every algorithm on an instance, and hold each against its own bound and the\noptimum. Ratios are rounded up.",
		Example: "  moatviz compare figure1\n  moatviz generate figure1 --n 30 | moatviz compare -",
		Args:    arguments(1, "FILE"),
		RunE:    action(compare),
	}
	addRootFlags(cmd)
	addEffortFlag(cmd)
	return cmd
}

func compare(cmd *cobra.Command, args []string) error {
	in, err := load(cmd, args[0])
	if err != nil {
		return err
	}
	var finals []*timeline.Result
	// Together the results may pin the optimum down better than the search alone.
	var atLeast, atMost amount.Amount
	for i, algorithm := range algorithms {
		run, err := in.run(cmd, engine.Algorithm(algorithm))
		if err != nil {
			return err
		}
		f := run.Final()
		if i == 0 {
			in.warn(cmd, run)
		}
		if i == 0 || f.Objective.Cmp(atMost) < 0 {
			atMost = f.Objective
		}
		if f.LowerBound.Cmp(atLeast) > 0 {
			atLeast = f.LowerBound
		}
		finals = append(finals, f)
	}
	proved := atLeast.Cmp(atMost) == 0

	rows := [][]string{{"Algorithm", "Cost", "Penalty", "Objective", "Bound", "Certified ratio", "True ratio"}}
	for i, f := range finals {
		truth := ratioUp(f.Objective, atLeast)
		if !proved {
			truth = "at most " + truth
		}
		rows = append(rows, []string{algorithms[i], brief(f.Cost), brief(f.Penalty), brief(f.Objective), brief(f.LowerBound), ratioUp(f.Objective, f.LowerBound), truth})
		if f.Weight != nil {
			rows[i+1] = append(rows[i+1], brief(f.Weight.Value))
		}
	}
	if in.MaxWeight {
		rows[0] = append(rows[0], "Weight")
	}
	out := bufio.NewWriter(cmd.OutOrStdout())
	fmt.Fprint(out, in.heading())
	writeTable(out, rows)
	if !proved {
		cause := "--effort allows more work."
		if slices.ContainsFunc(finals, func(f *timeline.Result) bool { return f.Search != nil && f.Search.RoundingGap }) {
			cause = "The search was complete, and only rounding leaves the gap."
		}
		fmt.Fprintf(out, "\nThe optimum is not proved: it is from %s to %s.\n%s\n", brief(atLeast), brief(atMost), cause)
	}
	fmt.Fprint(out, guarantees)
	return out.Flush()
}

package cli

import (
	"github.com/spf13/cobra"

	"moatviz/cli/internal/input"
	"moatviz/cli/internal/report"
	"moatviz/engine"
	"moatviz/engine/timeline"
)

func compareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "compare FILE",
		Short:   "Run all the algorithms and print one table",
		Long:    "Run every algorithm on an instance, and hold each against its own bound and the\noptimum. Ratios are rounded up.",
		Example: "  moatviz compare figure1\n  moatviz generate figure1 --n 30 | moatviz compare -",
		Args:    arguments(1, "FILE"),
		RunE:    action(compare),
	}
	input.AddFlags(cmd)
	addEffortFlag(cmd)
	return cmd
}

func compare(cmd *cobra.Command, args []string) error {
	in, err := input.Load(cmd, args[0])
	if err != nil {
		return err
	}
	var finals []*timeline.Result
	var names []string
	for i, algorithm := range engine.Algorithms() {
		if algorithm.Suits(in.Instance) != nil {
			continue
		}
		run, err := runAlgorithm(cmd, in, algorithm.Name)
		if err != nil {
			return err
		}
		if i == 0 {
			printWarnings(cmd, in, run)
		}
		names, finals = append(names, string(algorithm.Name)), append(finals, run.Final())
	}
	return report.Comparison(cmd.OutOrStdout(), in, names, finals)
}

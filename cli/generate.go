package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"moatviz/engine/format"
	"moatviz/engine/generate"
)

func generateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "generate FAMILY --n N",
		Short: "Print an instance of a family",
		Long: `Print an instance in node-link JSON. The families are:

  figure1   the paper's counterexample to monotone dual growth, with 3n + 2 vertices`,
		Example: `  moatviz generate figure1 --n 10 > figure1-n10.json
  moatviz generate figure1 --n 30 | moatviz solve -`,
		Args: arguments(1, "FAMILY"),
	}
	n := cmd.Flags().Int("n", 0, "the family's size parameter `N` (required)")
	cmd.RunE = action(func(cmd *cobra.Command, args []string) error {
		if args[0] != "figure1" {
			return usageError{fmt.Errorf("unknown family %q; the families are: figure1", args[0])}
		}
		if !cmd.Flag("n").Changed {
			return usageError{errors.New("--n is missing")}
		}
		in, err := generate.Figure1(*n)
		if err != nil {
			return usageError{err}
		}
		return format.WriteJSON(cmd.OutOrStdout(), in)
	})
	return cmd
}

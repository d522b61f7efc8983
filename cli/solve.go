package cli

import (
	"bufio"

	"github.com/spf13/cobra"

	"moatviz/engine"
)

func solveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Print the tree, its objective and a lower bound",
		Long: `Solve an instance and print the tree, its objective, a lower bound on the optimum
and the phases. The summary shortens long lists; --json has everything, with each
amount as an exact string.`,
		Example: `  moatviz solve figure1
  moatviz solve graph.json --root depot --polish
  moatviz solve nested-moats --algorithm exact
  moatviz solve figure1 --budget 5
  moatviz solve graph.json --json --certificate > result.json`,
		Args: arguments(1, "FILE"),
	}
	algorithm := addAlgorithmFlag(cmd)
	addRootFlags(cmd)
	addEffortFlag(cmd)
	addPolishFlag(cmd)
	limited := addLimitFlags(cmd)
	asJSON := cmd.Flags().Bool("json", false, "print the whole result as JSON")
	certify := cmd.Flags().Bool("certificate", false, "add the dual solution that proves the lower bound")
	cmd.RunE = action(func(cmd *cobra.Command, args []string) error {
		limit, err := limited(algorithm.Algorithm)
		if err != nil {
			return err
		}
		in, err := load(cmd, args[0])
		if err != nil {
			return err
		}
		if limit != nil {
			return in.solvePartial(cmd, limit, *asJSON, *certify)
		}
		run, err := in.run(cmd, algorithm.Algorithm)
		if err != nil {
			return err
		}
		in.warn(cmd, run)
		if *certify && algorithm.Algorithm == engine.Exact {
			warn(cmd, "the exact search has no certificate: its bound rests on the search itself")
			*certify = false
		}
		if *asJSON {
			res := run.Result()
			if *certify {
				res.Certificate = run.Certificate()
			}
			return writeResult(cmd.OutOrStdout(), res)
		}
		out := bufio.NewWriter(cmd.OutOrStdout())
		s := summary{out: out, in: in, algorithm: algorithm.Algorithm, root: run.Root(), final: run.Final(), phases: run.Outline()}
		s.write()
		if *certify {
			s.writeCertificate(run.Certificate())
		}
		return out.Flush()
	})
	return cmd
}

func addPolishFlag(cmd *cobra.Command) {
	cmd.Flags().Bool("polish", false, "improve the algorithm's tree by local search; --effort allows it more work")
}

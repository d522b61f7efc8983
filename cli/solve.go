package cli

import (
	"bufio"
	"errors"

	"github.com/spf13/cobra"

	"moatviz/engine"
	"moatviz/engine/format"
)

func solveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Print the tree, its objective and a lower bound",
		Long: `Solve an instance and print the tree, its objective, a lower bound on the optimum
and the phases. The summary shortens long lists; --json has everything, with each
amount as an exact string. --csv is for a spreadsheet: a row for each vertex and
each edge, which says whether it is in the tree.`,
		Example: `  moatviz solve figure1
  moatviz solve graph.json --root depot --polish
  moatviz solve nested-moats --algorithm exact
  moatviz solve figure1 --budget 5
  moatviz solve roads.csv --vertices towns.csv --csv > answer.csv
  moatviz solve graph.json --json --certificate > result.json`,
		Args: arguments(1, "FILE"),
	}
	algorithm := addAlgorithmFlag(cmd)
	addRootFlags(cmd)
	addEffortFlag(cmd)
	addPolishFlag(cmd)
	limited := addLimitFlags(cmd)
	asJSON := cmd.Flags().Bool("json", false, "print the whole result as JSON")
	asCSV := cmd.Flags().Bool("csv", false, "print a table of all vertices and edges, and which are in the tree")
	certify := cmd.Flags().Bool("certificate", false, "add the dual solution that proves the lower bound")
	cmd.RunE = action(func(cmd *cobra.Command, args []string) error {
		if *asCSV && (*asJSON || *certify) {
			return usageError{errors.New("--csv excludes --json and --certificate")}
		}
		limit, err := limited(algorithm.Algorithm)
		if err != nil {
			return err
		}
		in, err := load(cmd, args[0])
		if err != nil {
			return err
		}
		if limit != nil {
			return in.solvePartial(cmd, limit, *asJSON, *asCSV, *certify)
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
		if *asCSV {
			return format.WriteAnswer(cmd.OutOrStdout(), in.Instance, run.Answer())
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

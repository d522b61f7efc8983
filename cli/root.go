package cli

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"moatviz/cli/internal/input"
	"moatviz/engine/format"
	"moatviz/examples"
)

// rootCommand is serve under the program's own name, with the other commands below it.
func rootCommand() *cobra.Command {
	root := serveCommand()
	root.Use = "moatviz [FILE]"
	root.Long = `Moatviz solves the node-weighted prize-collecting Steiner tree problem with the
primal-dual algorithm of Könemann, Sadeghian and Sanità, and shows each step in
the browser. Without a command, it runs serve.

FILE is an instance, whose format is recognised by its content:
` + format.Titles(format.Readable()) + `.
It may also be "-" for standard input, or a stock example:

` + exampleTable()
	root.Example = `  moatviz
  moatviz graph.json
  moatviz solve nested-moats
  moatviz generate figure1 --n 10 | moatviz solve -`
	root.Version = version()
	root.Args = fileNotCommand
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.CompletionOptions.DisableDefaultCmd = true
	root.AddCommand(serveCommand(), solveCommand(), compareCommand(), traceCommand(), verifyCommand(), exportCommand(), convertCommand(), generateCommand(), gradeCommand(), siteCommand())
	return root
}

// fileNotCommand keeps a misspelt command from being reported as a missing file.
func fileNotCommand(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	word := args[0]
	if _, err := os.Stat(word); err == nil || word == input.StandardStream || input.IsExample(word) || strings.ContainsAny(word, `./\`) {
		return arguments(0, "FILE")(cmd, args)
	}
	if near := cmd.SuggestionsFor(word); len(near) > 0 {
		return fmt.Errorf("unknown command %q; did you mean %s?", word, strings.Join(near, " or "))
	}
	return fmt.Errorf("%q is not a command, a file or a stock example", word)
}

func exampleTable() string {
	var lines []string
	for _, e := range examples.List() {
		lines = append(lines, fmt.Sprintf("  %-24s %s", e.Name, e.Title))
	}
	return strings.Join(lines, "\n")
}

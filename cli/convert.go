package cli

import (
	"bytes"
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"moatviz/cli/internal/input"
	"moatviz/cli/internal/usage"
	"moatviz/engine/format"
)

func convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE -o OUT",
		Short: "Write an instance in another format",
		Long: `Write an instance in the format that OUT's extension names:
` + format.Titles(format.Formats()) + `.
The instance is kept exactly, but not what reading ignores, such as
other columns, labels and comments; so OUT cannot be an input. If the format cannot
hold something, the error says what, and OUT is left as it was.`,
		Example: `  moatviz convert b01.stp -o b01.json
  moatviz convert edges.csv --vertices towns.csv --root Depot -o towns.graphml
  moatviz convert figure1 -o - --format dot`,
		Args: arguments(1, "FILE"),
	}
	out := cmd.Flags().StringP("output", "o", "", "write to the file `OUT`, or to standard output for - (required)")
	name := cmd.Flags().String("format", "", "use this `FORMAT`, whatever OUT is called")
	input.AddFlags(cmd)
	cmd.RunE = action(func(cmd *cobra.Command, args []string) error {
		f := format.Format(strings.ToLower(cmp.Or(*name, strings.TrimPrefix(filepath.Ext(*out), "."))))
		switch {
		case *out == "":
			return usage.Errorf("-o is missing")
		case !slices.Contains(format.Formats(), f):
			return usage.Errorf("OUT's extension, or --format, must be one of %v", format.Formats())
		}
		if err := input.RefuseOverwrite(cmd, args[0], *out); err != nil {
			return err
		}
		in, err := input.Load(cmd, args[0])
		if err != nil {
			return err
		}
		var text bytes.Buffer
		if err := format.Write(&text, in.Instance, f); err != nil {
			return fmt.Errorf("%s: %w", in.File, err)
		}
		if *out == input.StandardStream {
			_, err := text.WriteTo(cmd.OutOrStdout())
			return err
		}
		return os.WriteFile(*out, text.Bytes(), 0o666)
	})
	return cmd
}

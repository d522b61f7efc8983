package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"moatviz/engine"
)

var algorithms = []string{string(engine.KSS), string(engine.LMP), string(engine.MossRabani), string(engine.Exact)}

// An algorithmFlag refuses an unknown name before any file is read.
type algorithmFlag struct{ engine.Algorithm }

func addAlgorithmFlag(cmd *cobra.Command) *algorithmFlag {
	flag := &algorithmFlag{engine.KSS}
	cmd.Flags().Var(flag, "algorithm", "the algorithm to run: "+strings.Join(algorithms, ", "))
	return flag
}

func addEffortFlag(cmd *cobra.Command) {
	cmd.Flags().Uint("effort", 1, "allow `N` times the usual work for the exact search, and for the roots of an unrooted instance")
}

func (f *algorithmFlag) String() string { return string(f.Algorithm) }

func (*algorithmFlag) Type() string { return "NAME" }

func (f *algorithmFlag) Set(name string) error {
	name = strings.ToLower(name)
	if !slices.Contains(algorithms, name) {
		return fmt.Errorf("the algorithms are: %s", strings.Join(algorithms, ", "))
	}
	f.Algorithm = engine.Algorithm(name)
	return nil
}

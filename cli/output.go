package cli

import (
	"crypto/rand"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"
)

// spareInputs refuses an output that is FILE or the vertex table under any name,
// since they may hold more than the instance: other columns, comments, styles.
func spareInputs(cmd *cobra.Command, file, out string) error {
	target, _ := os.Stat(out)
	if out == stdinPath || target == nil || !target.Mode().IsRegular() {
		return nil
	}
	for _, path := range []string{file, cmd.Flag("vertices").Value.String()} {
		source, _ := os.Stat(path)
		if stdin, ok := cmd.InOrStdin().(*os.File); ok && path == stdinPath {
			source, _ = stdin.Stat()
		}
		if os.SameFile(source, target) {
			return fmt.Errorf("cannot write %s: that would replace the input %s; give -o another name", out, fileName(path))
		}
	}
	return nil
}

// writeWhole leaves the path as it was unless all the data could be written.
func writeWhole(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o666)
	if old, err := os.Stat(path); err == nil {
		mode = old.Mode().Perm()
	}
	draft := filepath.Join(filepath.Dir(path), ".moatviz-"+rand.Text())
	err := os.WriteFile(draft, data, mode)
	if err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		_ = os.Remove(draft)
	}
	return err
}

package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"moatviz/engine"
	"moatviz/engine/format"
	"moatviz/engine/instance"
	"moatviz/examples"
	"moatviz/web/dot"
)

const stdinPath = "-"

// An input is the instance that a FILE argument names.
type input struct {
	*instance.Instance
	// file is what messages call it.
	file string
}

// addRootFlags adds the flags that say what instance FILE is.
func addRootFlags(cmd *cobra.Command) {
	cmd.Flags().String("vertices", "", "read the vertex table from `TABLE`, where FILE is an edge table")
	cmd.Flags().String("root", "", "use the vertex with this `ID` as the root, in place of the instance's")
	cmd.Flags().Bool("unrooted", false, "ignore the instance's root: the tree may lie anywhere")
}

// load reads FILE, prints its warnings and applies --root or --unrooted.
func load(cmd *cobra.Command, path string) (input, error) {
	unrooted, _ := cmd.Flags().GetBool("unrooted")
	if unrooted && cmd.Flag("root").Changed {
		return input{}, usageError{errors.New("--root and --unrooted exclude each other")}
	}
	in, err := read(cmd, path)
	if err != nil {
		return input{}, err
	}
	loaded := input{in, fileName(path)}
	if unrooted {
		in.Root = ""
	} else if root := cmd.Flag("root"); root.Changed {
		in.Root = root.Value.String()
		if !loaded.hasVertex(in.Root) {
			return input{}, fmt.Errorf("%s: --root %q is not a vertex%s", loaded.file, in.Root, loaded.suggest(in.Root))
		}
	}
	return loaded, nil
}

func read(cmd *cobra.Command, path string) (*instance.Instance, error) {
	if info, err := os.Stat(path); (err != nil || info.IsDir()) && isExample(path) {
		return examples.Load(path)
	}
	r, err := open(cmd, path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such file or stock example; 'moatviz --help' lists the examples", path)
	} else if err != nil {
		return nil, err
	}
	defer r.Close()
	files := []format.File{{Name: fileName(path), Content: r}}
	if table := cmd.Flag("vertices").Value.String(); table != "" {
		second, err := open(cmd, table)
		if err != nil {
			return nil, err
		}
		defer second.Close()
		files = append(files, format.File{Name: fileName(table), Content: second})
	}
	in, warnings, err := format.ReadFiles(cmd.Context(), format.Options{DOT: dot.Parse}, files...)
	for _, w := range warnings {
		warn(cmd, w)
	}
	return in, err
}

func open(cmd *cobra.Command, path string) (io.ReadCloser, error) {
	if path == stdinPath {
		return io.NopCloser(cmd.InOrStdin()), nil
	}
	return os.Open(path)
}

func fileName(path string) string {
	if path == stdinPath {
		return "<stdin>"
	}
	return path
}

func isExample(name string) bool {
	return slices.ContainsFunc(examples.List(), func(e examples.Entry) bool { return e.Name == name })
}

func (in input) hasVertex(id string) bool {
	return slices.ContainsFunc(in.Vertices, func(v instance.Vertex) bool { return v.ID == id })
}

// suggest names a vertex whose id differs only in letter case or surrounding space.
func (in input) suggest(id string) string {
	for _, v := range in.Vertices {
		if strings.EqualFold(strings.TrimSpace(v.ID), strings.TrimSpace(id)) {
			return fmt.Sprintf("; did you mean %q?", v.ID)
		}
	}
	return ""
}

// rootless reports whether no vertex is sure to be in the tree.
func (in input) rootless() bool {
	return in.Root == "" && !slices.ContainsFunc(in.Vertices, func(v instance.Vertex) bool { return v.Terminal })
}

func (in input) warn(cmd *cobra.Command, run *engine.Run) {
	for _, w := range run.Warnings() {
		warn(cmd, in.file+": "+w)
	}
}

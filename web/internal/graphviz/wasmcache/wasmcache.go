// Package wasmcache gives go-graphviz a compilation cache that cannot crash it.
//
// go-graphviz compiles its wasm while it initialises, keeps the machine code
// under the temporary directory, and panics before main if that folder is
// unwritable or a file in it is damaged. This package initialises first, checks
// a folder of the user's own, and makes it the temporary directory until [Done].
//
// Go initialises whichever ready package has the first import path. This one is
// ready as soon as os is, while go-graphviz still waits for path/filepath and
// net, whose paths sort later. A further import here can break that order.
package wasmcache

import (
	"os"
	"runtime"
	"strconv"
)

const separator = string(os.PathSeparator)

var (
	// home stands in for the temporary directory. It is empty without a cache.
	home    string
	restore func()
)

func init() {
	variable := "TMPDIR"
	if runtime.GOOS == "windows" {
		variable = "TMP"
	}
	old, wasSet := os.LookupEnv(variable)
	restore = func() {
		if wasSet {
			_ = os.Setenv(variable, old)
		} else {
			_ = os.Unsetenv(variable)
		}
	}
	for _, dir := range candidates() {
		if prepare(dir) {
			home = dir
			_ = os.Setenv(variable, dir)
			return
		}
	}
	// go-graphviz does without a cache if it cannot make the folder.
	_ = os.Setenv(variable, os.DevNull)
}

// Done puts the temporary directory back and marks as intact what go-graphviz has
// just compiled. Call it from the init of a package that imports go-graphviz.
func Done() {
	restore()
	if home != "" {
		writeChecksums(home)
	}
}

func candidates() []string {
	var dirs []string
	if dir, err := os.UserCacheDir(); err == nil {
		dirs = append(dirs, dir+separator+"moatviz")
	}
	return append(dirs, os.TempDir()+separator+"moatviz-"+strconv.Itoa(os.Getuid()))
}

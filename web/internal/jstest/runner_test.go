package jstest

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/dop251/goja"
	"github.com/dop251/goja_nodejs/require"
	"github.com/dop251/goja_nodejs/url"
	"github.com/evanw/esbuild/pkg/api"

	"moatviz/static"
)

const scripts = "../../../static/js"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// testFiles lists the test files in a tree.
func testFiles(tree fs.FS) (files []string) {
	must(0, fs.WalkDir(tree, ".", func(name string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(name, ".test.js") {
			files = append(files, name)
		}
		return err
	}))
	return files
}

func TestJavaScript(t *testing.T) {
	files := testFiles(os.DirFS(scripts))
	if len(files) == 0 {
		t.Fatal("there are no test files in", scripts)
	}
	server := serve(t)
	for _, file := range files {
		name := strings.TrimSuffix(strings.Replace("/"+file, "/_", "/", 1)[1:], ".test.js")
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			cases, err := load(t.Context(), filepath.Join(scripts, file), newHost(t, server))
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range cases {
				t.Run(c.name, func(t *testing.T) {
					if err := c.run(); err != nil {
						t.Error(err)
					}
				})
			}
		})
	}
}

// A testCase is one call of test() in a file.
type testCase struct {
	name string
	run  func() error
}

// load runs a file's top level, and returns the tests that it declares.
func load(ctx context.Context, file string, host map[string]any) ([]testCase, error) {
	script, err := bundle(file)
	if err != nil {
		return nil, err
	}
	vm := goja.New()
	context.AfterFunc(ctx, func() { vm.Interrupt(context.Cause(ctx)) })
	new(require.Registry).Enable(vm)
	url.Enable(vm)
	var cases []testCase
	host["declare"] = func(name string, body goja.Callable) {
		cases = append(cases, testCase{name, func() error { return outcome(body(goja.Undefined())) }})
	}
	if err := vm.Set("host", host); err != nil {
		return nil, err
	}
	if _, err := vm.RunScript("bundle.js", script); err != nil {
		return nil, err
	}
	if len(cases) == 0 {
		return nil, fmt.Errorf("%s declares no test", file)
	}
	return cases, nil
}

// outcome is the fault of a test that returned a promise. goja has run all of
// the promise's jobs by now, so one that is still pending never settles.
func outcome(returned goja.Value, err error) error {
	if err != nil {
		return err
	}
	switch promise := returned.Export().(*goja.Promise); promise.State() {
	case goja.PromiseStatePending:
		return errors.New("the test waits for something that never happens")
	case goja.PromiseStateRejected:
		return errors.New(promise.Result().String())
	}
	return nil
}

// bundle joins a file with its imports. The source map makes a failure name the real file and line.
func bundle(file string) (string, error) {
	built := api.Build(api.BuildOptions{
		EntryPoints: []string{must(filepath.Abs(file))}, AbsWorkingDir: must(filepath.Abs(scripts)), Outfile: "bundle.js",
		Bundle: true, Format: api.FormatIIFE, Target: api.ES2022, Charset: api.CharsetUTF8,
		Sourcemap: api.SourceMapInline, SourcesContent: api.SourcesContentExclude,
	})
	// A warning is, for instance, an import that will always be undefined.
	if faults := slices.Concat(built.Errors, built.Warnings); len(faults) > 0 {
		return "", errors.New(strings.Join(api.FormatMessages(faults, api.FormatMessagesOptions{}), ""))
	}
	return string(built.OutputFiles[0].Contents), nil
}

func TestTheRunnerReportsEachKindOfFailure(t *testing.T) {
	cases, err := load(t.Context(), "testdata/failing.js", map[string]any{})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range cases {
		if err := c.run(); err == nil || !strings.Contains(err.Error(), c.name) {
			t.Errorf("a test that should fail with %q gives %v", c.name, err)
		}
	}
}

func TestNoTestIsEmbedded(t *testing.T) {
	for _, file := range testFiles(static.FS) {
		t.Errorf("%s would be served to users: start its name with an underscore", file)
	}
}

package export

import (
	"fmt"
	"io/fs"
	"path"

	"github.com/evanw/esbuild/pkg/api"

	"moatviz/web/internal/assets"
)

const (
	connection       = "js/net/connection.js"
	storedConnection = "js/export/connection.js"
)

// bundle joins the embedded files that source imports, by their paths under static.
func bundle(source string, loader api.Loader, opts api.BuildOptions) (string, error) {
	opts.Stdin = &api.StdinOptions{Contents: source, Loader: loader}
	opts.Bundle, opts.Charset = true, api.CharsetUTF8
	opts.Plugins = []api.Plugin{{Name: "static", Setup: func(build api.PluginBuild) {
		build.OnResolve(api.OnResolveOptions{Filter: `^\.`}, resolve)
		build.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "static"}, load)
	}}}
	built := api.Build(opts)
	if len(built.Errors) > 0 {
		return "", fmt.Errorf("bundling the page's files: %s", api.FormatMessages(built.Errors, api.FormatMessagesOptions{})[0])
	}
	return string(built.OutputFiles[0].Contents), nil
}

func resolve(args api.OnResolveArgs) (api.OnResolveResult, error) {
	file := path.Join(path.Dir(args.Importer), args.Path)
	if file == connection && args.Importer != storedConnection {
		file = storedConnection
	}
	return api.OnResolveResult{Path: file, Namespace: "static"}, nil
}

func load(args api.OnLoadArgs) (api.OnLoadResult, error) {
	data, err := fs.ReadFile(assets.Static, args.Path)
	text := string(data)
	loader, ok := map[string]api.Loader{".js": api.LoaderJS, ".css": api.LoaderCSS}[path.Ext(args.Path)]
	if !ok {
		loader = api.LoaderDataURL
	}
	return api.OnLoadResult{Contents: &text, Loader: loader}, err
}

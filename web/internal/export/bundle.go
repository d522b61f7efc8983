package export

import (
	"github.com/evanw/esbuild/pkg/api"

	"moatviz/web/internal/assets"
)

// bundle joins the page's files into one that needs no server.
func bundle(source string, loader api.Loader, opts api.BuildOptions) (string, error) {
	return assets.Bundle(source, loader, opts, map[string]string{"js/net/connection.js": "js/export/connection.js"})
}

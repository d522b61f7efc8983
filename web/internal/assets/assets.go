// Package assets serves embedded files.
package assets

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"time"
)

// The system's own table is no guide: Windows may call a script text/plain, and
// browsers then refuse it as a module.
var types = map[string]string{
	".css":   "text/css; charset=utf-8",
	".html":  "text/html; charset=utf-8",
	".js":    "text/javascript; charset=utf-8",
	".json":  "application/json",
	".mjs":   "text/javascript; charset=utf-8",
	".png":   "image/png",
	".svg":   "image/svg+xml",
	".woff":  "font/woff",
	".woff2": "font/woff2",
}

// Handler serves the file whose name is the request's path, and answers 404 for
// a folder. Browsers must check a file's hash before they reuse it, so a page
// never mixes the modules of two builds.
func Handler(files fs.FS) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		data, err := fs.ReadFile(files, r.URL.Path)
		if err != nil {
			http.NotFound(w, r)
			return
		}
		sum := sha256.Sum256(data)
		w.Header().Set("Content-Type", cmp.Or(types[path.Ext(r.URL.Path)], "application/octet-stream"))
		w.Header().Set("Cache-Control", "no-cache")
		w.Header().Set("ETag", fmt.Sprintf(`"%x"`, sum[:16]))
		http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(data))
	})
}

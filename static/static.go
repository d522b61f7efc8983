// Package static holds the page's scripts and styles.
package static

import "embed"

// FS is served under /static/.
//
//go:embed css js favicon.svg
var FS embed.FS

// Package templates renders the pages. The scripts fill in whatever depends on
// a run.
package templates

import (
	"context"
	"strings"

	"github.com/a-h/templ"
)

// Sheets returns the paths, under static, of a view's style sheets in order.
func Sheets(view string) []string {
	return []string{"css/shared.css", "css/" + view + ".css"}
}

// pathOf returns a view's path from moatviz's root. A page must make it relative
// before using it as a URL, since moatviz may be served under any path.
func pathOf(view string) string {
	if view == "run" {
		return "/"
	}
	return "/" + view
}

type versionKey struct{}

// WithVersion makes a page that is rendered with the returned context ask for its files
// under that version, so that browsers can keep them, each with all that it imports.
func WithVersion(ctx context.Context, version string) context.Context {
	return context.WithValue(ctx, versionKey{}, version)
}

// staticURL returns the URL of a file, given its path under static.
func staticURL(ctx context.Context, path string) string {
	version, ok := ctx.Value(versionKey{}).(string)
	switch {
	case !ok:
		return "static/" + path
	case strings.HasPrefix(path, "js/pages/") || strings.HasPrefix(path, "css/"):
		return "static/" + path + "?bundle&v=" + version
	}
	return "static/" + path + "?v=" + version
}

type inlineKey struct{}

// Inline makes a page that is rendered with the returned context stand alone:
// head takes the place of its links to styles and scripts, and what needs a
// server is hidden.
func Inline(ctx context.Context, head templ.Component) context.Context {
	return context.WithValue(ctx, inlineKey{}, head)
}

func inlined(ctx context.Context) templ.Component {
	head, _ := ctx.Value(inlineKey{}).(templ.Component)
	return head
}

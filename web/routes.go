package web

import (
	"io"
	"net/http"

	"github.com/a-h/templ"

	"moatviz/examples"
	"moatviz/templates"
	"moatviz/web/internal/assets"
)

func routes(opts Options, sockets http.Handler) http.Handler {
	mux := http.NewServeMux()
	for pattern, handler := range map[string]http.Handler{
		"GET /{$}":      page(templates.Run(opts.Instance)),
		"GET /compare":  page(templates.Compare(opts.Instance)),
		"GET /proof":    page(templates.Proof(opts.Instance)),
		"GET /lambda":   page(templates.Lambda(opts.Instance)),
		"GET /edit":     page(templates.Edit(opts.Instance)),
		"GET /lessons/": http.StripPrefix("/lessons/", assets.Handler(examples.Lessons())),
		"GET /static/":  http.StripPrefix("/static/", assets.Handler(assets.Static)),
		"GET /healthz":  http.HandlerFunc(healthz),
		"GET /ws":       sockets,
	} {
		mux.Handle(pattern, handler)
	}
	return mux
}

// page forbids reuse, since the next server at this address may show another file.
func page(content templ.Component) http.Handler {
	render := templ.Handler(content)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		render.ServeHTTP(w, r)
	})
}

func healthz(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	_, _ = io.WriteString(w, "ok\n")
}

// Package guard keeps other sites from using the server through a browser.
package guard

import (
	"net"
	"net/http"
	"net/url"
	"strings"
)

const policy = "default-src 'self'; img-src 'self' data:; object-src 'none'; " +
	"base-uri 'none'; form-action 'self'; frame-ancestors "

// Wrap adds the security headers to every response. If the server listens on
// loopback, it also refuses a Host that is not a loopback name: a site that
// points its own name at 127.0.0.1 would otherwise pass the Origin check.
func Wrap(next http.Handler, listening net.Addr) http.Handler {
	tcp, ok := listening.(*net.TCPAddr)
	localOnly := ok && tcp.IP.IsLoopback()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		framers := "'self'"
		if r.URL.Query().Has("embed") {
			framers = "*"
		}
		w.Header().Set("Content-Security-Policy", policy+framers)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "no-referrer")
		if localOnly && !IsLoopback(r.Host) {
			http.Error(w, "this server answers only to localhost and loopback addresses", http.StatusForbidden)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// IsLoopback reports whether a host names this machine. It ignores the port, which a tunnel may change.
func IsLoopback(host string) bool {
	name := strings.TrimSuffix(strings.ToLower((&url.URL{Host: host}).Hostname()), ".")
	return name == "localhost" || strings.HasSuffix(name, ".localhost") || net.ParseIP(name).IsLoopback()
}

// Package web serves the visualizer: its page, its assets, and the websocket
// that carries runs. docs/protocol.md describes the routes and messages.
//
// Layouts run in copies of the current executable. Importing this package is all
// that a program or a test needs to do for that.
package web

import (
	"context"
	"net"
	"net/http"
	"time"

	"moatviz/engine/instance"
	"moatviz/examples"
	"moatviz/web/internal/guard"
	"moatviz/web/internal/socket"
)

// Browsers open connections ahead of need, and Shutdown would wait for those.
const shutdownGrace = time.Second

// Options adjust [Serve]. The zero value serves the stock examples.
type Options struct {
	// Instance is the file to show, or nil. It must not change while it is served.
	Instance *instance.Instance
}

// Serve answers requests on ln until ctx ends, and then returns nil; it returns
// an error only if ln fails. Either way it has closed ln, sent each websocket a
// close frame, and ended all the work and workers that it started.
func Serve(ctx context.Context, ln net.Listener, opts Options) error {
	sockets := socket.NewServer(opts.Instance, examples.Load)
	sockets.Listening = ln.Addr()
	server := &http.Server{
		Handler:           guard.Wrap(routes(opts, sockets), ln.Addr()),
		ReadHeaderTimeout: 10 * time.Second,
		WriteTimeout:      time.Minute,
		IdleTimeout:       2 * time.Minute,
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	stopped := make(chan struct{})
	context.AfterFunc(ctx, func() {
		defer close(stopped)
		sockets.Close()
		grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
		defer cancel()
		if server.Shutdown(grace) != nil {
			_ = server.Close()
		}
	})
	err := server.Serve(ln)
	if ctx.Err() != nil {
		err = nil
	}
	stop()
	<-stopped
	return err
}

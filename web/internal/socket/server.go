// Package socket speaks the websocket protocol that docs/protocol.md describes.
package socket

import (
	"context"
	"fmt"
	"net"
	"net/http"
	"runtime"
	"sync"
	"time"

	"github.com/gorilla/websocket"

	"moatviz/engine/instance"
	"moatviz/web/internal/graphviz"
	"moatviz/web/internal/layout"
	"moatviz/web/internal/room"
)

// A Server is the handler of the websocket route.
type Server struct {
	// Listening is where the server can be reached, for the links to its rooms.
	Listening net.Addr

	rooms    *room.Hub
	capacity *capacity
	// file is nil unless one is served.
	file       *instance.Instance
	fileLayout *layout.Cache
	pool       *graphviz.Pool

	// Tests replace these two.
	load         func(name string) (*instance.Instance, error)
	pingInterval time.Duration

	// mu orders a new connection against Close, which ends ctx.
	mu    sync.Mutex
	ctx   context.Context
	stop  context.CancelFunc
	conns sync.WaitGroup
}

// NewServer returns a server of the examples that load finds, and of file if
// that is not nil.
func NewServer(file *instance.Instance, load func(name string) (*instance.Instance, error)) *Server {
	// At least two workers, so that one long layout does not hold up all diagrams.
	pool := graphviz.NewPool(min(max(runtime.GOMAXPROCS(0), 2), 4))
	s := &Server{capacity: newCapacity(), rooms: room.NewHub(room.Lifetime), file: file, fileLayout: layout.NewCache(pool, file), pool: pool, load: load, pingInterval: pingInterval}
	s.ctx, s.stop = context.WithCancel(context.Background())
	return s
}

// ServeHTTP serves one websocket until either side closes it.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if !s.admit() {
		http.Error(w, "the server is shutting down", http.StatusServiceUnavailable)
		return
	}
	defer s.conns.Done()
	if !s.capacity.connections.TryAcquire(1) {
		http.Error(w, fmt.Sprintf("the server has %d connections already", maxConnections), http.StatusServiceUnavailable)
		return
	}
	defer s.capacity.connections.Release(1)
	// By default an upgrader refuses an Origin that differs from Host.
	upgrader := websocket.Upgrader{HandshakeTimeout: closeTimeout}
	ws, err := upgrader.Upgrade(w, r, nil)
	if err != nil {
		return // Upgrade has sent the refusal.
	}
	newConn(s, ws, originOf(r)).serve(s.ctx)
}

func (s *Server) admit() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.ctx.Err() != nil {
		return false
	}
	s.conns.Add(1)
	return true
}

// Close sends each client a close frame, cancels all work, and returns when
// every goroutine and worker has ended.
func (s *Server) Close() {
	s.mu.Lock()
	s.stop()
	s.mu.Unlock()
	s.conns.Wait()
	s.rooms.Close()
}

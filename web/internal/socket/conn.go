package socket

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/url"
	"runtime/debug"
	"sync"
	"time"

	"github.com/gorilla/websocket"
)

// A conn reads requests in order and answers them concurrently.
type conn struct {
	server *Server
	ws     *websocket.Conn
	origin *url.URL
	runs   runTable
	// seat belongs to the goroutine that reads.
	seat seat
	// inFlight holds a token for each request whose reply has not begun.
	inFlight chan struct{}
	writing  sync.Mutex
	tasks    sync.WaitGroup
}

func newConn(s *Server, ws *websocket.Conn, origin *url.URL) *conn {
	return &conn{server: s, ws: ws, origin: origin, inFlight: make(chan struct{}, maxInFlight)}
}

// serve returns when the client has left or shutdown has ended, and nothing that
// the connection started still runs.
func (c *conn) serve(shutdown context.Context) {
	// The work outlasts shutdown until the close frame is out, so that the client
	// sees a server that went away and not requests that failed.
	ctx, leave := context.WithCancel(context.WithoutCancel(shutdown))
	defer func() {
		_ = c.ws.Close()
		leave()
		c.tasks.Wait()
	}()
	c.tasks.Go(func() { c.watch(ctx, shutdown) })

	c.ws.SetReadLimit(maxMessageBytes)
	alive := func(string) error { return c.ws.SetReadDeadline(time.Now().Add(silentPings * c.server.pingInterval)) }
	c.ws.SetPongHandler(alive)
	if alive("") != nil {
		return
	}
	c.send(encode(hello{Type: "hello", Protocol: protocolVersion, MaxRequestBytes: maxMessageBytes}), func() {})
	for {
		kind, data, err := c.ws.ReadMessage()
		if err != nil {
			return
		}
		c.receive(ctx, kind, data)
	}
}

// watch pings the client until ctx ends, or says goodbye if shutdown ends first.
func (c *conn) watch(ctx, shutdown context.Context) {
	pings := time.NewTicker(c.server.pingInterval)
	defer pings.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-pings.C:
			// A ping can wait behind a long reply, and must not hold up the goodbye.
			// One that cannot go out is not answered, and the read deadline acts.
			c.tasks.Go(func() { _ = c.ws.WriteControl(websocket.PingMessage, nil, time.Now().Add(writeTimeout)) })
		case <-shutdown.Done():
			frame := websocket.FormatCloseMessage(websocket.CloseGoingAway, "the server is shutting down")
			_ = c.ws.WriteControl(websocket.CloseMessage, frame, time.Now().Add(closeTimeout))
			// Closing before the client's echo could reset the connection and lose the frame.
			select {
			case <-ctx.Done():
			case <-time.After(closeTimeout):
				_ = c.ws.Close()
			}
			return
		}
	}
}

// receive sees to it that a message gets exactly one reply. It refuses a request
// past the limit and does not wait, since reading is what notices a client leave.
func (c *conn) receive(ctx context.Context, kind int, data []byte) {
	refuse := func(id *int64, err error) { c.send(encode(newFailure(id, err)), func() {}) }
	if kind != websocket.TextMessage {
		refuse(nil, errors.New("a request must be a text message"))
		return
	}
	req, err := parseRequest(data)
	if err != nil {
		refuse(req.ID, err)
		return
	}
	pending, size := c.server.capacity.pendingBytes, int64(len(data))
	if !pending.TryAcquire(size) {
		refuse(req.ID, errors.New("the server is busy with too many large requests; try again in a moment"))
		return
	}
	select {
	case c.inFlight <- struct{}{}:
	default:
		pending.Release(size)
		refuse(req.ID, fmt.Errorf("%d requests are already waiting for their replies", maxInFlight))
		return
	}
	work := c.dispatch(ctx, req)
	c.tasks.Go(func() {
		reply := answer(req.ID, work)
		pending.Release(size)
		c.send(reply, func() { <-c.inFlight })
	})
}

// answer does the work and encodes its reply, its error or its panic.
func answer(id *int64, work task) (data []byte) {
	defer func() {
		if p := recover(); p != nil {
			slog.Error("a request panicked", "panic", p, "stack", string(debug.Stack()))
			data = encode(newFailure(id, fmt.Errorf("internal error: %v", p)))
		}
	}()
	reply, err := work()
	if err != nil {
		reply = newFailure(id, err)
	}
	return encode(reply)
}

// encode panics on a value that JSON cannot hold, which only a bug can produce.
func encode(message any) []byte {
	data, err := json.Marshal(message)
	if err != nil {
		panic(err)
	}
	return data
}

// send writes one message, calling begin when its turn has come. A client that
// does not take the message in time is dropped.
func (c *conn) send(data []byte, begin func()) {
	c.writing.Lock()
	defer c.writing.Unlock()
	begin()
	_ = c.ws.SetWriteDeadline(time.Now().Add(writeTimeout))
	if err := c.ws.WriteMessage(websocket.TextMessage, data); err != nil && !errors.Is(err, websocket.ErrCloseSent) {
		_ = c.ws.Close()
	}
}

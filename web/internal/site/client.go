package site

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"

	"github.com/gorilla/websocket"
)

// get returns what the server answers for a path.
func (b *builder) get(ctx context.Context, path string) ([]byte, error) {
	response := httptest.NewRecorder()
	b.server.ServeHTTP(response, httptest.NewRequestWithContext(ctx, http.MethodGet, path, nil))
	if response.Code != http.StatusOK {
		return nil, fmt.Errorf("%s answers %d: %s", path, response.Code, response.Body)
	}
	return response.Body.Bytes(), nil
}

// A client is one websocket to the server. It goes through memory, and opens no port.
type client struct{ conn *websocket.Conn }

// connect returns a client that lasts until ctx ends.
func (b *builder) connect(ctx context.Context) (*client, error) {
	near, far := net.Pipe()
	context.AfterFunc(ctx, func() { _ = near.Close() })
	go func() { _ = http.Serve(&oneConnection{far, far.LocalAddr()}, b.server) }()
	dialer := websocket.Dialer{NetDial: func(string, string) (net.Conn, error) { return near, nil }}
	conn, _, err := dialer.DialContext(ctx, "ws://localhost/ws", nil) //nolint:bodyclose // the dialer closes it
	if err != nil {
		return nil, err
	}
	_, _, err = conn.ReadMessage() // the greeting
	return &client{conn}, err
}

// oneConnection is a listener that accepts once.
type oneConnection struct {
	conn net.Conn
	addr net.Addr
}

func (l *oneConnection) Accept() (net.Conn, error) {
	conn := l.conn
	if l.conn = nil; conn == nil {
		return nil, net.ErrClosed
	}
	return conn, nil
}

func (l *oneConnection) Close() error   { return nil }
func (l *oneConnection) Addr() net.Addr { return l.addr }

type request = map[string]any

// A refusal is the server's error reply. It has a remedy if a change to the graph would make an algorithm take it.
type refusal struct {
	Message   string `json:"message"`
	Algorithm string `json:"algorithm,omitempty"`
	Remedy    string `json:"remedy,omitempty"`
}

func (r *refusal) Error() string { return r.Message }

// ask returns the reply to a request, and also decodes it into each of parts.
func (c *client) ask(req request, parts ...any) (json.RawMessage, error) {
	req["id"] = 1
	if err := c.conn.WriteJSON(req); err != nil {
		return nil, err
	}
	_, reply, err := c.conn.ReadMessage()
	if err != nil {
		return nil, err
	}
	var envelope struct {
		Type string
		refusal
	}
	for _, part := range append(parts, &envelope) {
		if err := json.Unmarshal(reply, part); err != nil {
			return nil, err
		}
	}
	if envelope.Type == "error" {
		return nil, &envelope.refusal
	}
	return reply, nil
}

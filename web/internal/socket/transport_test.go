package socket

import (
	"bytes"
	"compress/flate"
	"context"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/gorilla/websocket"
)

// A slowLink is the client's end of a connection of 1 Mbit/s, which stalls for good
// after so many bytes have been read.
type slowLink struct {
	net.Conn
	bytesLeft int
}

const timePerByte = 8 * time.Microsecond

func (l *slowLink) Read(p []byte) (int, error) {
	if l.bytesLeft <= 0 {
		time.Sleep(5 * time.Minute)
	}
	n, err := l.Conn.Read(p)
	l.bytesLeft -= n
	time.Sleep(time.Duration(n) * timePerByte)
	return n, err
}

func (l *slowLink) Write(p []byte) (int, error) {
	time.Sleep(time.Duration(len(p)) * timePerByte)
	return l.Conn.Write(p)
}

// A pipeListener accepts the connections that are sent to it.
type pipeListener chan net.Conn

func (l pipeListener) Accept() (net.Conn, error) {
	if conn, ok := <-l; ok {
		return conn, nil
	}
	return nil, net.ErrClosed
}
func (l pipeListener) Close() error   { close(l); return nil }
func (l pipeListener) Addr() net.Addr { return &net.TCPAddr{} }

// overASlowLink sends a graph of 10 MB and waits for it to come back. It needs a
// simulated clock, since each way takes over a minute.
func overASlowLink(t *testing.T, stallAfter int) error {
	sockets, listener := NewServer(nil, nil), make(pipeListener, 1)
	server := &http.Server{Handler: sockets}
	go func() { _ = server.Serve(listener) }()
	defer server.Close()
	defer sockets.Close()
	dialer := websocket.Dialer{NetDialContext: func(context.Context, string, string) (net.Conn, error) {
		near, far := net.Pipe()
		listener <- far
		return &slowLink{near, stallAfter}, nil
	}}
	ws, response, err := dialer.DialContext(t.Context(), "ws://localhost/ws", nil)
	if err != nil {
		t.Fatal(err)
	}
	_ = response.Body.Close()
	defer ws.Close()

	// Like a browser, this client cannot answer pings while its request is on the way.
	graph := fmt.Sprintf(`{"nodes":[{"id":"%s","x":0,"y":0}],"edges":[]}`, strings.Repeat("x", 1e7))
	request := fmt.Appendf(nil, `{"id":1,"type":"write","format":"json","source":{"instance":%q}}`, graph)
	sent := make(chan struct{})
	ws.SetPingHandler(func(string) error {
		select {
		case <-sent:
			_ = ws.WriteControl(websocket.PongMessage, nil, time.Time{})
		default:
		}
		return nil
	})
	replies := make(chan error)
	go func() {
		for {
			if _, data, err := ws.ReadMessage(); err != nil || len(data) > 1e7 {
				replies <- err
				return
			}
		}
	}()
	if err := ws.WriteMessage(websocket.TextMessage, request); err != nil {
		t.Error(err)
	}
	close(sent)
	return <-replies
}

func TestDeadlinesAreOnProgress(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		if err := overASlowLink(t, 1e9); err != nil || time.Since(start) < 2*silentPings*pingInterval {
			t.Errorf("after %v on a slow link: %v", time.Since(start), err)
		}
		if overASlowLink(t, 1e6) == nil {
			t.Error("a client that stalled for minutes was not dropped")
		}
	})
}

// A countingConn counts the bytes that arrive.
type countingConn struct {
	net.Conn
	received *int
}

func (c countingConn) Read(p []byte) (int, error) {
	n, err := c.Conn.Read(p)
	*c.received += n
	return n, err
}

func TestLongMessagesAreCompressed(t *testing.T) {
	f := newFixture(t, nil)
	fetch := func(query string, extension bool) (text []byte, received int) {
		dialer := websocket.Dialer{EnableCompression: extension, NetDialContext: func(ctx context.Context, network, addr string) (net.Conn, error) {
			conn, err := new(net.Dialer).DialContext(ctx, network, addr)
			return countingConn{conn, &received}, err
		}}
		c := connect(t, &dialer, f.url+query)
		c.open("a", `"family":"grid","n":2000`)
		kind, text, err := c.ws.ReadMessage()
		if kind == websocket.BinaryMessage {
			text, err = io.ReadAll(flate.NewReader(bytes.NewReader(text)))
		}
		if err != nil || (kind == websocket.BinaryMessage) != (query != "") {
			t.Fatalf("%q gives a message of kind %d and %v", query, kind, err)
		}
		return text, received
	}
	want, plain := fetch("", false)
	for query, extension := range map[string]bool{"?deflate": false, "?deflate=1": true, "": true} {
		if got, received := fetch(query, extension); !bytes.Equal(got, want) || received > plain/3 {
			t.Errorf("%q: %d bytes in place of %d, which give %.60s", query, received, plain, got)
		}
	}
}

func TestTheLimitOnARequestHoldsAfterInflating(t *testing.T) {
	c := connect(t, &websocket.Dialer{EnableCompression: true}, newFixture(t, nil).url)
	_ = c.ws.WriteMessage(websocket.TextMessage, make([]byte, maxMessageBytes+1))
	if _, _, err := c.ws.ReadMessage(); !websocket.IsCloseError(err, websocket.CloseMessageTooBig) {
		t.Errorf("got %v, want close code 1009", err)
	}
}

package browsertest

import (
	"bytes"
	"compress/flate"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"regexp"
	"strings"
	"sync"
	"time"

	"github.com/gorilla/websocket"
	"golang.org/x/sync/errgroup"
)

// A class is one replay of a lecture, with what has been measured so far.
type class struct {
	server string
	// movesSent has the time at which each of the lecturer's moves was sent.
	movesSent sync.Map

	mu    sync.Mutex
	waits map[string][]time.Duration
}

func (c *class) measure(kind string, since time.Time) {
	wait := time.Since(since)
	c.mu.Lock()
	defer c.mu.Unlock()
	c.waits[kind] = append(c.waits[kind], wait)
}

// A visitor stands in for one browser, with connections of its own.
type visitor struct {
	*class
	// label goes before the kinds of request in the measurements.
	label string
	files *http.Transport
	ws    *websocket.Conn
	// move is the latest that has been seen, or -1 on a new connection.
	move int
	// update is the latest news of the room.
	update []byte
}

func (c *class) newVisitor(label string) *visitor {
	return &visitor{class: c, label: label, files: &http.Transport{MaxConnsPerHost: 6, MaxIdleConnsPerHost: 6}}
}

func (v *visitor) leave() {
	v.files.CloseIdleConnections()
	v.hangUp()
}

func (v *visitor) hangUp() {
	if v.ws != nil {
		_ = v.ws.Close()
	}
}

func (v *visitor) take(ctx context.Context, s step) error {
	switch {
	case s.socket != "":
		return v.connect(ctx, s.socket)
	case s.requests != nil:
		return v.ask(s.requests...)
	}
	var downloads errgroup.Group
	for _, file := range s.files {
		downloads.Go(func() error { return v.download(ctx, file) })
	}
	return downloads.Wait()
}

func (v *visitor) download(ctx context.Context, file fileRequest) error {
	kind := "file"
	if isPage(file.uri) {
		kind = "page"
		v.hangUp()
	}
	defer v.measure(v.label+kind, time.Now())
	request := must(http.NewRequestWithContext(ctx, http.MethodGet, "http://"+v.server+file.uri, nil))
	request.Header.Set("Accept-Encoding", "gzip")
	request.Header.Set("If-None-Match", file.etag)
	response, err := v.files.RoundTrip(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	if response.StatusCode >= http.StatusBadRequest {
		return fmt.Errorf("%s: %s", file.uri, response.Status)
	}
	_, err = io.Copy(io.Discard, response.Body)
	return err
}

func (v *visitor) connect(ctx context.Context, uri string) error {
	defer v.measure(v.label+"connect", time.Now())
	dialer := websocket.Dialer{EnableCompression: true}
	ws, response, err := dialer.DialContext(ctx, "ws://"+v.server+uri, nil)
	if err != nil {
		return err
	}
	_ = response.Body.Close()
	context.AfterFunc(ctx, func() { _ = ws.Close() })
	// Browsers compress their requests. The cheapest way to do so leaves more time for the server.
	_ = ws.SetCompressionLevel(flate.HuffmanOnly)
	v.ws, v.move = ws, -1
	_, _, err = ws.ReadMessage()
	return err
}

// replyStart also matches a compressed reply, whose id is stored as it is.
var replyStart = regexp.MustCompile(`\{"id":(\d+),`)

// ask sends some requests together, and waits for all their replies.
func (v *visitor) ask(requests ...string) error {
	kinds, sent := map[string]string{}, time.Now()
	for _, text := range requests {
		var request struct {
			ID   json.Number
			Type string
		}
		must(0, json.Unmarshal([]byte(text), &request))
		kinds[request.ID.String()] = request.Type
		if request.Type == "steer" {
			v.movesSent.Store(moveIn([]byte(text)), time.Now())
		}
		if err := v.ws.WriteMessage(websocket.TextMessage, []byte(text)); err != nil {
			return err
		}
	}
	for len(kinds) > 0 {
		message, err := v.read()
		if err != nil {
			return err
		}
		start := message[:min(len(message), 40)]
		// A page may close a run without waiting for the phase that it has asked for.
		if bytes.Contains(start, []byte(`"type":"error"`)) && !bytes.Contains(message, []byte("was closed")) {
			return fmt.Errorf("%.200s got %s", strings.Join(requests, " "), message)
		}
		if match := replyStart.FindSubmatch(start); match != nil {
			v.measure(v.label+kinds[string(match[1])], sent)
			delete(kinds, string(match[1]))
		}
	}
	return nil
}

// read returns the next message, and times it if it is a move of the lecturer's.
func (v *visitor) read() ([]byte, error) {
	_, message, err := v.ws.ReadMessage()
	if !bytes.HasPrefix(message, []byte(`{"type":"room"`)) {
		return message, err
	}
	v.update = message
	move := moveIn(message)
	// The first news after joining is of a move that was made earlier.
	if sent, ok := v.movesSent.Load(move); ok && v.move >= 0 && move > v.move {
		v.measure(v.label+"move", sent.(time.Time))
	}
	v.move = move
	return message, nil
}

// follow does what the recorded student did, each step when its move has come.
func (v *visitor) follow(ctx context.Context, steps []step, name string) error {
	seen := 0
	for _, s := range steps {
		for max(seen, v.move) < s.move {
			if _, err := v.read(); err != nil {
				return err
			}
		}
		seen = max(seen, v.move)
		if err := v.take(ctx, s.with(voterName, `"voter":"`+name+`"`)); err != nil {
			return err
		}
	}
	return nil
}

// lead does what the recorded lecturer did, at the pace that the page keeps for a room of that size.
func (v *visitor) lead(ctx context.Context, steps []step, secret string, students int) error {
	for _, s := range steps {
		if err := v.take(ctx, s.with(noSecret, `"secret":"`+secret+`"`)); err != nil {
			return err
		}
		switch {
		case s.files == nil && s.socket == "" && s.requests == nil:
			time.Sleep(2 * time.Second)
		case s.requests != nil && strings.Contains(s.requests[0], `"type":"steer"`):
			time.Sleep(time.Duration(max(40, students/10)) * time.Millisecond)
		}
	}
	return nil
}

package browsertest

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

// A spy is a proxy that sees all the traffic between a page and its server.
type spy struct {
	// request sees each HTTP request, including the one that opens a websocket.
	request func(*http.Request)
	// fromPage returns the message to pass on, or a code with which to close the websocket.
	fromPage   func(message []byte) (passed []byte, closeCode int)
	fromServer func(message []byte)
}

// before starts the proxy in front of a server, and returns its address.
func (s spy) before(t testing.TB, server string) string {
	files := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: server})
	proxy := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if s.request != nil {
			s.request(r)
		}
		if websocket.IsWebSocketUpgrade(r) {
			s.relay(w, r, server)
		} else {
			files.ServeHTTP(w, r)
		}
	}))
	t.Cleanup(proxy.Close)
	return proxy.Listener.Addr().String()
}

func (s spy) relay(w http.ResponseWriter, r *http.Request, server string) {
	far, response, err := websocket.DefaultDialer.DialContext(r.Context(), "ws://"+server+r.RequestURI, nil)
	if err != nil {
		return
	}
	_ = response.Body.Close()
	defer far.Close()
	near, err := new(websocket.Upgrader).Upgrade(w, r, nil)
	if err != nil {
		return
	}
	defer near.Close()
	go func() {
		for {
			kind, message, err := far.ReadMessage()
			if err == nil && s.fromServer != nil {
				s.fromServer(message)
			}
			if err != nil || near.WriteMessage(kind, message) != nil {
				return
			}
		}
	}()
	for {
		kind, message, err := near.ReadMessage()
		if err != nil {
			return
		}
		message, closeCode := s.fromPage(message)
		if closeCode != 0 {
			_ = near.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(closeCode, ""), time.Time{})
			return
		}
		_ = far.WriteMessage(kind, message)
	}
}

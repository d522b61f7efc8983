package cli_test

import (
	"bufio"
	"context"
	"io"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"moatviz/cli"
)

type server struct {
	url    string
	cancel func()
	done   <-chan outcome
}

func (s server) stop() outcome {
	s.cancel()
	return <-s.done
}

// startServer returns once the server has printed its URL.
func startServer(t *testing.T, line string) server {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	r, w := io.Pipe()
	done := make(chan outcome, 1)
	go func() {
		defer w.Close()
		var stderr strings.Builder
		code := cli.Run(ctx, strings.Fields(line+" --addr 127.0.0.1:0"), strings.NewReader(""), w, &stderr)
		done <- outcome{code: code, stderr: stderr.String()}
	}()
	first, _ := bufio.NewReader(r).ReadString('\n')
	s := server{regexp.MustCompile(`http://127\.0\.0\.1:[1-9]\d*/`).FindString(first), cancel, done}
	if s.url == "" {
		t.Fatalf("no URL in %q: %s", first, s.stop())
	}
	return s
}

func get(t *testing.T, url string) string {
	t.Helper()
	resp, err := http.Get(url)
	if err != nil {
		t.Fatal(err)
	}
	defer resp.Body.Close()
	body, err := io.ReadAll(resp.Body)
	if err != nil || resp.StatusCode != http.StatusOK {
		t.Fatalf("%s: %s, %v", url, resp.Status, err)
	}
	return string(body)
}

func TestServeAnswersAtItsURLAndStopsCleanly(t *testing.T) {
	for _, line := range []string{"", "serve", "nested-moats", "serve testdata/rootless.json --root 1"} {
		s := startServer(t, line)
		get(t, s.url+"healthz")
		if got := s.stop(); got != (outcome{}) {
			t.Errorf("%q ends with\n%s", line, got)
		}
	}
}

func TestServeShowsItsFile(t *testing.T) {
	s := startServer(t, "testdata/names.json")
	defer s.stop()
	if page := get(t, s.url); !strings.Contains(page, "two\nlines") {
		t.Errorf("the page lacks the instance's name:\n%s", page)
	}
}

func TestServeExplainsABusyPort(t *testing.T) {
	ln, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer ln.Close()
	want := outcome{code: 1, stderr: "moatviz: " + ln.Addr().String() +
		" is in use, perhaps by another moatviz; stop that, or take a free port with --addr 127.0.0.1:0\n"}
	if got := run(t, "", "serve --addr "+ln.Addr().String()); got != want {
		t.Errorf("got\n%s", got)
	}
}

//go:build unix

package cli_test

import (
	"os"
	"syscall"
	"testing"
)

// A signal that the server did not catch would end the test binary.
func TestServeStopsOnASignal(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		s := startServer(t, "serve")
		if err := syscall.Kill(os.Getpid(), signal); err != nil {
			t.Fatal(err)
		}
		if got := <-s.done; got != (outcome{}) {
			t.Errorf("%v ends with\n%s", signal, got)
		}
	}
}

// Package progress shows on a terminal how far a long task has come.
package progress

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"github.com/mattn/go-isatty"
)

// Work that ends within one tick shows no progress.
const progressTick = 400 * time.Millisecond

// Start shows the progress of a task until erase is called. If w is not a terminal,
// nothing is shown and report is nil.
func Start(w io.Writer, task string) (report func(done, total int), erase func()) {
	if f, ok := w.(*os.File); !ok || !isatty.IsTerminal(f.Fd()) && !isatty.IsCygwinTerminal(f.Fd()) {
		return nil, func() {}
	}
	return showProgress(w, task, time.Tick(progressTick))
}

// showProgress rewrites one line at each tick, until erase blanks it.
func showProgress(w io.Writer, task string, ticks <-chan time.Time) (report func(done, total int), erase func()) {
	var percent atomic.Int64
	start, quit, gone := time.Now(), make(chan struct{}), make(chan struct{})
	go func() {
		defer close(gone)
		for width := 0; ; {
			select {
			case now := <-ticks:
				width, _ = fmt.Fprintf(w, "\r%s: %d%% after %d s", task, percent.Load(), now.Sub(start)/time.Second)
			case <-quit:
				if width > 0 {
					// The terminal may have added ^C.
					fmt.Fprintf(w, "\r%s\r", strings.Repeat(" ", width+len("^C")))
				}
				return
			}
		}
	}()
	return func(done, total int) { percent.Store(100 * int64(done) / int64(total)) }, func() {
		close(quit)
		<-gone
	}
}

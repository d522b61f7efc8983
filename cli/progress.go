package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"strings"
	"sync/atomic"
	"time"

	"github.com/mattn/go-isatty"
	"github.com/spf13/cobra"

	"moatviz/engine"
)

// Work that ends within one tick shows no progress.
const progressTick = 400 * time.Millisecond

// attend runs work on the instance with the options that the flags give. It shows
// the progress on a terminal, and turns Ctrl+C into an error.
func (in input) attend(cmd *cobra.Command, task string, work func(context.Context, engine.Options) error) error {
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop) // a second signal ends the process at once

	// A command without these flags gets their zero values.
	effort, _ := cmd.Flags().GetUint("effort")
	polish, _ := cmd.Flags().GetBool("polish")
	opts := engine.Options{Effort: int(min(effort, math.MaxInt32)), Polish: polish}
	if f, ok := cmd.ErrOrStderr().(*os.File); ok && (isatty.IsTerminal(f.Fd()) || isatty.IsCygwinTerminal(f.Fd())) {
		ticker := time.NewTicker(progressTick)
		defer ticker.Stop()
		var erase func()
		opts.Progress, erase = showProgress(f, task, ticker.C)
		defer erase()
	}
	switch err := work(ctx, opts); {
	case errors.Is(err, context.Canceled):
		return errors.New("interrupted")
	case err != nil:
		return fmt.Errorf("%s: %w", in.file, err)
	}
	return nil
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

// run solves the instance by one algorithm.
func (in input) run(cmd *cobra.Command, algorithm engine.Algorithm) (run *engine.Run, err error) {
	err = in.attend(cmd, "Running "+string(algorithm), func(ctx context.Context, opts engine.Options) (err error) {
		opts.Algorithm = algorithm
		run, err = engine.Solve(ctx, in.Instance, opts)
		return err
	})
	return run, err
}

// Package graphviz lays graphs out in worker processes.
//
// go-graphviz crashes under concurrent use, ignores contexts, leaks, and freezes
// other goroutines. So each job gets a fresh copy of this executable, which also
// makes the layouts repeatable.
package graphviz

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"time"
)

// An Engine is one of Graphviz's layout programs.
type Engine string

// The engines in use.
const (
	Dot   Engine = "dot"
	Neato Engine = "neato"
	SFDP  Engine = "sfdp"
)

// A Graph is DOT text whose nodes are named 0 to Nodes−1. It must hold no text
// of a user's.
type Graph struct {
	Engine Engine
	DOT    string
	Nodes  int
}

// ErrDeadline says that a worker was killed for taking too long.
var ErrDeadline = errors.New("the Graphviz worker ran out of time")

// A Pool limits how many workers run at once. It is safe for concurrent use.
type Pool struct {
	slots chan struct{}
	// started lets tests get hold of a worker.
	started func(*os.Process)
}

// NewPool returns a pool that runs at most that many workers.
func NewPool(workers int) *Pool {
	return &Pool{slots: make(chan struct{}, workers), started: func(*os.Process) {}}
}

// Layout draws all the graphs in one worker. The deadline counts from when the
// worker gets its turn. However Layout returns, the worker is gone by then.
func (p *Pool) Layout(ctx context.Context, deadline time.Duration, graphs ...Graph) ([]Drawing, error) {
	if len(graphs) == 0 {
		return nil, nil
	}
	var plain []string
	err := p.run(ctx, deadline, graphs, &plain)
	if err != nil {
		return nil, err
	}
	if len(plain) != len(graphs) {
		return nil, fmt.Errorf("the Graphviz worker drew %d of %d graphs", len(plain), len(graphs))
	}
	drawings := make([]Drawing, len(graphs))
	for i, g := range graphs {
		if drawings[i], err = parsePlain(plain[i], g.Nodes); err != nil {
			return nil, fmt.Errorf("reading Graphviz's output: %w", err)
		}
	}
	return drawings, nil
}

// run waits for a turn and decodes a worker's answer.
func (p *Pool) run(ctx context.Context, deadline time.Duration, graphs []Graph, answer any) error {
	select {
	case p.slots <- struct{}{}:
		defer func() { <-p.slots }()
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	ctx, cancel := context.WithTimeoutCause(ctx, deadline, ErrDeadline)
	defer cancel()
	err := p.exchange(ctx, graphs, answer)
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return context.Cause(ctx)
	}
	return fmt.Errorf("the Graphviz worker failed: %w", err)
}

func (p *Pool) exchange(ctx context.Context, graphs []Graph, answer any) error {
	cmd, err := workerCommand(ctx)
	if err != nil {
		return err
	}
	var stdout, stderr bytes.Buffer
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	// The pipe stays open until Wait: its closing tells the worker to exit.
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	p.started(cmd.Process)
	// A write fails only if the worker is dead, and Wait tells why.
	_ = json.NewEncoder(stdin).Encode(graphs)
	if err := cmd.Wait(); err != nil {
		if cause, _, _ := strings.Cut(strings.TrimSpace(stderr.String()), "\n"); cause != "" {
			return errors.New(cause)
		}
		return err
	}
	return json.Unmarshal(stdout.Bytes(), answer)
}

func workerCommand(ctx context.Context) (*exec.Cmd, error) {
	// Linux's link still leads to this program after its file is deleted or rebuilt.
	self := "/proc/self/exe"
	if runtime.GOOS != "linux" {
		var err error
		if self, err = os.Executable(); err != nil {
			return nil, err
		}
	}
	cmd := exec.CommandContext(ctx, self)
	cmd.Args = []string{"moatviz-graphviz-worker"}
	// A binary built with -race would otherwise sleep for a second as it exits.
	cmd.Env = append(os.Environ(), workerVariable+"=1", "GORACE=atexit_sleep_ms=0")
	return cmd, nil
}

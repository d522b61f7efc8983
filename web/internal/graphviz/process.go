package graphviz

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"os/exec"
	"runtime"
	"strings"
)

// A process is a worker as its parent sees it. It does one job and exits.
type process struct {
	cmd            *exec.Cmd
	stdin          io.Writer
	stdout, stderr bytes.Buffer
	kill           context.CancelFunc
	// err is set before exited closes.
	err    error
	exited chan struct{}
}

func startProcess() (*process, error) {
	ctx, kill := context.WithCancel(context.Background())
	p := &process{kill: kill, exited: make(chan struct{})}
	if err := p.start(ctx); err != nil {
		kill()
		return nil, err
	}
	go func() {
		p.err = p.cmd.Wait()
		kill()
		close(p.exited)
	}()
	return p, nil
}

func (p *process) start(ctx context.Context) (err error) {
	if p.cmd, err = workerCommand(ctx); err != nil {
		return err
	}
	p.cmd.Stdout, p.cmd.Stderr = &p.stdout, &p.stderr
	// The pipe stays open until the worker has exited, because its closing tells the worker to exit.
	if p.stdin, err = p.cmd.StdinPipe(); err != nil {
		return err
	}
	return p.cmd.Start()
}

func (p *process) hasExited() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}

// draw returns each graph's "plain" output. It kills the worker if ctx ends.
func (p *process) draw(ctx context.Context, graphs []Graph) (plain []string, err error) {
	defer context.AfterFunc(ctx, p.kill)()
	// A write fails only if the worker is dead, and its exit tells why.
	_ = json.NewEncoder(p.stdin).Encode(graphs)
	<-p.exited
	if p.err == nil {
		err = json.Unmarshal(p.stdout.Bytes(), &plain)
		return plain, err
	}
	if cause, _, _ := strings.Cut(strings.TrimSpace(p.stderr.String()), "\n"); cause != "" {
		return nil, errors.New(cause)
	}
	return nil, p.err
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

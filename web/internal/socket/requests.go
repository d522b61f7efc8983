package socket

import (
	"context"
	"fmt"

	"moatviz/web/internal/diagram"
	"moatviz/web/internal/wire"
)

// A task is the slow part of a request, and returns its reply.
type task func() (reply any, err error)

func failed(err error) task { return func() (any, error) { return nil, err } }

// dispatch settles at once which run a request means, so that names take effect
// in the order of the requests, whatever the order of the replies.
func (c *conn) dispatch(ctx context.Context, req request) task {
	on := func(r *run, err error, handle func(*run, request) (any, error)) task {
		if err != nil {
			return failed(err)
		}
		return func() (any, error) { return handle(r, req) }
	}
	switch req.Type {
	case "open":
		r, err := c.runs.start(ctx, req.Run)
		return on(r, err, c.open)
	case "phase":
		r, err := c.runs.find(req.Run)
		return on(r, err, c.phase)
	case "diagrams":
		r, err := c.runs.find(req.Run)
		return on(r, err, c.diagrams)
	case "proof":
		r, err := c.runs.find(req.Run)
		return on(r, err, c.prove)
	case "results":
		if req.Run == "" {
			return func() (any, error) { return c.resultsOfSource(ctx, req) }
		}
		r, err := c.runs.find(req.Run)
		return on(r, err, c.resultsOfRun)
	case "host", "join", "leave", "steer", "end", "vote":
		return c.inRoom(ctx, req)
	case "read":
		return func() (any, error) { return c.read(ctx, req) }
	case "write":
		return func() (any, error) { return c.write(ctx, req) }
	case "sweep":
		return func() (any, error) { return c.sweep(ctx, req) }
	case "partial":
		return func() (any, error) { return c.partial(ctx, req) }
	case "table":
		return func() (any, error) { return c.table(ctx, req) }
	case "export":
		return func() (any, error) { return c.export(ctx, req) }
	case "close":
		return c.close(req)
	default:
		return failed(fmt.Errorf("unknown request type %q", req.Type))
	}
}

func (c *conn) phase(r *run, req request) (any, error) {
	events, err := r.phase(req.Phase)
	if err != nil {
		return nil, err
	}
	return phaseReply{envelope{"phase", req.ID}, req.Phase, wire.Events(events)}, nil
}

func (c *conn) diagrams(r *run, req request) (any, error) {
	events, err := r.phase(req.Phase)
	if err != nil {
		return nil, err
	}
	set, err := diagram.Draw(r.ctx, c.server.pool, events)
	if err != nil {
		return nil, err
	}
	return diagramsReply{envelope{"diagrams", req.ID}, req.Phase, set}, nil
}

// close accepts a name that is not open, since a client that pipelines cannot
// know whether its open has failed.
func (c *conn) close(req request) task {
	if err := checkName(req.Run); err != nil {
		return failed(err)
	}
	if r, err := c.runs.find(req.Run); err == nil {
		c.runs.drop(r, fmt.Errorf("the run %q was closed", r.name))
	}
	return func() (any, error) { return envelope{"closed", req.ID}, nil }
}

package socket

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"

	"moatviz/web/internal/diagram"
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
		return on(r, err, prove)
	case "results":
		if req.Run == "" {
			return func() (any, error) { return c.resultsOfSource(ctx, req) }
		}
		r, err := c.runs.find(req.Run)
		return on(r, err, resultsOfRun)
	case "host", "join", "leave", "steer", "end", "vote":
		return c.inRoom(ctx, req)
	case "read":
		return func() (any, error) { return c.read(ctx, req) }
	case "write":
		return func() (any, error) { return c.write(req) }
	case "close":
		return c.close(req)
	default:
		return failed(fmt.Errorf("unknown request type %q", req.Type))
	}
}

func (c *conn) open(r *run, req request) (_ any, err error) {
	// Also after a panic, the requests that wait for the run must hear of it.
	defer func() {
		switch {
		case r.solved != nil:
			close(r.ready)
		case err != nil:
			c.runs.drop(r, fmt.Errorf("the run %q did not open: %w", r.name, err))
		default:
			c.runs.drop(r, fmt.Errorf("the run %q did not open", r.name))
		}
	}()
	in, err := c.server.instance(req.Source)
	if err != nil {
		return nil, err
	}
	solved, err := solve(r.ctx, in, req.Algorithm)
	if err != nil {
		return nil, err
	}
	placed, err := c.server.place(r.ctx, in)
	if err != nil {
		return nil, err
	}
	header := solved.Header()
	// The header has the algorithm and all of the instance that a run depends on.
	digest := sha256.Sum256(encode(header))
	reply := openedReply{
		envelope:    envelope{"opened", req.ID},
		Description: in.Description,
		Warnings:    append(append([]string{}, solved.Warnings()...), placed.Warnings...),
		Digest:      hex.EncodeToString(digest[:16]),
		Header:      event{header},
		Outline:     []event{},
		Result:      event{solved.Final()},
		Positions:   placed.Positions(header),
	}
	for _, end := range solved.Outline() {
		reply.Outline = append(reply.Outline, event{&end})
	}
	r.instance, r.solved = in, solved
	return reply, nil
}

func (c *conn) phase(r *run, req request) (any, error) {
	events, err := r.phase(req.Phase)
	if err != nil {
		return nil, err
	}
	reply := phaseReply{envelope: envelope{"phase", req.ID}, Phase: req.Phase}
	for _, e := range events {
		reply.Events = append(reply.Events, event{e})
	}
	return reply, nil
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

package socket

import (
	"context"
	"errors"

	"moatviz/engine"
	"moatviz/engine/instance"
	"moatviz/engine/proof"
	"moatviz/engine/timeline"
	"moatviz/web/internal/wire"
)

type resultsReply struct {
	envelope
	Results map[engine.Algorithm]wire.Event `json:"results"`
}

func (c *conn) resultsOfSource(ctx context.Context, req request) (any, error) {
	in, err := c.server.instance(ctx, req.Source)
	if err != nil {
		return nil, err
	}
	return c.results(ctx, in, req)
}

// resultsOfRun stops when the run is closed, so a page that moves on leaves no search running.
func (c *conn) resultsOfRun(r *run, req request) (any, error) {
	if err := r.wait(); err != nil {
		return nil, err
	}
	return c.results(r.ctx, r.instance, req)
}

func (c *conn) results(ctx context.Context, in *instance.Instance, req request) (any, error) {
	if len(req.Algorithms) == 0 {
		return nil, errors.New(`the request names no "algorithms"`)
	}
	reply := resultsReply{envelope{"results", req.ID}, map[engine.Algorithm]wire.Event{}}
	for _, algorithm := range req.Algorithms {
		if _, done := reply.Results[algorithm]; done {
			continue
		}
		solved, err := c.solve(ctx, in, engine.Options{Algorithm: algorithm})
		if err != nil {
			return nil, err
		}
		reply.Results[algorithm] = wire.Event{Event: solved.Final()}
	}
	return reply, nil
}

// An exact search counts as light work on up to this many vertices.
const searchable = 200

func (c *conn) solve(ctx context.Context, in *instance.Instance, opts engine.Options) (*engine.Run, error) {
	algorithm, _ := opts.Algorithm.Info() // Solve reports an unknown name.
	heavy := sizeOf(in) > lightSize || algorithm.Has.Search && len(in.Vertices) > searchable
	return inLane(ctx, c.server.capacity, heavy, func() (*engine.Run, error) { return engine.Solve(ctx, in, opts) })
}

type proofReply struct {
	envelope
	Proof *proof.Proof `json:"proof"`
}

// prove replays every phase, so it stops when the run is closed.
func (c *conn) prove(r *run, req request) (any, error) {
	if err := r.wait(); err != nil {
		return nil, err
	}
	p, err := inLane(r.ctx, c.server.capacity, sizeOf(r.instance) > lightSize/10, func() (*proof.Proof, error) {
		return proof.Of(func(yield func(timeline.Event) bool) {
			for e := range r.solved.Events() {
				if r.ctx.Err() != nil || !yield(e) {
					return
				}
			}
		})
	})
	if err != nil {
		return nil, err
	}
	return proofReply{envelope{"proof", req.ID}, p}, nil
}

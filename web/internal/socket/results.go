package socket

import (
	"cmp"
	"context"
	"errors"

	"moatviz/engine"
	"moatviz/engine/instance"
	"moatviz/engine/proof"
	"moatviz/engine/timeline"
)

type resultsReply struct {
	envelope
	Results map[engine.Algorithm]event `json:"results"`
}

func (c *conn) resultsOfSource(ctx context.Context, req request) (any, error) {
	in, err := c.server.instance(req.Source)
	if err != nil {
		return nil, err
	}
	return results(ctx, in, req)
}

// resultsOfRun ends with the run, so that a page that moves on leaves no search behind.
func resultsOfRun(r *run, req request) (any, error) {
	if err := r.wait(); err != nil {
		return nil, err
	}
	return results(r.ctx, r.instance, req)
}

func results(ctx context.Context, in *instance.Instance, req request) (any, error) {
	if len(req.Algorithms) == 0 {
		return nil, errors.New(`the request names no "algorithms"`)
	}
	reply := resultsReply{envelope{"results", req.ID}, map[engine.Algorithm]event{}}
	for _, algorithm := range req.Algorithms {
		if _, done := reply.Results[algorithm]; done {
			continue
		}
		solved, err := solve(ctx, in, algorithm)
		if err != nil {
			return nil, err
		}
		reply.Results[algorithm] = event{solved.Final()}
	}
	return reply, nil
}

// solve gives the reason why ctx ended, if it has.
func solve(ctx context.Context, in *instance.Instance, algorithm engine.Algorithm) (*engine.Run, error) {
	solved, err := engine.Solve(ctx, in, engine.Options{Algorithm: algorithm})
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return solved, err
}

type proofReply struct {
	envelope
	Proof *proof.Proof `json:"proof"`
}

// prove replays every phase, so it stops when the run is closed.
func prove(r *run, req request) (any, error) {
	if err := r.wait(); err != nil {
		return nil, err
	}
	p, err := proof.Of(func(yield func(timeline.Event) bool) {
		for e := range r.solved.Events() {
			if r.ctx.Err() != nil || !yield(e) {
				return
			}
		}
	})
	if err := cmp.Or(context.Cause(r.ctx), err); err != nil {
		return nil, err
	}
	return proofReply{envelope{"proof", req.ID}, p}, nil
}

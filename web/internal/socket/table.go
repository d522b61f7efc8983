package socket

import (
	"context"
	"errors"
	"strings"

	"moatviz/engine"
	"moatviz/engine/format"
	"moatviz/engine/instance"
	"moatviz/engine/result"
)

// table answers with what solve --csv prints.
func (c *conn) table(ctx context.Context, req request) (any, error) {
	if req.Quota != "" && req.Budget != "" {
		return nil, errors.New(`"quota" and "budget" exclude each other`)
	}
	in, err := c.server.instance(ctx, req.Source)
	if err != nil {
		return nil, err
	}
	res, err := c.answer(ctx, in, req)
	if err != nil {
		return nil, err
	}
	var text strings.Builder
	if err := format.WriteAnswer(&text, in, res); err != nil {
		return nil, err
	}
	return writeReply{envelope{"table", req.ID}, text.String()}, nil
}

func (c *conn) answer(ctx context.Context, in *instance.Instance, req request) (*result.Result, error) {
	threshold, err := engine.ParseThreshold(req.Threshold)
	if err != nil {
		return nil, err
	}
	opts := engine.Options{Algorithm: req.Algorithm, Polish: req.Polish, Threshold: threshold}
	switch {
	case req.Quota != "":
		return c.solvePartial(ctx, in, result.Quota, req.Quota, opts)
	case req.Budget != "":
		return c.solvePartial(ctx, in, result.Budget, req.Budget, opts)
	}
	solved, err := c.solve(ctx, in, opts)
	if err != nil {
		return nil, err
	}
	return solved.Answer(), nil
}

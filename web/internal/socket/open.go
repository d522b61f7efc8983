package socket

import (
	"context"
	"fmt"
	"slices"
	"time"

	"moatviz/engine"
	"moatviz/engine/instance"
	"moatviz/engine/timeline"
	"moatviz/web/internal/layout"
	"moatviz/web/internal/wire"
)

const progressInterval = 150 * time.Millisecond

type progressNews struct {
	Type string  `json:"type"`
	Run  string  `json:"run"`
	Part float64 `json:"part"`
}

type previewNews struct {
	Type      string         `json:"type"`
	Run       string         `json:"run"`
	Positions []layout.Point `json:"positions"`
	Edges     [][2]int       `json:"edges"`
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
	threshold, err := engine.ParseThreshold(req.Threshold)
	if err != nil {
		return nil, err
	}
	in, err := c.server.instance(r.ctx, req.Source)
	if err != nil {
		return nil, err
	}
	if err := c.server.capacity.hold(r.ctx, in); err != nil {
		return nil, err
	}
	// Which part of a graph to show depends on the answer, so only a layout of the
	// whole graph can be previewed during the solve.
	var whole *layout.Layout
	if req.Whole || !layout.Crowded(in) {
		if whole, err = c.server.place(r.ctx, in); err != nil {
			return nil, err
		}
		if req.News && sizeOf(in) > lightSize {
			c.preview(r.name, in, whole)
		}
	}
	solved, err := c.solve(r.ctx, in, engine.Options{Algorithm: req.Algorithm, Polish: req.Polish, Threshold: threshold, Progress: c.progress(req)})
	if err != nil {
		return nil, err
	}
	opened, err := wire.Open(in, solved, whole, func(h *timeline.Header, trees []timeline.Tree) (*layout.Part, error) {
		return c.placePart(r.ctx, in, h, trees, req)
	})
	if err != nil {
		return nil, err
	}
	r.instance, r.solved = in, solved
	return openedReply{envelope{"opened", req.ID}, opened}, nil
}

func (c *conn) preview(run string, in *instance.Instance, placed *layout.Layout) {
	news := previewNews{Type: "preview", Run: run, Positions: placed.Points, Edges: make([][2]int, len(in.Edges))}
	for i, e := range in.Edges {
		news.Edges[i] = [2]int{e.U, e.V}
	}
	c.send(encode(news), func() {})
}

// progress sends from a goroutine of its own and skips what comes meanwhile, so a
// client that reads slowly does not hold up a solve.
func (c *conn) progress(req request) func(done, total int) {
	if !req.News {
		return nil
	}
	idle := make(chan time.Time, 1)
	idle <- time.Now()
	return func(done, total int) {
		select {
		case last := <-idle:
			if time.Since(last) < progressInterval {
				idle <- last
				return
			}
			c.tasks.Go(func() {
				c.send(encode(progressNews{"progress", req.Run, float64(done) / float64(total)}), func() {})
				idle <- time.Now()
			})
		default:
		}
	}
}

// placePart lays out what lies around the run's trees, and around those of the
// other algorithms that the request names.
func (c *conn) placePart(ctx context.Context, in *instance.Instance, h *timeline.Header, trees []timeline.Tree, req request) (*layout.Part, error) {
	for _, algorithm := range slices.Compact(slices.Sorted(slices.Values(req.Around))) {
		if string(algorithm) == h.Algorithm {
			continue
		}
		other, err := c.solve(ctx, in, engine.Options{Algorithm: algorithm})
		if err != nil {
			return nil, err
		}
		trees = append(trees, other.Final().Tree)
	}
	return layout.PlacePart(ctx, c.server.pool, h, trees)
}

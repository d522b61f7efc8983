package socket

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"time"

	"moatviz/engine"
	"moatviz/engine/instance"
	"moatviz/engine/timeline"
	"moatviz/web/internal/layout"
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
	in, err := c.server.instance(r.ctx, req.Source)
	if err != nil {
		return nil, err
	}
	if err := c.server.capacity.hold(r.ctx, in); err != nil {
		return nil, err
	}
	// A part is chosen by the answer, so only a whole layout can be shown before it.
	var whole *layout.Layout
	if req.Whole || !layout.Crowded(in) {
		if whole, err = c.server.place(r.ctx, in); err != nil {
			return nil, err
		}
		if req.News && sizeOf(in) > lightSize {
			c.preview(r.name, in, whole)
		}
	}
	solved, err := c.solve(r.ctx, in, engine.Options{Algorithm: req.Algorithm, Polish: req.Polish, Progress: c.progress(req)})
	if err != nil {
		return nil, err
	}
	header := solved.Header()
	// The header has the algorithm and all of the instance that a run depends on.
	digest := sha256.Sum256(encode(header))
	reply := openedReply{
		envelope:    envelope{"opened", req.ID},
		Description: in.Description,
		Warnings:    append([]string{}, solved.Warnings()...),
		Digest:      hex.EncodeToString(digest[:16]),
		Header:      event{header},
		Outline:     []event{},
		Result:      event{solved.Final()},
	}
	for _, end := range solved.Outline() {
		reply.Outline = append(reply.Outline, event{&end})
	}
	if whole != nil {
		reply.Positions, reply.Warnings = whole.Positions(header), append(reply.Warnings, whole.Warnings...)
	} else {
		part, err := c.placePart(r.ctx, in, header, solved.Final(), req)
		if err != nil {
			return nil, err
		}
		reply.Positions, reply.Shown, reply.Warnings = part.Positions, part.Shown, append(reply.Warnings, part.Warnings...)
	}
	r.instance, r.solved = in, solved
	return reply, nil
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
func (c *conn) placePart(ctx context.Context, in *instance.Instance, h *timeline.Header, final *timeline.Result, req request) (*layout.Part, error) {
	trees := []timeline.Tree{final.Tree}
	if final.Polished != nil {
		trees = append(trees, final.Polished.Tree)
	}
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

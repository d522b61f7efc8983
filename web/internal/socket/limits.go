package socket

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"golang.org/x/sync/semaphore"

	"moatviz/engine/instance"
)

// The limits, which docs/protocol.md states.
const (
	// The page takes files of 20 MB. As node-link JSON inside a request, a table of
	// that size grows to about three times as much.
	maxMessageBytes = 64 << 20
	maxInFlight     = 64
	maxRuns         = 8
	maxNameBytes    = 64
	maxVertices     = 100_000
	maxEdges        = 300_000

	// These are for the whole server. A size is vertices plus edges.
	maxConnections  = 1200
	maxPendingBytes = 256 << 20
	maxHeldSize     = 4_000_000
	maxHeavyJobs    = 64
	// Work on a larger instance is heavy.
	lightSize = 10_000

	pingInterval = 20 * time.Second
	// silentPings is how many intervals may pass without a pong.
	silentPings  = 3
	writeTimeout = 30 * time.Second
	closeTimeout = time.Second
)

// capacity is what all the connections share. Heavy work has a lane of its own,
// so however much of it there is, a small graph is solved at once.
type capacity struct {
	connections, pendingBytes, heldSize *semaphore.Weighted
	// heavyJobs counts those that run or wait.
	heavyJobs, heavyLane, lightLane *semaphore.Weighted
}

func newCapacity() *capacity {
	processors := int64(runtime.GOMAXPROCS(0))
	return &capacity{
		connections: semaphore.NewWeighted(maxConnections), pendingBytes: semaphore.NewWeighted(maxPendingBytes),
		heldSize: semaphore.NewWeighted(maxHeldSize), heavyJobs: semaphore.NewWeighted(maxHeavyJobs),
		heavyLane: semaphore.NewWeighted(max(2, processors/2)), lightLane: semaphore.NewWeighted(4 * processors),
	}
}

func sizeOf(in *instance.Instance) int64 { return int64(len(in.Vertices) + len(in.Edges)) }

// inLane waits for its turn and does the work. If ctx ends meanwhile, it gives the reason.
func inLane[T any](ctx context.Context, c *capacity, heavy bool, work func() (T, error)) (result T, err error) {
	lane := c.lightLane
	if heavy {
		if !c.heavyJobs.TryAcquire(1) {
			return result, fmt.Errorf("the server is busy with %d large jobs; try again in a moment", maxHeavyJobs)
		}
		defer c.heavyJobs.Release(1)
		lane = c.heavyLane
	}
	if lane.Acquire(ctx, 1) == nil {
		defer lane.Release(1)
		result, err = work()
	}
	if ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	return result, err
}

// hold counts an instance against the server's memory until ctx ends. The served file
// may have any size, and never counts for more than a quarter.
func (c *capacity) hold(ctx context.Context, in *instance.Instance) error {
	size := min(sizeOf(in), maxHeldSize/4)
	if !c.heldSize.TryAcquire(size) {
		return errors.New("the server holds too many large runs; close another page, or try again later")
	}
	context.AfterFunc(ctx, func() { c.heldSize.Release(size) })
	return nil
}

// Package lanes keeps short jobs from waiting behind long ones. A job goes into one of
// three queues by the time that it is expected to take, and each queue has its own
// limit on how many jobs run at once.
package lanes

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"golang.org/x/sync/semaphore"
)

// The longest jobs of the short lane and of the medium one, in processor time.
const (
	Short  = 250 * time.Millisecond
	Medium = 3 * time.Second
)

// How many jobs may run or wait in each lane. A waiting job holds its graph in memory.
const (
	maxShortJobs  = 100_000
	maxMediumJobs = 512
	MaxLongJobs   = 64
)

// Lanes are the three queues. They are safe for concurrent use.
type Lanes struct{ short, medium, long lane }

type lane struct {
	slots   *semaphore.Weighted
	jobs    atomic.Int64
	maxJobs int64
	// size describes the lane's jobs to a user.
	size string
}

// New returns lanes that run so many short, medium and long jobs at once.
func New(short, medium, long int) *Lanes {
	return &Lanes{
		short:  lane{slots: semaphore.NewWeighted(int64(short)), maxJobs: maxShortJobs, size: "small"},
		medium: lane{slots: semaphore.NewWeighted(int64(medium)), maxJobs: maxMediumJobs, size: "middle-sized"},
		long:   lane{slots: semaphore.NewWeighted(int64(long)), maxJobs: MaxLongJobs, size: "large"},
	}
}

// Jobs returns how many jobs are running or waiting.
func (l *Lanes) Jobs() int {
	return int(l.short.jobs.Load() + l.medium.jobs.Load() + l.long.jobs.Load())
}

// Run waits for a turn in the lane for jobs of the expected length, and then does the
// work. If ctx ends meanwhile, Run returns its cause. The work must not call Run on the
// same lanes, or jobs could end up waiting for each other.
func Run[T any](ctx context.Context, l *Lanes, expected time.Duration, work func() (T, error)) (result T, err error) {
	queue := &l.long
	if expected <= Short {
		queue = &l.short
	} else if expected <= Medium {
		queue = &l.medium
	}
	defer queue.jobs.Add(-1)
	if queue.jobs.Add(1) > queue.maxJobs {
		return result, fmt.Errorf("the server is busy with %d %s jobs; try again in a moment", queue.maxJobs, queue.size)
	}
	if queue.slots.Acquire(ctx, 1) == nil {
		defer queue.slots.Release(1)
		result, err = work()
	}
	if ctx.Err() != nil {
		err = context.Cause(ctx)
	}
	return result, err
}

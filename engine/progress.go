package engine

import (
	"context"

	"moatviz/engine/internal/reduced"
)

// watch sends the progress of the work done under the returned context to
// o.Progress. Work that ends early calls finish to report the rest.
func (o Options) watch(ctx context.Context) (_ context.Context, finish func()) {
	if o.Progress == nil {
		return ctx, func() {}
	}
	shown := -1
	ctx = reduced.WithProgress(ctx, func(done, total int) {
		if done > shown {
			shown = done
			o.Progress(done, total)
		}
	})
	// The work is done by then, so it no longer matters whether ctx has ended.
	return ctx, func() { _ = reduced.NewMeter(ctx, 1).At(1) }
}

package layout

import (
	"context"

	"moatviz/engine/instance"
)

// A Cache lays one instance out when first asked, and keeps the layout unless
// it is provisional. It is safe for concurrent use.
type Cache struct {
	drawer Drawer
	in     *instance.Instance
	// turn guards kept. Unlike a mutex, it can be given up on.
	turn chan struct{}
	kept *Layout
}

// NewCache returns an empty cache for a valid instance.
func NewCache(drawer Drawer, in *instance.Instance) *Cache {
	return &Cache{drawer: drawer, in: in, turn: make(chan struct{}, 1)}
}

// Place is like [Place]. The caller must not change the layout.
func (c *Cache) Place(ctx context.Context) (*Layout, error) {
	select {
	case c.turn <- struct{}{}:
		defer func() { <-c.turn }()
	case <-ctx.Done():
		return nil, context.Cause(ctx)
	}
	if c.kept != nil {
		return c.kept, nil
	}
	l, err := Place(ctx, c.drawer, c.in)
	if err == nil && !l.Provisional {
		c.kept = l
	}
	return l, err
}

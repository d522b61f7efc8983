// Package dot lets package format read DOT files:
//
//	format.ReadFiles(ctx, format.Options{DOT: dot.Parse}, file)
//
// Graphviz does the parsing, in a copy of the running program that takes over
// before main.
package dot

import (
	"context"
	"time"

	"moatviz/engine/format"
	"moatviz/web/internal/graphviz"
)

var pool = graphviz.NewPool(2)

// Parse is a [format.DOTParser]. It is safe for concurrent use, and parses two
// texts at a time. It gives up when ctx ends, or after 30 seconds and 20 more
// for each megabyte.
func Parse(ctx context.Context, text string) (*format.DOTGraph, error) {
	return pool.Parse(ctx, 30*time.Second+time.Duration(len(text))*20*time.Microsecond, text)
}

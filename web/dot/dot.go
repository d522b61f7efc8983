// Package dot is kept for programs that pass its parser to package format, which
// now reads DOT by itself.
package dot

import (
	"context"

	"moatviz/engine/format"
)

// Parse is [format.ParseDOT]. It is safe for concurrent use.
func Parse(ctx context.Context, text string) (*format.DOTGraph, error) {
	return format.ParseDOT(ctx, text)
}

package web

import (
	"context"
	"io"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/web/internal/export"
	"moatviz/web/internal/graphviz"
)

// ExportOptions adjust [Export]. Only Format is required. docs/exports.md
// describes the formats, the steps and the limits.
type ExportOptions struct {
	// Format is html, svg, png, gif or tex.
	Format string
	// Algorithm and Effort are those of [engine.Options].
	Algorithm engine.Algorithm
	Effort    int
	// Step is a link's step, or the number of a line of the trace. If it is
	// empty, a GIF plays its range and the other formats show the result.
	Step string
	// From and To are the first and last step of a GIF: start and end if empty.
	From, To string
	// Theme is light or dark. If it is empty, pictures are light and a page
	// follows its reader's setting.
	Theme string
	// Width is a picture's, in pixels, or 0 for the format's usual one.
	Width int
	// NoCaption leaves the heading, the readout and the sentences out of a picture.
	NoCaption bool
	// Whole lays out all of a large graph that has no coordinates, and not just
	// the part around the tree.
	Whole bool
	// Warn, unless it is nil, is told what the user should know about the file.
	Warn func(message string)
	// Progress, unless it is nil, is called as a GIF or a page advances, by one
	// goroutine at a time.
	Progress func(done, total int)
	// Threshold is that of [engine.Options].
	Threshold amount.Amount
	// Picture names one of the page's explaining pictures, such as staircase, to
	// draw in place of the graph. An HTML page opens on it.
	Picture string
	// Bar is the chosen bar of a picture that has bars, from 1.
	Bar int
	// WithGraph draws the graph as well as the picture.
	WithGraph bool
	// Against is a second algorithm, shown on the right as on the Compare page.
	// Steps are then those of both runs in lockstep, and Picture is one of Compare's.
	Against engine.Algorithm
	// AgainstStep gives the second algorithm a step of its own. Step is then the first one's.
	AgainstStep string
	// Legend and Gauge add the graph's legend, and the gauge that goes with the step.
	Legend, Gauge bool
	// Speed multiplies a GIF's pace. It is from 0.25 to 16, or 0 for the page's usual pace.
	Speed float64
}

// Validate returns the error that [Export] would give for any instance.
func (o ExportOptions) Validate() error { return export.Options(o).Validate() }

// Export solves an instance and writes the run as a picture, an animation or a
// page that needs no server. Nothing reaches w until the whole file is ready.
func Export(ctx context.Context, w io.Writer, in *instance.Instance, opts ExportOptions) error {
	return export.Write(ctx, w, in, graphviz.NewPool(2), export.Options(opts))
}

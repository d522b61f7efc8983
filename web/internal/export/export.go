// Package export writes a run as a picture, an animation or a page that needs
// no server. docs/exports.md describes the formats.
//
// Geometry and sentences come from the page's own modules, which run here in an
// interpreter.
package export

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/instance"
	"moatviz/web/internal/graphviz"
	"moatviz/web/internal/layout"
	"moatviz/web/internal/wire"
)

const (
	minWidth    = 480
	usualWidth  = 960
	maxWidth    = 4096
	maxGIFWidth = 1920
)

var formats = []string{"html", "svg", "png", "gif", "tex"}

// Options are documented at web.ExportOptions, which has the same fields.
type Options struct {
	Format    string
	Algorithm engine.Algorithm
	Effort    int
	Step      string
	From, To  string
	Theme     string
	Width     int
	NoCaption bool
	Whole     bool
	Warn      func(message string)
	Progress  func(done, total int)
	Threshold amount.Amount
}

// Validate finds the faults that do not depend on the instance.
func (o Options) Validate() error {
	widest, ranged := maxWidth, o.From != "" || o.To != ""
	if o.Format == "gif" {
		widest = maxGIFWidth
	}
	switch {
	case !slices.Contains(formats, o.Format):
		return fmt.Errorf("cannot export as %q; the formats are %s", o.Format, strings.Join(formats, ", "))
	case o.Theme != "" && o.Theme != "light" && o.Theme != "dark":
		return fmt.Errorf("the theme is light or dark, not %q", o.Theme)
	case o.Format == "html" && (o.Width != 0 || o.NoCaption):
		return errors.New("an HTML export fits its window and always has its caption")
	case o.Width != 0 && (o.Width < minWidth || o.Width > widest):
		return fmt.Errorf("the width is from %d to %d pixels for %s, not %d", minWidth, widest, o.Format, o.Width)
	case ranged && o.Format != "gif":
		return fmt.Errorf("only gif takes a range of steps; %s takes one step", o.Format)
	case ranged && o.Step != "":
		return errors.New("a GIF shows one step or a range of steps, not both")
	}
	return cmp.Or(checkStep(o.Step), checkStep(o.From), checkStep(o.To))
}

// A job is one export.
type job struct {
	Options
	in     *instance.Instance
	pool   *graphviz.Pool
	run    *engine.Run
	opened *wire.Opened
	// whole is nil if the graph is shown in part.
	whole *layout.Layout
}

// Write solves an instance and exports the run. Nothing reaches w until the
// whole file is ready. It is safe for concurrent use.
func Write(ctx context.Context, w io.Writer, in *instance.Instance, pool *graphviz.Pool, opts Options) error {
	if err := opts.Validate(); err != nil {
		return err
	}
	opts.Algorithm = cmp.Or(opts.Algorithm, engine.KSS)
	if opts.Warn == nil {
		opts.Warn = func(string) {}
	}
	if opts.Progress == nil {
		opts.Progress = func(int, int) {}
	}
	var file bytes.Buffer
	err := (&job{Options: opts, in: in, pool: pool}).write(ctx, &file)
	if err = cmp.Or(context.Cause(ctx), err); err != nil {
		return err
	}
	_, err = file.WriteTo(w)
	return err
}

func (j *job) write(ctx context.Context, file *bytes.Buffer) (err error) {
	if j.run, err = j.solve(ctx, j.Algorithm); err != nil {
		return err
	}
	if err := j.checkSize(); err != nil {
		return err
	}
	from, to, err := j.steps()
	if err != nil {
		return err
	}
	if j.Whole || !layout.Crowded(j.in) {
		if j.whole, err = layout.Place(ctx, j.pool, j.in); err != nil {
			return err
		}
	} else {
		j.Warn("the graph is large and has no coordinates, so only the part around the tree is drawn")
	}
	if j.opened, err = j.open(ctx, j.run); err != nil {
		return err
	}
	for _, warning := range j.opened.Warnings {
		j.Warn(warning)
	}
	if j.Format == "html" {
		return j.writePage(ctx, file, to)
	}
	return j.draw(ctx, file, from, to)
}

func (j *job) solve(ctx context.Context, algorithm engine.Algorithm) (*engine.Run, error) {
	// A page has a button that asks for the polished tree.
	polish := j.Format == "html" || slices.Contains([]string{j.Step, j.From, j.To}, "polished")
	opts := engine.Options{Algorithm: algorithm, Effort: j.Effort, Polish: polish}
	// A page holds other algorithms too, and some of them take no threshold.
	if info, _ := algorithm.Info(); info.Has.Threshold || algorithm == j.Algorithm {
		opts.Threshold = j.Threshold
	}
	return engine.Solve(ctx, j.in, opts)
}

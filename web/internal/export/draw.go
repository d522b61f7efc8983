package export

import (
	"bytes"
	"context"
	"fmt"
	"image/png"

	"golang.org/x/sync/errgroup"

	"moatviz/web/internal/export/paint"
)

// The interpreter takes time in proportion to the vertices and edges of each
// frame, so a GIF of a larger graph gets fewer frames.
const (
	maxDrawn            = 50_000
	maxFrames           = 800
	maxDrawnInAllFrames = 300_000
)

func (j *job) size() int {
	header := j.run.Header()
	return len(header.Vertices) + len(header.Edges)
}

func (j *job) checkSize() error {
	if j.Format != "html" && j.size() > maxDrawn {
		return fmt.Errorf("a picture holds up to %d vertices and edges together, and this graph has %d "+
			"(an edge with a cost counts as 3)", maxDrawn, j.size())
	}
	return nil
}

func (j *job) draw(ctx context.Context, file *bytes.Buffer, from, to position) error {
	ctx, release := context.WithCancel(ctx)
	defer release()
	r, err := j.openRenderer(ctx)
	if err != nil {
		return err
	}
	if j.Format == "svg" {
		svg, err := ask[string](r, "svg", to)
		file.WriteString(svg)
		return err
	}
	fonts := paint.NewFonts()
	if j.Format == "gif" {
		err = j.animate(ctx, file, r, fonts, from, to)
	} else {
		err = j.still(file, r, fonts, to)
	}
	if missing := fonts.Missing(); missing != "" {
		j.Warn(fmt.Sprintf("the built-in fonts lack %.20q, so boxes stand in; SVG and HTML use the reader's fonts", missing))
	}
	return err
}

func (j *job) still(file *bytes.Buffer, r renderer, fonts *paint.Fonts, at position) error {
	picture, err := ask[*paint.Picture](r, "picture", at)
	if err != nil {
		return err
	}
	if j.Format == "tex" {
		file.WriteString(paint.TikZ(picture, fonts))
		return nil
	}
	return png.Encode(file, paint.NewRaster(fonts).Paint(picture))
}

type frame struct {
	Position position
	MS       float64
}

func (j *job) animate(ctx context.Context, file *bytes.Buffer, r renderer, fonts *paint.Fonts, from, to position) error {
	most := min(maxFrames, maxDrawnInAllFrames/j.size())
	frames, err := ask[[]frame](r, "animation", map[string]any{"from": from, "to": to, "most": most})
	if err != nil {
		return err
	}
	if len(frames) == 0 {
		return fmt.Errorf("a GIF of this graph has up to %d frames, and the range has more steps than that; choose a shorter one", most)
	}
	// The next picture is composed while this one is painted.
	pictures := make(chan *paint.Picture, len(frames))
	var group errgroup.Group
	group.Go(func() error {
		defer close(pictures)
		for _, frame := range frames {
			picture, err := ask[*paint.Picture](r, "picture", frame.Position)
			if err != nil {
				return err
			}
			pictures <- picture
		}
		return nil
	})
	raster, gif := paint.NewRaster(fonts), paint.NewGIF(file)
	for i, frame := range frames {
		if picture := <-pictures; picture != nil && ctx.Err() == nil {
			gif.Add(raster.Paint(picture), frame.MS)
			j.Progress(i+1, len(frames))
		}
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return gif.Close()
}

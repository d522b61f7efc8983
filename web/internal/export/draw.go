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
	maxDrawn     = 50_000
	maxFrames    = 800
	maxFilmDrawn = 300_000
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
	s, err := j.openStudio(ctx)
	if err != nil {
		return err
	}
	if j.Format == "svg" {
		svg, err := ask[string](s, "svg", to)
		file.WriteString(svg)
		return err
	}
	fonts := paint.NewFonts()
	if j.Format == "gif" {
		err = j.film(ctx, file, s, fonts, from, to)
	} else {
		err = j.still(file, s, fonts, to)
	}
	if missing := fonts.Missing(); missing != "" {
		j.Warn(fmt.Sprintf("the built-in fonts lack %.20q, so boxes stand in; SVG and HTML use the reader's fonts", missing))
	}
	return err
}

func (j *job) still(file *bytes.Buffer, s studio, fonts *paint.Fonts, at position) error {
	picture, err := ask[*paint.Picture](s, "picture", at)
	if err != nil {
		return err
	}
	if j.Format == "tex" {
		file.WriteString(paint.TikZ(picture, fonts))
		return nil
	}
	return png.Encode(file, paint.NewRaster(fonts).Paint(picture))
}

type shot struct {
	Position position
	MS       float64
}

func (j *job) film(ctx context.Context, file *bytes.Buffer, s studio, fonts *paint.Fonts, from, to position) error {
	most := min(maxFrames, maxFilmDrawn/j.size())
	shots, err := ask[[]shot](s, "animation", map[string]any{"from": from, "to": to, "most": most})
	if err != nil {
		return err
	}
	if len(shots) == 0 {
		return fmt.Errorf("a GIF of this graph has up to %d frames, and the range has more steps than that; choose a shorter one", most)
	}
	// The next picture is composed while this one is painted.
	pictures := make(chan *paint.Picture, len(shots))
	var group errgroup.Group
	group.Go(func() error {
		defer close(pictures)
		for _, shot := range shots {
			picture, err := ask[*paint.Picture](s, "picture", shot.Position)
			if err != nil {
				return err
			}
			pictures <- picture
		}
		return nil
	})
	raster, gif := paint.NewRaster(fonts), paint.NewGIF(file)
	for i, shot := range shots {
		if picture := <-pictures; picture != nil && ctx.Err() == nil {
			gif.Add(raster.Paint(picture), shot.MS)
			j.Progress(i+1, len(shots))
		}
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return gif.Close()
}

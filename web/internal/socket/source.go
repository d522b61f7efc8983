package socket

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"moatviz/engine/format"
	"moatviz/engine/generate"
	"moatviz/engine/instance"
	"moatviz/web/internal/layout"
)

const (
	figure1    = "figure1"
	minFigure1 = 2
	maxFigure1 = 50
)

// A source says which instance to open.
type source struct {
	Example string `json:"example"`
	N       *int   `json:"n"`
	File    bool   `json:"file"`
	// Instance is the text of a file.
	Instance string `json:"instance"`
}

func (s *Server) instance(src source) (*instance.Instance, error) {
	switch {
	case src.Instance != "":
		in, _, err := format.Read("the graph", strings.NewReader(src.Instance))
		return in, err
	case src.File == (src.Example != ""):
		return nil, errors.New(`the "source" must have either "example" or "file"`)
	case src.N != nil && src.Example != figure1:
		return nil, fmt.Errorf(`only the example %s takes "n"`, figure1)
	case src.File && s.file == nil:
		return nil, errors.New("the server was started without a file")
	case src.File:
		return s.file, nil
	case src.Example == figure1:
		return s.figure1(src.N)
	default:
		return s.load(src.Example)
	}
}

func (s *Server) figure1(size *int) (*instance.Instance, error) {
	n := 4
	if size != nil {
		n = *size
	}
	if n < minFigure1 || n > maxFigure1 {
		return nil, fmt.Errorf("%s needs n from %d to %d, not %d", figure1, minFigure1, maxFigure1, n)
	}
	return generate.Figure1(n)
}

// place keeps only the file's layout: the examples are small or have coordinates.
func (s *Server) place(ctx context.Context, in *instance.Instance) (*layout.Layout, error) {
	if in == s.file {
		return s.fileLayout.Place(ctx)
	}
	return layout.Place(ctx, s.pool, in)
}

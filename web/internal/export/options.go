package export

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"moatviz/engine"
	"moatviz/engine/amount"
)

const (
	minWidth    = 480
	usualWidth  = 960
	maxWidth    = 4096
	maxGIFWidth = 1920
	minSpeed    = 0.25
	maxSpeed    = 16
)

var formats = []string{"html", "svg", "png", "gif", "tex"}

// Options are documented at web.ExportOptions, which has the same fields.
type Options struct {
	Format      string
	Algorithm   engine.Algorithm
	Effort      int
	Step        string
	From, To    string
	Theme       string
	Width       int
	NoCaption   bool
	Whole       bool
	Warn        func(message string)
	Progress    func(done, total int)
	Threshold   amount.Amount
	Picture     string
	Bar         int
	WithGraph   bool
	Against     engine.Algorithm
	AgainstStep string
	Legend      bool
	Gauge       bool
	Speed       float64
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
	case o.Speed != 0 && o.Format != "gif":
		return errors.New("only gif takes a speed")
	case o.Speed != 0 && !(o.Speed >= minSpeed && o.Speed <= maxSpeed):
		return fmt.Errorf("the speed is from %v to %v, not %v", minSpeed, maxSpeed, o.Speed)
	}
	return cmp.Or(checkStep(o.Step), checkStep(o.From), checkStep(o.To), o.checkComparison(), o.checkContents())
}

func (o Options) checkComparison() error {
	switch {
	case o.Against == "" && o.AgainstStep != "":
		return errors.New("a step for the second algorithm needs a second algorithm to compare against")
	case o.Against == "":
		return nil
	case o.Format == "html":
		return errors.New("an HTML export plays one algorithm at a time; a comparison exports as svg, png, tex or gif")
	case o.Format == "gif" && o.AgainstStep != "":
		return errors.New("a GIF plays both algorithms in lockstep, so the second has no step of its own")
	case o.AgainstStep == "" && slices.Contains([]string{o.Step, o.From, o.To}, "polished"):
		return errors.New("lockstep has no step polished; give each algorithm a step of its own")
	}
	_, err := o.Against.Info()
	return cmp.Or(err, checkStep(o.AgainstStep))
}

func (o Options) checkContents() error {
	switch {
	case o.Format == "html" && (o.Legend || o.Gauge):
		return errors.New("an HTML export always has its legend and its gauge")
	case (o.Legend || o.Gauge) && !o.drawsGraph():
		return errors.New("the legend and the gauge go with the graph, which a picture leaves out unless it is asked for too")
	case o.Bar < 0:
		return fmt.Errorf("bars are counted from 1, so there is no bar %d", o.Bar)
	case o.Bar > 0 && (o.Picture == "" || o.Against != ""):
		return errors.New("only a picture of one run, such as staircase, has a bar to choose")
	case o.Picture == "":
		return nil
	}
	return checkPictureName(o.Picture, o.Against != "")
}

func (o Options) drawsGraph() bool { return o.Picture == "" || o.WithGraph }

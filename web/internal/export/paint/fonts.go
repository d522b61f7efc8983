package paint

import (
	"bytes"
	"maps"
	"slices"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

// The faces of static/js/export/text.js, and the one that fills their gaps.
const (
	regular    = "regular"
	bold       = "bold"
	boldItalic = "bold-italic"
	symbol     = "symbol"
	fallback   = "fallback"
)

var parsedFonts = sync.OnceValue(func() map[string]*font.Font {
	fonts := map[string]*font.Font{}
	for name, ttf := range map[string][]byte{
		regular: liberationsansregular.TTF, bold: liberationsansbold.TTF, boldItalic: liberationsansbolditalic.TTF,
		symbol: liberationserifitalic.TTF, fallback: dejavusans.TTF,
	} {
		face, err := font.ParseTTF(bytes.NewReader(ttf))
		if err != nil {
			panic(err) // The fonts are compiled in.
		}
		fonts[name] = face.Font
	}
	return fonts
})

// Fonts shapes text in the embedded fonts. It serves one goroutine at a time.
type Fonts struct {
	faces   map[string]*font.Face
	shaper  shaping.HarfbuzzShaper
	known   map[[2]string]shapedText
	missing map[rune]bool
}

// A shapedText is a text's outline at size 1, from the left end of its baseline.
type shapedText struct {
	outline path
	width   float64
}

// NewFonts returns the embedded fonts. Only the first call has to parse them.
func NewFonts() *Fonts {
	f := &Fonts{faces: map[string]*font.Face{}, known: map[[2]string]shapedText{}, missing: map[rune]bool{}}
	for name, parsed := range parsedFonts() {
		f.faces[name] = font.NewFace(parsed)
	}
	return f
}

// Measure returns a text's width at size 1.
func (f *Fonts) Measure(text, face string) float64 { return f.shapeText(text, face).width }

// Missing returns the characters so far that no font has, and that became boxes.
func (f *Fonts) Missing() string { return string(slices.Sorted(maps.Keys(f.missing))) }

// A faceChoice uses its second face only for the characters that the first lacks.
type faceChoice [2]*font.Face

func (c faceChoice) ResolveFace(r rune) *font.Face {
	if _, ok := c[0].NominalGlyph(r); ok {
		return c[0]
	}
	return c[1]
}

// em is the size that text is shaped at, large enough that rounding does not show.
const em = 1024

func (f *Fonts) shapeText(text, face string) shapedText {
	l, ok := f.known[[2]string{text, face}]
	if ok {
		return l
	}
	runes := []rune(text)
	unit := func(v fixed.Int26_6) float64 { return float64(v) / 64 / em }
	for _, run := range f.shape(runes, face) {
		for _, g := range run.Glyphs {
			if g.GlyphID == 0 {
				f.missing[runes[g.TextIndex()]] = true
			}
			glyph, _ := run.Face.GlyphDataOutline(g.GlyphID)
			origin := point{l.width + unit(g.XOffset), -unit(g.YOffset)}
			l.outline = append(l.outline, pathOf(glyph).moved(1/float64(run.Face.Upem()), origin)...)
			l.width += unit(g.Advance)
		}
	}
	f.known[[2]string{text, face}] = l
	return l
}

// shape returns a text's runs from left to right.
func (f *Fonts) shape(text []rune, face string) []shaping.Output {
	if len(text) == 0 {
		return nil
	}
	var runs []shaping.Output
	whole := shaping.Input{Text: text, RunEnd: len(text), Direction: di.DirectionLTR, Size: fixed.I(em)}
	for _, part := range new(shaping.Segmenter).Split(whole, faceChoice{f.faces[face], f.faces[fallback]}) {
		runs = append(runs, f.shaper.Shape(part))
	}
	for start := 0; start < len(runs); start++ {
		end := start
		for end < len(runs) && runs[end].Direction == di.DirectionRTL {
			end++
		}
		slices.Reverse(runs[start:end])
		start = end
	}
	return runs
}

// pathOf flips a glyph, whose y grows upwards. TrueType has no cubic curves.
func pathOf(glyph font.GlyphOutline) (p path) {
	for _, s := range glyph.Segments {
		at := func(i int) point { return point{float64(s.Args[i].X), -float64(s.Args[i].Y)} }
		switch s.Op {
		case opentype.SegmentOpMoveTo:
			p = append(p, []point{at(0)})
		case opentype.SegmentOpLineTo:
			p.lineTo(at(0))
		default:
			p.curveTo(at(0), at(1))
		}
	}
	return p
}

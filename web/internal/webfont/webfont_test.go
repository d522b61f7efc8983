package webfont

import (
	"bytes"
	"testing"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

func TestFontsAreSmallAndDrawWhatFormulasNeed(t *testing.T) {
	for name, want := range map[string]struct {
		characters string
		mostBytes  int
		math       bool
	}{
		"fonts/math.woff":   {"𝑦𝑆𝜏𝜃𝜋ℎlog0Σ∑≤′¯˜⌈⋆", 80_000, true},
		"fonts/italic.woff": {"ySτθπṽ\u0304", 80_000, false},
	} {
		data, err := Files[name]()
		if err != nil {
			t.Fatal(err)
		}
		t.Logf("%s has %d bytes", name, len(data))
		if len(data) > want.mostBytes {
			t.Errorf("%s has %d bytes, want at most %d", name, len(data), want.mostBytes)
		}
		loader, err := opentype.NewLoader(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		if loader.HasTable(opentype.MustNewTag("MATH")) != want.math {
			t.Errorf("%s: having a MATH table should be %v", name, want.math)
		}
		parsed, err := font.NewFont(loader)
		if err != nil {
			t.Fatal(err)
		}
		face := font.NewFace(parsed)
		for _, r := range want.characters {
			glyph, found := face.NominalGlyph(r)
			outline, _ := face.GlyphData(glyph).(font.GlyphOutline)
			if !found || len(outline.Segments) == 0 {
				t.Errorf("%s does not draw %q", name, r)
			}
		}
		// An empty glyph that a character still led to would be invisible, with no fallback.
		if _, found := face.NominalGlyph('Ж'); found {
			t.Errorf("%s claims a character that it has no outline for", name)
		}
	}
}

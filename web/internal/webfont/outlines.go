package webfont

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// addOutlines writes the kept glyphs as TrueType tables. The originals are CFF
// outlines, which share subroutines and so cannot be taken out one by one.
func addOutlines(tables map[string][]byte, face *font.Face, kept []font.GID) {
	count := int(binary.BigEndian.Uint16(tables["maxp"][4:]))
	var outlines, offsets, metrics []byte
	for glyph := range font.GID(count) {
		offsets = appendWords(offsets, uint32(len(outlines)))
		if !slices.Contains(kept, glyph) {
			metrics = appendShorts(metrics, 0, 0)
			continue
		}
		outline, _ := face.GlyphData(glyph).(font.GlyphOutline)
		encoded, left := encodeGlyph(outline.Segments)
		outlines = append(outlines, padded(encoded)...)
		metrics = appendShorts(metrics, int(face.HorizontalAdvance(glyph)), left)
	}
	tables["glyf"], tables["loca"], tables["hmtx"] = outlines, appendWords(offsets, uint32(len(outlines))), metrics

	const mostPoints, mostContours, zones = 1000, 20, 1
	tables["maxp"] = append(appendShorts(nil, 1, 0, count, mostPoints, mostContours, 0, 0, zones), make([]byte, 16)...)
	binary.BigEndian.PutUint16(tables["head"][50:], 1)             // Offsets have 32 bits.
	binary.BigEndian.PutUint16(tables["hhea"][34:], uint16(count)) // Every glyph has metrics.
}

// encodeGlyph returns a simple TrueType glyph, and the left edge of its points.
func encodeGlyph(segments []opentype.Segment) (glyph []byte, left int) {
	if len(segments) == 0 {
		return nil, 0
	}
	const offCurve, onCurve = 0, 1
	var xs, ys, contourEnds []int
	var flags []byte
	var pen opentype.SegmentPoint
	add := func(flag byte, p opentype.SegmentPoint) {
		xs = append(xs, int(math.Round(float64(p.X))))
		ys = append(ys, int(math.Round(float64(p.Y))))
		flags = append(flags, flag)
	}
	for i, segment := range segments {
		points := segment.ArgsSlice()
		end := points[len(points)-1]
		if segment.Op == opentype.SegmentOpMoveTo && i > 0 {
			contourEnds = append(contourEnds, len(flags)-1)
		}
		if segment.Op == opentype.SegmentOpCubeTo {
			// Two quadratic curves with these controls have the cubic's ends, tangents and midpoint.
			add(offCurve, threeQuartersTo(pen, points[0]))
			add(offCurve, threeQuartersTo(end, points[1]))
		}
		add(onCurve, end)
		pen = end
	}
	contourEnds = append(contourEnds, len(flags)-1)

	glyph = appendShorts(nil, len(contourEnds), slices.Min(xs), slices.Min(ys), slices.Max(xs), slices.Max(ys))
	glyph = appendShorts(glyph, contourEnds...)
	glyph = appendShorts(glyph, 0) // There are no hinting instructions.
	glyph = append(glyph, flags...)
	for _, coordinates := range [][]int{xs, ys} {
		previous := 0
		for _, coordinate := range coordinates {
			glyph = appendShorts(glyph, coordinate-previous)
			previous = coordinate
		}
	}
	return glyph, slices.Min(xs)
}

func threeQuartersTo(from, to opentype.SegmentPoint) opentype.SegmentPoint {
	return opentype.SegmentPoint{X: (from.X + 3*to.X) / 4, Y: (from.Y + 3*to.Y) / 4}
}

func appendShorts(data []byte, numbers ...int) []byte {
	for _, number := range numbers {
		data = binary.BigEndian.AppendUint16(data, uint16(number))
	}
	return data
}

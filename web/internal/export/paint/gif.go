package paint

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"image"
	"image/color"
	"image/gif"
	"math"
	"slices"
)

// A GIF is an animation that loops. Each frame holds only the pixels that have
// changed, in a palette of its own, so still parts never flicker.
type GIF struct {
	file *bytes.Buffer
	// shown has the colour that each pixel was last meant to take.
	shown *image.RGBA
	// pending is the last frame. It is written when the next one shows how long it lasts.
	pending *image.Paletted
	// elapsed is the time shown so far in milliseconds. written is the sum of the
	// delays in the file, which are in hundredths of a second.
	elapsed float64
	written int
	// changed is the value of elapsed when the image last changed.
	changed float64
	err     error
}

// NewGIF returns an animation that is appended to file.
func NewGIF(file *bytes.Buffer) *GIF { return &GIF{file: file} }

// Add shows an opaque frame for so many milliseconds. All frames have one size. While
// nothing changes, time counts only until the image has stood for longestPause.
func (g *GIF) Add(frame *image.RGBA, ms, longestPause float64) {
	if g.shown == nil {
		g.shown = image.NewRGBA(frame.Rect)
	}
	if change := difference(g.shown, frame); change != nil {
		g.flush()
		g.pending, g.changed = change, g.elapsed
	} else {
		ms = max(0, min(ms, g.changed+longestPause-g.elapsed))
	}
	g.elapsed += ms
}

// Close ends the file.
func (g *GIF) Close() error {
	g.flush()
	g.file.WriteByte(';')
	return g.err
}

// flush appends the pending frame. Go's encoder needs all frames in memory at once,
// so each frame is encoded as a GIF of its own, whose header and trailer are dropped.
func (g *GIF) flush() {
	const headerBytes, loopForever = 13, "!\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	if g.pending == nil || g.err != nil {
		return
	}
	// Browsers slow down any delay below 2.
	delay := max(2, int(math.Round(g.elapsed/10))-g.written)
	var one bytes.Buffer
	g.err = gif.EncodeAll(&one, &gif.GIF{
		Image: []*image.Paletted{g.pending}, Delay: []int{delay}, Disposal: []byte{gif.DisposalNone},
		Config: image.Config{Width: g.shown.Rect.Dx(), Height: g.shown.Rect.Dy()},
	})
	if g.err != nil {
		return
	}
	if header := one.Next(headerBytes); g.written == 0 {
		g.file.Write(header)
		g.file.WriteString(loopForever)
	}
	g.file.Write(one.Next(one.Len() - 1))
	g.written += delay
}

// invisibleChange is the squared distance within which a pixel is not worth repainting.
const invisibleChange = 12

// difference returns the pixels of now that differ from before, or nil, and
// copies them into before.
func difference(before, now *image.RGBA) *image.Paletted {
	var box image.Rectangle
	var changed []image.Point
	counts := map[uint32]int{}
	pixel := func(m *image.RGBA, x, y int) uint32 { return binary.LittleEndian.Uint32(m.Pix[y*m.Stride+4*x:]) }
	for y := range now.Rect.Dy() {
		if bytes.Equal(before.Pix[y*now.Stride:][:now.Stride], now.Pix[y*now.Stride:][:now.Stride]) {
			continue
		}
		for x := range now.Rect.Dx() {
			rgb, old := pixel(now, x, y), pixel(before, x, y)
			// A blank pixel has no alpha.
			if rgb != old && (old == 0 || squaredDistance(rgb, old) > invisibleChange) {
				binary.LittleEndian.PutUint32(before.Pix[y*before.Stride+4*x:], rgb)
				counts[rgb]++
				changed = append(changed, image.Pt(x, y))
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	if changed == nil {
		return nil
	}
	palette, index := quantize(counts)
	frame := image.NewPaletted(box, palette)
	for _, p := range changed {
		frame.SetColorIndex(p.X, p.Y, index[pixel(now, p.X, p.Y)])
	}
	return frame
}

// A colour gets no entry in the palette if its squared error, summed over its pixels,
// is below invisibleError, because a smaller palette compresses better. Each colour
// counts as leastWeight more pixels than it has, which bounds the error of a rare one.
const invisibleError, leastWeight = 6000, 8

// quantize returns a palette whose first entry is transparent, and each colour's
// index in it. It keeps adding the colour whose pixels are worst served, so flat
// areas are exact and need no dithering.
func quantize(counts map[uint32]int) (color.Palette, map[uint32]uint8) {
	type use struct {
		rgb              uint32
		weight, distance int
		index            uint8
	}
	var uses []use
	for rgb, pixels := range counts {
		uses = append(uses, use{rgb: rgb, weight: pixels + leastWeight, distance: 1 << 18})
	}
	slices.SortFunc(uses, func(a, b use) int { return cmp.Compare(a.rgb, b.rgb) })
	palette := color.Palette{color.RGBA{}}
	for len(palette) < 256 {
		worst := slices.MaxFunc(uses, func(a, b use) int {
			return cmp.Compare(int64(a.weight)*int64(a.distance), int64(b.weight)*int64(b.distance))
		})
		if worst.distance <= invisibleError/worst.weight {
			break
		}
		for i, u := range uses {
			if d := squaredDistance(u.rgb, worst.rgb); d < u.distance {
				uses[i].distance, uses[i].index = d, uint8(len(palette))
			}
		}
		palette = append(palette, color.RGBA{uint8(worst.rgb), uint8(worst.rgb >> 8), uint8(worst.rgb >> 16), 255})
	}
	index := make(map[uint32]uint8, len(uses))
	for _, u := range uses {
		index[u.rgb] = u.index
	}
	return palette, index
}

func squaredDistance(a, b uint32) (sum int) {
	for shift := 0; shift < 24; shift += 8 {
		d := int(uint8(a>>shift)) - int(uint8(b>>shift))
		sum += d * d
	}
	return sum
}

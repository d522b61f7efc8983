package polish

import (
	"math/bits"
	"math/rand/v2"
)

// A style is one way to see lengths and prizes while a tree grows. No single way
// suits every graph, so the search draws one for each try.
type style struct {
	// Noise takes up to 1/2^noiseShift off each cost, and noiseSeed decides how much.
	noiseSeed  uint64
	noiseShift int
	// A prize shortens the edge into it by 1/2^prizeShift of itself.
	prizeShift int
	// A prize is joined from up to 2^reachShift times as far as its penalty would
	// pay for, in the hope that other prizes will share the path.
	reachShift int
	// shareCosts divides a vertex's cost among its edges, which favours hubs.
	shareCosts bool
}

// shiftToZero is a shift that leaves nothing of an amount.
const shiftToZero = 63

var plainStyle = style{noiseShift: shiftToZero, prizeShift: 1, reachShift: shiftToZero}

// random draws from a seeded sequence. It uses only the generator's raw output, which
// is the same in every version of Go.
type random struct{ *rand.PCG }

func newRandom() random { return random{rand.NewPCG(1, 2)} }

func (d random) upTo(n int64) int64 {
	hi, _ := bits.Mul64(d.Uint64(), uint64(n)+1)
	return int64(hi)
}

func (d random) below(n int) int { return int(d.upTo(int64(n) - 1)) }

func (d random) pick(from ...int) int { return from[d.below(len(from))] }

func (d random) style() style {
	return style{d.Uint64(), d.pick(0, 1, 2, 4), d.pick(0, 1, shiftToZero), d.pick(0, 1, 2, shiftToZero), d.below(4) == 0}
}

func (s style) wants(gain, distance int64) bool { return gain > 0 && distance>>s.reachShift <= gain }

// length is how long an arc seems. It is at most the cost of the edge plus that of
// the vertex it leads to, so the length of a path cannot overflow.
func (s style) length(g *graph, a arc) int64 {
	length := s.withNoise(g.edges[a.edge].cost, a.edge)
	switch gain := g.gain[a.to]; {
	case gain >= 0:
		return max(length/16, length-gain>>s.prizeShift)
	case s.shareCosts:
		return length + s.withNoise(-gain, ^a.to)/int64(len(g.arcsFrom(a.to)))
	default:
		return length + s.withNoise(-gain, ^a.to)
	}
}

func (s style) withNoise(cost int64, name int) int64 {
	x := (uint64(name) ^ s.noiseSeed) * 0x9e3779b97f4a7c15
	off, _ := bits.Mul64(uint64(cost), (x^x>>32)*0xd6e8feb86659fd93)
	return cost - int64(off>>s.noiseShift)
}

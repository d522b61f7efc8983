package polish

import (
	"math/bits"
	"math/rand/v2"
)

// A style is one way to see lengths and prizes while a tree grows. No single way
// suits every graph, so the search draws one for each try.
type style struct {
	// salt picks the noise, which takes up to 1/2^calm off each cost.
	salt uint64
	calm int
	// A prize shortens the edge into it by 1/2^thrift of itself.
	thrift int
	// A prize is joined from up to 2^reach times as far as it pays for, in the
	// hope that others share the path.
	reach int
	// shared divides a vertex's cost among its edges, which favours hubs.
	shared bool
}

// never is a shift that leaves nothing of an amount.
const never = 63

var plain = style{calm: never, thrift: 1, reach: never}

// dice are seeded, and use only the generator's own output, which Go keeps fixed.
type dice struct{ *rand.PCG }

func newDice() dice { return dice{rand.NewPCG(1, 2)} }

func (d dice) upTo(n int64) int64 {
	hi, _ := bits.Mul64(d.Uint64(), uint64(n)+1)
	return int64(hi)
}

func (d dice) below(n int) int { return int(d.upTo(int64(n) - 1)) }

func (d dice) pick(from ...int) int { return from[d.below(len(from))] }

func (d dice) style() style {
	return style{d.Uint64(), d.pick(0, 1, 2, 4), d.pick(0, 1, never), d.pick(0, 1, 2, never), d.below(4) == 0}
}

func (s style) wants(gain, distance int64) bool { return gain > 0 && distance>>s.reach <= gain }

// length is never more than the edge and its head cost, so paths cannot overflow.
func (s style) length(g *graph, a arc) int64 {
	length := s.shaken(g.edges[a.edge].cost, a.edge)
	switch gain := g.gain[a.to]; {
	case gain >= 0:
		return max(length/16, length-gain>>s.thrift)
	case s.shared:
		return length + s.shaken(-gain, ^a.to)/int64(len(g.around(a.to)))
	default:
		return length + s.shaken(-gain, ^a.to)
	}
}

func (s style) shaken(cost int64, name int) int64 {
	x := (uint64(name) ^ s.salt) * 0x9e3779b97f4a7c15
	off, _ := bits.Mul64(uint64(cost), (x^x>>32)*0xd6e8feb86659fd93)
	return cost - int64(off>>s.calm)
}

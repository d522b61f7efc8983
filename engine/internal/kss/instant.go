package kss

import (
	"cmp"
	"math/bits"
)

// An instant is the time, or the span, num/den ≥ 0. It need not be in lowest terms.
type instant struct{ num, den int64 }

func whole(t int64) instant { return instant{t, 1} }

// compare is exact: it cross-multiplies in 128 bits.
func (a instant) compare(b instant) int {
	aHi, aLo := bits.Mul64(uint64(a.num), uint64(b.den))
	bHi, bLo := bits.Mul64(uint64(b.num), uint64(a.den))
	return cmp.Or(cmp.Compare(aHi, bHi), cmp.Compare(aLo, bLo))
}

// minus returns a − t for 0 ≤ t ≤ a.
func (a instant) minus(t int64) instant { return instant{a.num - t*a.den, a.den} }

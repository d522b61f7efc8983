package kss

import (
	"cmp"
	"math/bits"
)

// A Time is a time or a duration, Num/Den ≥ 0. It need not be in lowest terms.
// A tick is 1/Den of the time τ, so that the ages and loads at τ are whole numbers of ticks.
type Time struct{ Num, Den int64 }

// WholeTime returns the time t.
func WholeTime(t int64) Time { return Time{t, 1} }

// Minus returns a − t for 0 ≤ t ≤ a.
func (a Time) Minus(t int64) Time { return Time{a.Num - t*a.Den, a.Den} }

func (a Time) compare(b Time) int { return compareProducts(a.Num, b.Den, b.Num, a.Den) }

// compareProducts compares a·b with c·d in 128 bits, for numbers that are not negative.
func compareProducts(a, b, c, d int64) int {
	leftHigh, leftLow := bits.Mul64(uint64(a), uint64(b))
	rightHigh, rightLow := bits.Mul64(uint64(c), uint64(d))
	return cmp.Or(cmp.Compare(leftHigh, rightHigh), cmp.Compare(leftLow, rightLow))
}

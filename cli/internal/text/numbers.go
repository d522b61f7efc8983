package text

import (
	"math/big"
	"strconv"

	"moatviz/engine/amount"
)

// fewPlaces is how long a decimal may be and still read better than its fraction.
const fewPlaces = 6

// Amount writes an amount exactly, or to ten digits after ≈ if that is too long to read.
func Amount(a amount.Amount) string {
	places, decimal := a.Rat().FloatPrec()
	if decimal && places <= fewPlaces {
		return a.Rat().FloatString(places)
	}
	if text := a.String(); len(text) <= 14 || decimal && len(text) <= 24 {
		return text
	}
	return "≈" + new(big.Float).SetRat(a.Rat()).Text('g', 10)
}

// RatioUp rounds a/b up to hundredths, so that what it claims is true.
func RatioUp(a, b amount.Amount) string {
	switch {
	case a.Cmp(b) == 0:
		return "1.00"
	case b.IsZero():
		return "∞"
	}
	percent := a.Mul(amount.Int(100)).Quo(b).Rat()
	ceiling := new(big.Int).Quo(percent.Num(), percent.Denom())
	if !percent.IsInt() {
		ceiling.Add(ceiling, big.NewInt(1))
	}
	return new(big.Rat).SetFrac(ceiling, big.NewInt(100)).FloatString(2)
}

// Tolerance writes the least power of ten that is at least a positive gap, such as "1e-9".
func Tolerance(gap amount.Amount) string {
	ten, power, exponent := amount.Int(10), amount.Int(1), 0
	for ; power.Cmp(gap) > 0; exponent-- {
		power = power.Quo(ten)
	}
	for ; power.Cmp(gap) < 0; exponent++ {
		power = power.Mul(ten)
	}
	return "1e" + strconv.Itoa(exponent)
}

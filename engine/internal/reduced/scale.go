package reduced

import (
	"math/big"
	"strconv"

	"moatviz/engine/amount"
)

// capacity bounds the sum of all reduced amounts. By weak duality it also
// bounds every time and every dual value, and it leaves three bits for doubled
// penalties and for tentative path costs.
var capacity = amount.Int(1 << 60)

// scale writes non-negative values as integer multiples of one unit: exactly if
// their sum then fits the capacity, and otherwise rounded down to the finest
// power of ten that fits.
func scale(values []amount.Amount) (units []int64, unit amount.Amount, rounded bool) {
	var total amount.Amount
	for _, x := range values {
		total = total.Add(x)
	}
	unit, exact := commonUnit(values)
	if !exact || total.Cmp(capacity.Mul(unit)) > 0 {
		unit = finestUnit(total)
	}
	factor := amount.Int(1).Quo(unit)
	units = make([]int64, len(values))
	for i, x := range values {
		x = x.Mul(factor)
		n, whole := x.Int64()
		if !whole {
			r := x.Rat()
			n, rounded = new(big.Int).Quo(r.Num(), r.Denom()).Int64(), true
		}
		units[i] = n
	}
	return units, unit, rounded
}

// commonUnit finds a unit that divides every value, and prefers a power of ten
// so that results read as the input does. It gives up on absurd denominators.
func commonUnit(values []amount.Amount) (amount.Amount, bool) {
	lcm := big.NewInt(1)
	for _, x := range values {
		if _, whole := x.Int64(); whole {
			continue
		}
		den := x.Rat().Denom()
		lcm.Mul(lcm, den.Quo(den, new(big.Int).GCD(nil, nil, lcm, den)))
		if lcm.BitLen() > 256 {
			return amount.Amount{}, false
		}
	}
	unit := new(big.Rat).SetFrac(big.NewInt(1), lcm)
	if digits, decimal := unit.FloatPrec(); decimal {
		return powerOfTen(-digits), true
	}
	return amount.FromRat(unit), true
}

func finestUnit(total amount.Amount) amount.Amount {
	ten, tenth := powerOfTen(1), powerOfTen(-1)
	unit := amount.Int(1)
	for total.Cmp(capacity.Mul(unit)) <= 0 {
		unit = unit.Mul(tenth)
	}
	for total.Cmp(capacity.Mul(unit)) > 0 {
		unit = unit.Mul(ten)
	}
	return unit
}

func powerOfTen(exponent int) amount.Amount {
	a, err := amount.Parse("1e" + strconv.Itoa(exponent))
	if err != nil {
		panic(err) // callers stay within ±256
	}
	return a
}

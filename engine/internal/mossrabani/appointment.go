package mossrabani

import (
	"cmp"
	"math"
	"math/big"

	"moatviz/engine/amount"
)

// An appointment is a time at which a constraint is tight, unless something changes first.
type appointment struct {
	// The time is whole + part/2⁶³, rounded down. That settles all but near ties,
	// so the queues seldom need arithmetic on rationals.
	whole, part  int64
	at           amount.Amount
	key, version int
}

// newAppointment is for the time due/rate ≥ 0.
func newAppointment(due amount.Amount, rate int64, key, version int) appointment {
	if n, whole := due.Int64(); whole && n%rate == 0 {
		return appointment{n / rate, 0, amount.Int(n / rate), key, version}
	}
	a := appointment{whole: math.MaxInt64, at: due, key: key, version: version}
	if rate > 1 {
		a.at = due.Quo(amount.Int(rate))
	}
	r := a.at.Rat()
	if whole, rest := new(big.Int).QuoRem(r.Num(), r.Denom(), new(big.Int)); whole.IsInt64() {
		a.whole, a.part = whole.Int64(), rest.Quo(rest.Lsh(rest, 63), r.Denom()).Int64()
	}
	return a
}

func (a appointment) compare(b appointment) int {
	if order := cmp.Or(cmp.Compare(a.whole, b.whole), cmp.Compare(a.part, b.part)); order != 0 {
		return order
	}
	return a.at.Cmp(b.at)
}

func (a appointment) Before(b appointment) bool {
	order := a.compare(b)
	return order < 0 || order == 0 && a.key < b.key
}

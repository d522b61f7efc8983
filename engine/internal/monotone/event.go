package monotone

import (
	"cmp"
	"math"
	"math/big"

	"moatviz/engine/amount"
)

// A futureEvent is a time at which a constraint will be tight, unless something changes first.
type futureEvent struct {
	// The time is whole + part/2⁶³, rounded down. That settles all but near ties,
	// so the queues seldom need arithmetic on rationals.
	whole, part  int64
	at           amount.Amount
	key, version int
}

// newFutureEvent returns an event at the time due/rate ≥ 0.
func newFutureEvent(due amount.Amount, rate int64, key, version int) futureEvent {
	if n, whole := due.Int64(); whole && n%rate == 0 {
		return futureEvent{n / rate, 0, amount.Int(n / rate), key, version}
	}
	a := futureEvent{whole: math.MaxInt64, at: due, key: key, version: version}
	if rate > 1 {
		a.at = due.Quo(amount.Int(rate))
	}
	r := a.at.Rat()
	if whole, rest := new(big.Int).QuoRem(r.Num(), r.Denom(), new(big.Int)); whole.IsInt64() {
		a.whole, a.part = whole.Int64(), rest.Quo(rest.Lsh(rest, 63), r.Denom()).Int64()
	}
	return a
}

func (a futureEvent) compare(b futureEvent) int {
	if order := cmp.Or(cmp.Compare(a.whole, b.whole), cmp.Compare(a.part, b.part)); order != 0 {
		return order
	}
	return a.at.Cmp(b.at)
}

func (a futureEvent) Before(b futureEvent) bool {
	order := a.compare(b)
	return order < 0 || order == 0 && a.key < b.key
}

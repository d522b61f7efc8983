package kss

import (
	"cmp"
	"slices"

	"moatviz/engine/amount"
)

// An agenda orders distinct keys by time, then by key. The zero value is empty.
type agenda []appointment

type appointment struct {
	key  int
	time amount.Amount
}

func (a *agenda) add(key int, time amount.Amount) {
	entry := appointment{key, time}
	i, _ := slices.BinarySearchFunc(*a, entry, func(x, y appointment) int {
		return cmp.Or(x.time.Cmp(y.time), cmp.Compare(x.key, y.key))
	})
	*a = slices.Insert(*a, i, entry)
}

func (a *agenda) remove(key int) {
	*a = slices.DeleteFunc(*a, func(x appointment) bool { return x.key == key })
}

func (a *agenda) first() (appointment, bool) {
	if len(*a) == 0 {
		return appointment{}, false
	}
	return (*a)[0], true
}

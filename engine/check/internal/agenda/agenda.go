// Package agenda keeps the times at which constraints will become tight.
package agenda

import (
	"cmp"

	"github.com/tidwall/btree"

	"moatviz/engine/amount"
)

// An Agenda orders distinct keys by time, then by key. Each call takes logarithmic time.
type Agenda struct {
	timeOf  map[int]amount.Amount
	entries *btree.BTreeG[Entry]
}

// An Entry is a vertex or a set, and its time.
type Entry struct {
	Key  int
	Time amount.Amount
}

// New returns an empty agenda.
func New() Agenda {
	before := func(a, b Entry) bool { return cmp.Or(a.Time.Cmp(b.Time), cmp.Compare(a.Key, b.Key)) < 0 }
	return Agenda{map[int]amount.Amount{}, btree.NewBTreeGOptions(before, btree.Options{NoLocks: true})}
}

// Set adds a key, or moves it to another time.
func (a Agenda) Set(key int, time amount.Amount) {
	a.Remove(key)
	a.timeOf[key] = time
	a.entries.Set(Entry{key, time})
}

// Remove takes a key out, if it is there.
func (a Agenda) Remove(key int) {
	if time, ok := a.timeOf[key]; ok {
		a.entries.Delete(Entry{key, time})
		delete(a.timeOf, key)
	}
}

// First returns the earliest entry, or false if there is none.
func (a Agenda) First() (Entry, bool) { return a.entries.Min() }

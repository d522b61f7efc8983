package kss

import (
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
)

func TestSumOfAgesOutgrowsMachineWords(t *testing.T) {
	got := sumOfAges(&reduced.Problem{Unit: amount.Int(1)}, Time{1 << 50, 1001}, 1<<15, 1<<60)
	if want := amount.Frac(1<<50, 1001).Mul(amount.Int(1 << 15)).Add(amount.Int(1 << 60)); got.Cmp(want) != 0 {
		t.Errorf("got %s, want %s", got, want)
	}
}

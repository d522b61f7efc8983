package lprounding

import (
	"context"
	"errors"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/internal/reduced"
	"moatviz/engine/internal/testkit"
)

func programOf(t *testing.T, seed uint64) *program {
	t.Helper()
	p, err := reduced.New(testkit.SetSystem(seed, 12, 16))
	if err != nil {
		t.Fatal(err)
	}
	return newProgram(p)
}

func (b *basis) value() (total amount.Amount) {
	for i, column := range b.columns {
		if !b.lp.isSlack(column) {
			total = total.Add(b.fraction(b.values[i]))
		}
	}
	return total
}

// The exact method is the fallback, so it must do all the work if it has to. On
// ordinary amounts it should have nothing to do.
func TestTheLibraryAndTheExactMethodEachReachTheOptimum(t *testing.T) {
	for seed := range uint64(40) {
		alone := programOf(t, seed).slackBasis()
		if err := alone.optimise(t.Context()); err != nil {
			t.Fatal(err)
		}
		lp := programOf(t, seed)
		if got, want := lp.exactBasis(lp.floatBasis(t.Context())).value(), alone.value(); got.Cmp(want) != 0 || want.IsZero() {
			t.Errorf("seed %d: the library's basis has the value %s, and the exact method's %s", seed, got, want)
		}
	}
}

func TestSolvingCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := programOf(t, 1).solve(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got the error %v, want a cancellation", err)
	}
}

package engine_test

import (
	"testing"

	"moatviz/engine"
	"moatviz/engine/internal/testkit"
)

func TestTheSizeOfThePhasesIsKnownWithoutListingThem(t *testing.T) {
	for _, family := range testkit.Families {
		for seed := range *seeds / 4 {
			for _, algorithm := range []engine.Algorithm{engine.KSS, engine.MossRabani} {
				run, err := engine.Solve(t.Context(), family.Draw(seed, 40), engine.Options{Algorithm: algorithm})
				if err != nil {
					t.Fatal(err)
				}
				var want int64
				for _, phase := range run.Result().Phases {
					want += int64(len(phase.Tree))
				}
				if got := run.ResultPhasesSize(); got != want {
					t.Fatalf("%s, seed %d, %s: got %d, want %d", family.Name, seed, algorithm, got, want)
				}
			}
		}
	}
}

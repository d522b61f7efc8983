package proof_test

import (
	"fmt"
	"testing"

	"moatviz/engine"
	"moatviz/engine/check"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/proof"
	"moatviz/examples"
)

func TestHarmonicsAgesAreYOverK(t *testing.T) {
	in, err := examples.Load("harmonic")
	if err != nil {
		t.Fatal(err)
	}
	s := checked(t, in, engine.KSS).Staircase
	var ages []string
	for _, bar := range s.Bars {
		ages = append(ages, fmt.Sprintf("%s from phase %d", bar.Age, bar.Witness.Phase))
	}
	const want = "60 2 49/20 147 [60 from phase 6 30 from phase 5 20 from phase 4 15 from phase 3 12 from phase 2 10 from phase 1]"
	if got := fmt.Sprint(s.Y, s.Factor, s.Harmonic.Rat(), s.Total, ages); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

// Each prize here has a phase of its own, so all the potentials would take n²/2 entries.
func TestALargeStaircaseListsFewPotentials(t *testing.T) {
	const n = 1000
	vertices, edges := "r", ""
	for i := range n {
		vertices += fmt.Sprintf(" x%d:%d p%[1]d:0:inf", i, i+1)
		edges += fmt.Sprintf(" r-x%d x%[1]d-p%[1]d", i)
	}
	p, err := proof.Of(solve(t, testkit.Sketch(t, vertices, edges), engine.KSS).Events())
	if err != nil {
		t.Fatal(err)
	}
	listed, entries := 0, 0
	for _, bar := range p.Staircase.Bars {
		listed, entries = listed+min(1, len(bar.Witness.Potential)), entries+len(bar.Witness.Potential)
	}
	if len(p.Staircase.Bars) != n || listed < 8 || entries > 100*n {
		t.Errorf("%d bars list %d potentials with %d entries", len(p.Staircase.Bars), listed, entries)
	}
}

// The checker verifies k·a_k ≤ factor·Y and the limit on each charge, for each θ that has them.
func TestTheStaircaseHoldsForEveryThreshold(t *testing.T) {
	for threshold, want := range map[string]string{
		"1": "<nil> 3", "1.1": "10 29/9", "1.25": "4 11/3", "1.75": "2 9", "2": "2 <nil>",
	} {
		for _, family := range testkit.Families {
			for seed := range *seeds / 5 {
				in := family.Draw(seed, 5+int(seed*7%30))
				run, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: algorithms[seed%2], Threshold: testkit.Amount(t, threshold)})
				if err != nil {
					t.Fatal(err)
				}
				p, err := proof.Of(run.Events())
				if err == nil {
					err = check.Proof(in, run.Events(), p)
				}
				if err != nil {
					t.Fatalf("%s, θ = %s: %v", in.Name, threshold, err)
				}
				if got := fmt.Sprint(p.Staircase.Factor, p.AgesPerCharge); got != want || p.Alpha != 0 || len(p.Chains) > 0 {
					t.Fatalf("θ = %s: the factors are %s, want %s; α is %d, with %d chains", threshold, got, want, p.Alpha, len(p.Chains))
				}
			}
		}
	}
}

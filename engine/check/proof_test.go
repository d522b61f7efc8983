package check_test

import (
	"slices"
	"testing"

	"moatviz/engine"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/proof"
)

func proved(t *testing.T, in *instance.Instance, algorithm engine.Algorithm) (events, *proof.Proof) {
	t.Helper()
	run, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: algorithm})
	if err != nil {
		t.Fatal(err)
	}
	all := slices.Collect(run.Events())
	p, err := proof.Of(slices.Values(all))
	if err != nil {
		t.Fatal(err)
	}
	if err := check.Proof(in, slices.Values(all), p); err != nil {
		t.Fatal(err)
	}
	return all, p
}

func TestProofRejectsEveryMutation(t *testing.T) {
	late := testkit.Sketch(t, "r x:1 A:0:2 y:15 B:0:16 u v w", "r-x x-A r-y y-B")
	for in, algorithm := range map[*instance.Instance]engine.Algorithm{testkit.Showcase(t): engine.KSS, late: engine.LMP} {
		all, p := proved(t, in, algorithm)
		tried := 0
		for m := range mutations(p) {
			if tried++; check.Proof(in, slices.Values(all), p) == nil {
				t.Errorf("%s: the proof passes with %s", algorithm, m)
			}
		}
		if tried < 500 {
			t.Errorf("%s: only %d mutations", algorithm, tried)
		}
	}
}

func TestProofNamesTheFault(t *testing.T) {
	in := testkit.Showcase(t)
	all, p := proved(t, in, engine.KSS)
	testkit.WantError(t, check.Proof(in, nil, p), "no timeline")
	testkit.WantError(t, check.Proof(in, slices.Values(all), nil), "no proof")
	testkit.WantError(t, check.Proof(in, slices.Values(all[:5]), p), "timeline: ")
	p.Buckets[0].Potential[0].K += 40
	testkit.WantError(t, check.Proof(in, slices.Values(all), p), "buckets[0].potential[0].k is 4")

	search, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: engine.Exact})
	if err != nil {
		t.Fatal(err)
	}
	testkit.WantError(t, check.Proof(in, search.Events(), p), `"exact" has no proof`)
}

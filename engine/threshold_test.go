package engine_test

import (
	"slices"
	"testing"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
	"moatviz/examples"
)

func TestRunsWithAnyThresholdVerifyAndBracketTheOptimum(t *testing.T) {
	thresholds := []string{"1", "1.1", "5/4", "1.7", "1.999999999999999999", "2"}
	for _, family := range testkit.Families {
		for seed := range *seeds / 4 {
			in := family.Draw(seed, 1+int(seed%23))
			opts := engine.Options{Threshold: testkit.Amount(t, thresholds[seed%6])}
			if seed%5 == 0 {
				opts.Algorithm = engine.LMP
			}
			if seed%7 == 0 {
				in.Root = ""
			}
			final := verifiedWith(t, in, opts).Final()
			if len(in.Vertices) > 11 {
				continue
			}
			if optimum, _ := testkit.Optimum(in); final.LowerBound.Cmp(optimum) > 0 || optimum.Cmp(final.Objective) > 0 {
				t.Fatalf("%s: want bound %s ≤ optimum %s ≤ objective %s", in.Name, final.LowerBound, optimum, final.Objective)
			}
		}
	}
}

func TestALowThresholdRuinsTheTree(t *testing.T) {
	for _, c := range []struct{ example, threshold, objective, stated string }{
		{"dead-ends", "1", "78", "1"},
		{"dead-ends", "1.5", "12", "0"},
		{"poor-prizes", "5/4", "73", "5/4"},
		{"poor-prizes", "1.26", "25", "1.26"},
	} {
		in, err := examples.Load(c.example)
		if err != nil {
			t.Fatal(err)
		}
		run := verifiedWith(t, in, engine.Options{Threshold: testkit.Amount(t, c.threshold)})
		res := run.Answer()
		if res.Objective.String() != c.objective || res.Threshold.String() != c.stated || run.Header().Threshold.String() != c.stated {
			t.Errorf("%+v: got the objective %s and the threshold %s", c, res.Objective, res.Threshold)
		}
	}
}

func TestATraceMustStateItsThreshold(t *testing.T) {
	in, _ := examples.Load("dead-ends")
	events := slices.Collect(verifiedWith(t, in, engine.Options{Threshold: amount.Int(1)}).Events())
	for stated, fault := range map[string]string{"0": "threshold is 11, but should be 33/2", "3": "not from 1 to 2", "3/2": "left out"} {
		events[0].(*timeline.Header).Threshold = testkit.Amount(t, stated)
		testkit.WantError(t, check.Timeline(in, slices.Values(events)), fault)
	}
}

func TestBadThresholdsAreRefused(t *testing.T) {
	for text, fault := range map[string]string{"0": "from 1 to 2", "2.01": "from 1 to 2", "x": "threshold", "1.00000000000000000001": "digits"} {
		_, err := engine.ParseThreshold(text)
		testkit.WantError(t, err, fault)
	}
	_, err := engine.Solve(t.Context(), testkit.Showcase(t), engine.Options{Algorithm: engine.MossRabani, Threshold: amount.Int(1)})
	testkit.WantError(t, err, "takes no threshold")
}

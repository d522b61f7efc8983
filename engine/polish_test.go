package engine_test

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"

	"moatviz/engine"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
)

// polishedBy checks the result and its certificate, which is quick at any size.
func polishedBy(t *testing.T, in *instance.Instance, algorithm engine.Algorithm) *engine.Run {
	t.Helper()
	run, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: algorithm, Polish: true})
	if err != nil {
		t.Fatalf("%s: %v", in.Name, err)
	}
	res := run.Result()
	res.Certificate = run.Certificate()
	if err := check.Result(in, res); err != nil {
		t.Fatalf("%s by %s: %v", in.Name, algorithm, err)
	}
	return run
}

func TestPolishLeavesTheRunAloneAndFindsSmallOptima(t *testing.T) {
	var improved, moved int
	for _, family := range testkit.Families {
		for seed := range *seeds / 4 {
			in, algorithm := family.Draw(seed, 1+int(seed%13)), algorithms[seed%4]
			if seed%3 == 0 {
				in.Root, in.MaxWeight = "", seed%2 == 0
			}
			run := polishedBy(t, in, algorithm)
			if err := check.Timeline(in, run.Events()); err != nil {
				t.Fatalf("%s by %s: %v", in.Name, algorithm, err)
			}
			res, own := run.Result(), run.Final()
			if own.Polished = nil; !reflect.DeepEqual(own, verifiedBy(t, in, algorithm).Final()) {
				t.Fatalf("%s: polishing changes the result of %s", in.Name, algorithm)
			}
			if optimum, _ := testkit.Optimum(in); res.Objective.Cmp(optimum) != 0 && run.Warnings() == nil {
				t.Errorf("%s by %s: %s is not the optimum %s", in.Name, algorithm, res.Objective, optimum)
			}
			if res.Objective.Cmp(own.Objective) < 0 {
				improved++
			}
			if !slices.Contains(res.Tree, res.Root) {
				moved++
			}
		}
	}
	if t.Log(improved, "trees improved, and", moved, "left their root"); improved == 0 {
		t.Error("no tree improved")
	}
}

func TestPolishIsTheSameEveryTime(t *testing.T) {
	in := shapes[0].draw(2, 150)
	if a, b := polishedBy(t, in, engine.KSS), polishedBy(t, in, engine.KSS); !reflect.DeepEqual(a.Result(), b.Result()) {
		t.Error("two runs differ")
	}
}

func TestProgressRisesToItsTotal(t *testing.T) {
	for seed := range uint64(8) {
		var shown []int
		var last int
		opts := engine.Options{Algorithm: algorithms[seed%4], Polish: seed >= 4, Progress: func(done, total int) {
			if len(shown) > 0 && (done <= shown[len(shown)-1] || total != last) {
				t.Fatalf("%d of %d follows %v of %d", done, total, shown, last)
			}
			shown, last = append(shown, done), total
		}}
		if _, err := engine.Solve(t.Context(), shapes[0].draw(seed/2, 40), opts); err != nil {
			t.Fatal(err)
		}
		// A search of so small a graph ends before its first report of progress.
		if info, _ := opts.Algorithm.Info(); len(shown) < 3 && !info.Has.Search || shown[len(shown)-1] != last {
			t.Errorf("%s reports %v of %d", opts.Algorithm, shown, last)
		}
	}
}

func TestPolishStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	late := 0
	_, err := engine.Solve(ctx, shapes[0].draw(0, 400), engine.Options{Polish: true, Progress: func(done, total int) {
		if 2*done > total {
			cancel()
			late++
		}
	}})
	if !errors.Is(err, context.Canceled) || late != 1 {
		t.Errorf("got %v, after %d reports from polishing", err, late)
	}
}

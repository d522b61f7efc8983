package engine_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"sync"
	"testing"

	"moatviz/engine"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// samples has a few instances of every family.
func samples(t *testing.T) []*instance.Instance {
	all := []*instance.Instance{testkit.Showcase(t), testkit.Sketch(t, "r", "")}
	for _, family := range testkit.Families {
		for seed := range uint64(4) {
			all = append(all, family.Draw(seed, 2+8*int(seed)))
		}
	}
	return all
}

func TestPhaseAloneEqualsPhaseStreamed(t *testing.T) {
	for _, in := range samples(t) {
		streamed := slices.Collect(verified(t, in).Events())
		run, err := engine.Solve(t.Context(), in, engine.Options{})
		if err != nil {
			t.Fatal(err)
		}
		// Last first and all at once, so that no phase can lean on an earlier one.
		phases := make([][]timeline.Event, len(run.Outline()))
		var group sync.WaitGroup
		for i := range slices.Backward(phases) {
			group.Go(func() { phases[i] = run.Phase(i + 1) })
		}
		group.Wait()
		if !reflect.DeepEqual(slices.Concat(phases...), streamed[1:len(streamed)-1]) {
			t.Errorf("%s: the phases differ from the stream", in.Name)
		}
		for i, events := range phases {
			if !reflect.DeepEqual(events[len(events)-1], &run.Outline()[i]) {
				t.Errorf("%s: the outline of phase %d is not its last event", in.Name, i+1)
			}
		}
		if run.Phase(0) != nil || run.Phase(len(phases)+1) != nil {
			t.Errorf("%s: a phase out of range has events", in.Name)
		}
	}
}

// boughtIDs lists, in input order, what a phase's buy events add to its tree.
func boughtIDs(in *instance.Instance, phase []timeline.Event) (ids []string) {
	var held []int
	for _, buy := range testkit.Every[*timeline.Buy](slices.Values(phase)) {
		held = append(held, buy.Vertices...)
		for _, c := range phase[0].(*timeline.PhaseStart).Components {
			if slices.Contains(buy.Cores, c.Core) {
				held = append(held, c.Vertices...)
			}
		}
	}
	for v, x := range in.Vertices {
		if slices.Contains(held, v) {
			ids = append(ids, x.ID)
		}
	}
	return ids
}

func TestResultAgreesWithTheTimeline(t *testing.T) {
	for _, in := range samples(t) {
		run := verified(t, in)
		res := run.Result()
		if final := run.Final(); final.Objective.Cmp(res.Objective) != 0 || len(res.Phases) != len(run.Outline()) {
			t.Fatalf("%s: the result has the objective %s and %d phases, the timeline %s and %d",
				in.Name, res.Objective, len(res.Phases), final.Objective, len(run.Outline()))
		}
		for i, p := range res.Phases {
			if want := boughtIDs(in, run.Phase(i+1)); !slices.Equal(p.Tree, want) {
				t.Errorf("%s: phase %d has the tree %v, but buys %v", in.Name, i+1, p.Tree, want)
			}
		}
	}
}

func TestRunsAreDeterministic(t *testing.T) {
	for _, in := range samples(t) {
		a, b := verified(t, in), verified(t, in)
		if !bytes.Equal(testkit.Trace(t, a.Events()), testkit.Trace(t, b.Events())) ||
			!reflect.DeepEqual(a.Result(), b.Result()) || !reflect.DeepEqual(a.Certificate(), b.Certificate()) {
			t.Errorf("%s: two runs differ", in.Name)
		}
	}
}

func TestJSONRoundTripsWithoutNull(t *testing.T) {
	kinds := map[string]bool{}
	for _, in := range samples(t) {
		run := verified(t, in)
		trace := testkit.Trace(t, run.Events())
		events := testkit.ReadTrace(t, trace)
		if !bytes.Equal(testkit.Trace(t, slices.Values(events)), trace) {
			t.Errorf("%s: the trace changes when read and written again", in.Name)
		}
		if err := check.Timeline(in, slices.Values(events)); err != nil {
			t.Errorf("%s: %v", in.Name, err)
		}
		for _, e := range events {
			kinds[e.Kind()] = true
		}

		res, back := run.Result(), new(result.Result)
		res.Certificate = run.Certificate()
		text, err := json.Marshal(res)
		if err := errors.Join(err, json.Unmarshal(text, back), check.Result(in, back)); err != nil {
			t.Errorf("%s: %v", in.Name, err)
		}
		for line := range bytes.Lines(append(trace, text...)) {
			if bytes.Contains(line, []byte("null")) {
				t.Errorf("%s: null in %s", in.Name, line)
			}
		}
	}
	if len(kinds) != 18 {
		t.Errorf("the samples have %d of the 18 kinds: %v", len(kinds), kinds)
	}
}

// The files stand for what users have saved, so they are never regenerated.
func TestVersion1TraceStaysReadable(t *testing.T) {
	events := testkit.ReadTrace(t, readFile(t, "testdata/v1/showcase.jsonl"))
	if err := check.Timeline(readInstance(t, "testdata/v1", "showcase.json"), slices.Values(events)); err != nil {
		t.Error(err)
	}
}

func TestEventsStopWhenTheReaderDoes(t *testing.T) {
	run := verified(t, testkit.Showcase(t))
	for _, limit := range []int{1, 2, 30} {
		calls := 0
		run.Events()(func(timeline.Event) bool { calls++; return calls < limit })
		if calls != limit {
			t.Errorf("%d events were yielded to a reader that stopped at %d", calls, limit)
		}
	}
}

// A countdown is a context that ends once it has been asked often enough.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestSolveStopsAtAnyPhaseWhenCancelled(t *testing.T) {
	in := testkit.Showcase(t)
	for phases := range verified(t, in).Outline() {
		run, err := engine.Solve(&countdown{t.Context(), phases}, in, engine.Options{})
		if run != nil || !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled after %d phases: got the error %v", phases, err)
		}
	}
}

func TestSolveRefuses(t *testing.T) {
	for _, c := range []struct {
		in   *instance.Instance
		opts engine.Options
		want string
	}{
		{in: testkit.Sketch(t, "r a:-1", ""), want: `"a" has the negative cost -1`},
		{in: testkit.Sketch(t, "r a:0:inf", ""), want: `no path joins the terminal "a" to the root "r"`},
		{in: testkit.Sketch(t, "r", ""), opts: engine.Options{Algorithm: "greedy"}, want: `unknown algorithm "greedy"`},
	} {
		_, err := engine.Solve(t.Context(), c.in, c.opts)
		testkit.WantError(t, err, c.want)
	}
}

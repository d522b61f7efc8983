package check_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

type events = []timeline.Event

// solved returns a sound timeline whose events share no memory with anything.
func solved(t *testing.T, in *instance.Instance) events {
	t.Helper()
	return solvedBy(t, in, engine.KSS)
}

func solvedBy(t *testing.T, in *instance.Instance, algorithm engine.Algorithm) events {
	t.Helper()
	run, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: algorithm})
	if err != nil {
		t.Fatal(err)
	}
	all := testkit.ReadTrace(t, testkit.Trace(t, run.Events()))
	if err := check.Timeline(in, slices.Values(all)); err != nil {
		t.Fatal(err)
	}
	return all
}

func sweepInstances(t *testing.T) []*instance.Instance {
	return []*instance.Instance{
		testkit.Showcase(t),
		// FST with |L| = 2.
		testkit.Sketch(t, "r a:50 b:9 z:30 A:0:99 C:0:2", "r-a a-b b-C C-z z-A"),
		// Rounded amounts.
		testkit.Sketch(t, "r x:100000000000000000001 a:0:3e20", "r-x x-a"),
	}
}

func TestTimelineRejectsEveryMutatedField(t *testing.T) {
	kinds := map[string]bool{}
	count, census := 0, testkit.Census{}
	for _, in := range sweepInstances(t) {
		all := solved(t, in)
		census.Add(slices.Values(all))
		for i, e := range all {
			kinds[e.Kind()] = true
			for change := range mutations(e) {
				count++
				err := check.Timeline(in, slices.Values(all))
				place := fmt.Sprintf("event %d (%s): ", i+1, e.Kind())
				if i == 0 && change.path == ".Threshold" {
					place = "threshold" // Another threshold that is in range shows at the first test of (⋆).
				}
				if err == nil || !strings.Contains(err.Error(), place) {
					t.Errorf("%s%s: got the error %v", place, change, err)
				}
			}
		}
	}
	t.Log(count, "mutations")
	if len(kinds) != 18 || count < 3000 {
		t.Errorf("only %d mutations of %d kinds were tried", count, len(kinds))
	}
	if census["|L| = 2"] == 0 || census["C3"] == 0 || census["rounded"] == 0 {
		t.Errorf("the instances reach only %v", census)
	}
}

func TestTimelineRejectsEveryChangeOfOrder(t *testing.T) {
	for _, in := range sweepInstances(t) {
		all := solved(t, in)
		for i, e := range all {
			changes := map[string]events{
				"dropped":   slices.Concat(all[:i], all[i+1:]),
				"repeated":  slices.Concat(all[:i+1], all[i:]),
				"cut off":   all[:i],
				"nil":       slices.Concat(all[:i], events{nil}, all[i+1:]),
				"typed nil": slices.Concat(all[:i], events{reflect.Zero(reflect.TypeOf(e)).Interface().(timeline.Event)}, all[i+1:]),
			}
			if i > 0 {
				changes["swapped"] = slices.Concat(all[:i-1], events{e, all[i-1]}, all[i+1:])
			}
			for name, changed := range changes {
				if check.Timeline(in, slices.Values(changed)) == nil {
					t.Errorf("accepted with event %d (%s) %s", i+1, e.Kind(), name)
				}
			}
		}
	}
}

// nth returns the event of type E at an index, which counts from the end if negative.
func nth[E timeline.Event](all events, i int) E {
	found := testkit.Every[E](slices.Values(all))
	return found[(i+len(found))%len(found)]
}

func TestTimelineNamesTheCorruption(t *testing.T) {
	in := testkit.Sketch(t, "r a:8 z:23 A:0:99 C:0:5 m:4 D:0:1", "r-a a-D z-D z-A D-m m-C")
	n := amount.Int
	for want, corrupt := range map[string]func(e events){
		`event 1 (run): vertices[1].reduced_cost is 7, but should be 8`:           func(e events) { nth[*timeline.Header](e, 0).Vertices[1].ReducedCost = n(7) },
		`event 1 (run): rounded_to is 1, but every reduced amount`:                func(e events) { nth[*timeline.Header](e, 0).RoundedTo = n(1) },
		`phase 2, event 71 (phase_start): root_tree: "a" is not connected to "r"`: func(e events) { nth[*timeline.PhaseStart](e, 1).RootTree.Edges = nil },
		`phase 1, event 3 (grow): to is 2, but should be 1: constraint (2) becomes tight for set 2, of the core "D", at time 1`: func(e events) {
			nth[*timeline.Grow](e, 0).To = n(2)
		},
		`(tight): vertex is 2 "z", but should be 5 "m"`:                 func(e events) { nth[*timeline.Tight](e, 0).Vertex = 2 },
		`(⋆) asks whether 4 ≥ 9/2`:                                      func(e events) { nth[*timeline.Tight](e, 0).Star = true },
		`(core): core is 6 "D", but should be 4 "C"`:                    func(e events) { nth[*timeline.Core](e, 0).Core = 6 },
		`(fst_call): |L| is 3, above 2`:                                 func(e events) { nth[*timeline.FSTCall](e, 0).Ends = []int{1, 2, 5} },
		`(aux_graph): edges[0] is missing, but should be [0, 3]`:        func(e events) { nth[*timeline.AuxGraph](e, 0).Edges = nil },
		`(path): via[0] is "A"–"a", which is no edge from node`:         func(e events) { nth[*timeline.Path](e, -3).Via[0][1] = 1 },
		`(charge): C1 of the core "A" comes to 51, above 2·age = 50`:    func(e events) { nth[*timeline.Charge](e, 0).Amount = n(51) },
		`(fst_return): Φ of the core "A" is 176, above 7·age = 175`:     func(e events) { nth[*timeline.FSTReturn](e, -1).Charge = n(176) },
		`(phase_end): dual is 30, but the sets have y = 31 in all`:      func(e events) { nth[*timeline.PhaseEnd](e, 0).Dual = n(30) },
		`(phase_end): edge should lead from "a" to the root's tree`:     func(e events) { nth[*timeline.PhaseEnd](e, 0).Edge = nil },
		`the last phase's dual is 1, but the reduced penalty lost is 0`: func(e events) { nth[*timeline.PhaseEnd](e, -1).Dual = n(1) },
		`(result): lower_bound 99 exceeds the objective 35`:             func(e events) { nth[*timeline.Result](e, 0).LowerBound = n(99) },
	} {
		all := solved(t, in)
		corrupt(all)
		testkit.WantError(t, check.Timeline(in, slices.Values(all)), want)
	}
}

// Each timeline is consistent in itself, and wrong only in how it breaks a tie.
func TestTimelineEnforcesTieRules(t *testing.T) {
	five := amount.Int(5)
	in := testkit.Sketch(t, "r x:5 a:0:5", "r-x x-a")
	early := solved(t, in)[:3]
	early = append(early, &timeline.Tight{
		Time: five, Vertex: 1, Sets: []int{0}, Terms: []timeline.Term{{Core: 2, Age: five, Load: five}},
		Ages: five, Threshold: amount.Frac(15, 2), Root: true,
	})
	testkit.WantError(t, check.Timeline(in, slices.Values(early)), "phase 1, event 4 (tight): deactivate is due", "deactivations go first")

	in = testkit.Sketch(t, "r x:5 y:5 a:0:9", "r-x x-a r-y y-a")
	all := solved(t, in)
	nth[*timeline.Tight](all, 0).Vertex = 2
	testkit.WantError(t, check.Timeline(in, slices.Values(all)), `"x" is the first vertex`)

	in = testkit.Sketch(t, "r p:2 q:2 A:0:99 a:9", "r-a a-p a-q A-p A-q")
	all = solved(t, in)
	path := nth[*timeline.Path](all, 1)
	path.Nodes[1], path.Via = 1, []timeline.Edge{{3, 2}, {2, 4}}
	testkit.WantError(t, check.Timeline(in, slices.Values(all)), "(path): nodes[1] is 1, but should be 0")
}

func TestTimelineRefusesATerminalOutOfReach(t *testing.T) {
	all := solved(t, testkit.Sketch(t, "r a", ""))
	nth[*timeline.Header](all, 0).Vertices[1].Terminal = true
	nth[*timeline.PhaseStart](all, 0).Components[0].Terminal = true
	testkit.WantError(t, check.Timeline(testkit.Sketch(t, "r a:0:inf", ""), slices.Values(all)), `the terminal "a" cannot reach the root`)
}

package check_test

import (
	"slices"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/result"
)

// workedExample is a run small enough to follow on paper. The moat of a takes in
// the edge a–b at time 3 and with it b's, stopped since 1, and makes x tight at
// time 10.
func workedExample(t *testing.T) (*instance.Instance, *result.Result) {
	in := testkit.Sketch(t, "r:1 x:10 a:2:inf b:0:1 far:5:3", "r-x x-a a-b:6 b-a:4 r-far x-far")
	n := amount.Int
	return in, &result.Result{
		Algorithm: "kss", Root: "r", Tree: []string{"r", "x", "a"}, Edges: [][2]string{{"r", "x"}, {"x", "a"}},
		Cost: n(13), Penalty: n(4), Objective: n(17), LowerBound: n(17),
		Phases: []result.Phase{{Time: n(10), Dual: n(11), Tree: []string{"x", "a"}}, {Time: n(1), Dual: n(1)}},
		Certificate: &result.Certificate{Sets: []result.Set{
			{Vertices: []string{"a"}, Y: n(3)},
			{Vertices: []string{"b"}, Y: n(1)},
			{Edges: [][2]string{{"a", "b"}}, Children: []int{0, 1}, Y: n(7)},
		}},
	}
}

func TestResultAcceptsAWorkedExample(t *testing.T) {
	in, res := workedExample(t)
	if err := check.Result(in, res); err != nil {
		t.Error(err)
	}
	res.Certificate = nil
	if err := check.Result(in, res); err != nil {
		t.Error("without the certificate:", err)
	}
}

func TestResultNamesTheCorruption(t *testing.T) {
	type R = result.Result
	n := amount.Int
	addSet := func(y int64, ids ...string) func(*R) {
		return func(r *R) { r.Certificate.Sets = append(r.Certificate.Sets, result.Set{Vertices: ids, Y: n(y)}) }
	}
	attach := func(id string, edges ...[2]string) func(*R) {
		return func(r *R) { r.Tree, r.Edges = append(r.Tree, id), append(r.Edges, edges...) }
	}
	for want, corrupt := range map[string]func(r *R){
		`the result has the root "a", but the instance has the root "r"`: func(r *R) { r.Root = "a" },
		`the algorithm "greedy" cannot be checked`:                       func(r *R) { r.Algorithm = "greedy" },

		`tree: the root "r" is missing`:                         func(r *R) { r.Tree = nil },
		`tree: the terminal "a" is missing`:                     func(r *R) { r.Tree = r.Tree[:2] },
		`tree: "q" is not a vertex`:                             attach("q"),
		`tree: "x" is listed twice`:                             attach("x"),
		`tree: "b" is not connected to "r"`:                     attach("b"),
		`tree: "r"–"b" is not an edge of the graph`:             attach("b", [2]string{"r", "b"}),
		`tree: the edge "x"–"far" closes a cycle`:               attach("far", [2]string{"r", "far"}, [2]string{"x", "far"}),
		`the edge "r"–"far" has an end outside the tree`:        func(r *R) { r.Edges[0][1] = "far" },
		`cost is 13, but the tree's vertices and edges cost 17`: attach("b", [2]string{"b", "a"}),

		`penalty is 3, but the vertices left out have the penalty 4`: func(r *R) { r.Penalty = n(3) },
		`objective is 16, but cost 13 plus penalty 4 is 17`:          func(r *R) { r.Objective = n(16) },
		`lower_bound 18 exceeds the objective 17`:                    func(r *R) { r.LowerBound = n(18) },

		`lower_bound is 17, but the best phase, 2, gives 18`: func(r *R) { r.Phases[1].Dual = n(12) },
		`no phases`:                               func(r *R) { r.Phases = []result.Phase{} },
		`phase 2: the time -1 is negative`:        func(r *R) { r.Phases[1].Time = n(-1) },
		`phase 2: the dual 1 is below the time 2`: func(r *R) { r.Phases[1].Time = n(2) },
		`phase 1: the last phase builds no tree`:  func(r *R) { r.Phases = r.Phases[:1] },
		`phase 1: the tree is empty`:              func(r *R) { r.Phases[0].Tree = nil },
		`phase 1: "q" is not a vertex`:            func(r *R) { r.Phases[0].Tree[0] = "q" },

		`certificate: it proves the bound 16 (6 that every tree pays, plus Σ y = 10), but lower_bound is 17`: func(r *R) { r.Certificate.Sets[2].Y = n(6) },
		`(1) fails at "x": the sets next to it have y = 11 in all, above its reduced cost 10`:                func(r *R) { r.Certificate.Sets[2].Y = n(8) },
		`(1) fails at (edge "a"–"b"): the sets next to it have y = 5 in all, above its reduced cost 4`:       func(r *R) { r.Certificate.Sets[1].Y = n(2) },
		`(2) fails at set 1, which holds "b": it and the sets inside it have y = 2 in all, above its reduced penalty 1`: func(r *R) {
			r.Certificate.Sets[0].Y, r.Certificate.Sets[1].Y = n(2), n(2)
		},
		`(2) fails at set 3: it and the sets inside it have y = 1`: addSet(1),
		`set 3 has the negative y = -1`:                            addSet(-1),
		`set 3 holds the root "r"`:                                 addSet(0, "r"),
		`sets with y = 1 in all touch the root "r"`:                addSet(1, "far"),
		`not a laminar family: sets 1 and 3 both list "b"`:         addSet(0, "b", "far"),
		`set 3: "q" is not a vertex`:                               addSet(0, "q"),
		`not a laminar family: sets 1 and 2 both have the child 0`: func(r *R) { r.Certificate.Sets[1].Children = []int{0} },
		`set 2 has the child 2, which is not an earlier set`:       func(r *R) { r.Certificate.Sets[2].Children[0] = 2 },
		`set 2: "a"–"x" is not a priced edge`:                      func(r *R) { r.Certificate.Sets[2].Edges[0][1] = "x" },
	} {
		in, res := workedExample(t)
		corrupt(res)
		testkit.WantError(t, check.Result(in, res), want)
	}
}

func TestResultRejectsEveryMutation(t *testing.T) {
	in, res := workedExample(t)
	// Nothing ties a phase's summary, or the threshold, to the instance, short of the timeline.
	summary := []string{".Threshold", ".Phases[0].Time", ".Phases[0].Tree", ".Phases[1].Dual", ".Phases[1].Time"}
	count := 0
	for change := range mutations(res) {
		count++
		err := check.Result(in, res)
		free := change.path == ".Certificate" || slices.Contains(summary, change.path)
		if err == nil && !free {
			t.Errorf("accepted %s", change)
		}
	}
	if count < 70 {
		t.Errorf("only %d mutations were tried", count)
	}
}

func TestBadArgumentsAreErrors(t *testing.T) {
	in, res := workedExample(t)
	testkit.WantError(t, check.Result(in, nil), "no result")
	testkit.WantError(t, check.Timeline(in, nil), "no timeline")
	unrooted := testkit.Sketch(t, "r", "")
	unrooted.Root = ""
	testkit.WantError(t, check.Result(unrooted, res), "names no root")
	for want, bad := range map[string]*instance.Instance{
		"no instance": nil, "not a vertex": testkit.Sketch(t, "r", "r-q"),
	} {
		testkit.WantError(t, check.Result(bad, res), want)
		testkit.WantError(t, check.Timeline(bad, nil), want)
	}
}

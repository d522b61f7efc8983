package check_test

import (
	"slices"
	"strings"
	"testing"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/check"
	"moatviz/engine/instance"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

func certified(t *testing.T, in *instance.Instance, algorithm engine.Algorithm) *result.Result {
	t.Helper()
	run, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: algorithm})
	if err != nil {
		t.Fatal(err)
	}
	res := run.Result()
	res.Certificate = run.Certificate()
	return res
}

func TestOtherTimelinesRejectEveryMutation(t *testing.T) {
	// It is a tree, so no other edge would do for any that an event names.
	weighted := testkit.Sketch(t, "r x:9 a:0:20 y:3 b:0:1 z:2 c:0:4", "r-x x-a a-y y-b a-z z-c")
	weighted.MaxWeight = true
	for _, algorithm := range []engine.Algorithm{engine.LMP, engine.MossRabani, engine.Exact} {
		for _, in := range []*instance.Instance{testkit.Showcase(t), weighted} {
			all := solvedBy(t, in, algorithm)
			for i, e := range all {
				for change := range mutations(e) {
					if check.Timeline(in, slices.Values(all)) == nil && change.path != ".Search.Nodes" {
						t.Errorf("%s: accepted event %d (%s) with %s", algorithm, i+1, e.Kind(), change)
					}
				}
				if check.Timeline(in, slices.Values(slices.Concat(all[:i], all[i+1:]))) == nil {
					t.Errorf("%s: accepted without event %d (%s)", algorithm, i+1, e.Kind())
				}
			}
		}
	}
}

func TestAPruningThatIsNotTheBestIsRejected(t *testing.T) {
	in := testkit.Sketch(t, "r x:3 a:0:4", "r-x x-a")
	all := solvedBy(t, in, engine.MossRabani)
	*nth[*timeline.MRPrune](all, 0) = timeline.MRPrune{
		Tree: timeline.Tree{Vertices: []int{0}}, Dropped: []int{1, 2}, Saved: amount.Int(3), Lost: amount.Int(4),
	}
	testkit.WantError(t, check.Timeline(in, slices.Values(all)), "penalties less its costs are 0, but the best one's are 1")
}

func TestOtherCertificatesRejectEveryLargerY(t *testing.T) {
	rootless := testkit.Sketch(t, "a:0:9 x:4 b:0:3 y:8 c:0:2", "a-x x-b b-y y-c")
	rootless.Root = ""
	for _, algorithm := range []engine.Algorithm{engine.KSS, engine.LMP, engine.MossRabani} {
		for _, in := range []*instance.Instance{testkit.Showcase(t), rootless} {
			res := certified(t, in, algorithm)
			for i := range res.Certificate.Sets {
				y := &res.Certificate.Sets[i].Y
				*y = y.Add(amount.Int(1000))
				if err := check.Result(in, res); err == nil || !strings.Contains(err.Error(), "constraint (") {
					t.Errorf("%s: raising set %d gives %v", algorithm, i, err)
				}
				*y = y.Sub(amount.Int(1000))
			}
		}
	}
}

// Each of the two sets fits a's penalty alone, so a check set by set would pass.
func TestLMPCertificateCannotSpendAPenaltyTwice(t *testing.T) {
	in := testkit.Sketch(t, "r x:9 a:0:2 b:0:1 far:99", "r-x x-a r-far far-b")
	res := certified(t, in, engine.LMP)
	two := amount.Int(2)
	res.Certificate.Sets = []result.Set{{Vertices: []string{"a"}, Y: two}, {Vertices: []string{"a"}, Y: amount.Int(1)}}
	testkit.WantError(t, check.Result(in, res), `sets 0 and 1 both list "a"`)
}

func TestARootedBoundDoesNotPassForAnUnrootedOne(t *testing.T) {
	in := testkit.Sketch(t, "a:0:9 x:4 b:0:8", "a-x x-b")
	in.Root = ""
	res := certified(t, in, engine.KSS)
	res.LowerBound = res.Unrooted.RootedBound
	testkit.WantError(t, check.Result(in, res), "it proves the bound 2", "lower_bound is 4")
}

func TestExactResultsMustSayWhatTheyProve(t *testing.T) {
	in := testkit.Showcase(t)
	res := certified(t, in, engine.Exact)
	res.LowerBound = amount.Int(1)
	testkit.WantError(t, check.Result(in, res), "proved is true, with the bound 1")
	res.Proved = nil
	testkit.WantError(t, check.Result(in, res), `says whether its result is "proved"`)
}

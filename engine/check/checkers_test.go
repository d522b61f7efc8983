package check

import (
	"maps"
	"slices"
	"testing"

	"moatviz/engine"
)

func TestEveryAlgorithmHasAChecker(t *testing.T) {
	var names []string
	for _, algorithm := range []engine.Algorithm{engine.KSS, engine.LMP, engine.MossRabani, engine.Exact} {
		names = append(names, string(algorithm))
		if c := checkers[string(algorithm)]; c.certificate == nil || c.phases == nil || c.replay == nil {
			t.Errorf("the checker of %s is missing or incomplete", algorithm)
		}
	}
	if slices.Sort(names); !slices.Equal(names, slices.Sorted(maps.Keys(checkers))) {
		t.Errorf("the algorithms are %v, but the checkers are for %v", names, slices.Sorted(maps.Keys(checkers)))
	}
}

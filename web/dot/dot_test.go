package dot_test

import (
	"errors"
	"fmt"
	"testing"

	"moatviz/engine/format"
	"moatviz/web/dot"
)

func TestParseFlattensAGraph(t *testing.T) {
	graph, err := dot.Parse(t.Context(), `graph { root=a; node [cost=1]; a -- {"b c"} [weight=2] }`)
	const want = "&{[{root a}] [{a  [{cost 1}]} {b c  [{cost 1}]}] [{a b c [{weight 2}]}]}"
	if got := fmt.Sprint(graph); got != want {
		t.Errorf("got %s and %v", got, err)
	}
}

func TestParseNamesTheLineOfAnError(t *testing.T) {
	for text, line := range map[string]int{"graph {\na -- ; }": 2, "": 1, "a }": 1, "graph a, }": 1} {
		_, err := dot.Parse(t.Context(), text)
		if e, ok := errors.AsType[*format.Error](err); !ok || e.Line != line {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

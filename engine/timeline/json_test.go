package timeline_test

import (
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

func TestMarshalPutsKindFirstAndQuotesAmounts(t *testing.T) {
	line, err := timeline.Marshal(&timeline.Grow{To: amount.Frac(10, 3), Active: 3, Dual: amount.Int(10)})
	if want := `{"kind":"grow","from":"0","to":"10/3","active":3,"dual":"10"}`; err != nil || string(line) != want {
		t.Errorf("got %s, %v\nwant %s", line, err, want)
	}
}

func TestUnmarshalSkipsUnknownFields(t *testing.T) {
	e, err := timeline.Unmarshal([]byte(`{"call":7,"later":[1],"kind":"cvtx_return"}`))
	if got, ok := e.(*timeline.CVtxReturn); err != nil || !ok || got.Call != 7 {
		t.Errorf("got %#v, %v", e, err)
	}
}

func TestUnmarshalRefuses(t *testing.T) {
	for line, want := range map[string]string{
		`{"kind":"grow"`:                 "unexpected end",
		`null`:                           `no "kind"`,
		`{"time":"1"}`:                   `no "kind"`,
		`{"kind":"shrink"}`:              `unknown event kind "shrink"`,
		`{"kind":"run","version":2}`:     "has version 2, and this moatviz reads up to version 1",
		`{"kind":"grow","to":"soon"}`:    `grow event: "soon" is not a number`,
		`{"kind":"merge","vertex":"v1"}`: "merge event:",
	} {
		_, err := timeline.Unmarshal([]byte(line))
		testkit.WantError(t, err, want)
	}
}

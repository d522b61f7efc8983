package testkit

import (
	"slices"
	"strings"
	"testing"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// Sketch builds an instance rooted at "r" from two lists of words. A vertex is
// "id", "id:cost" or "id:cost:penalty", where the penalty "inf" makes a
// terminal. An edge is "u-v" or "u-v:cost".
func Sketch(t testing.TB, vertices, edges string) *instance.Instance {
	t.Helper()
	in := &instance.Instance{Root: "r"}
	for word := range strings.FieldsSeq(vertices) {
		parts := strings.Split(word+":0:0", ":")
		v := instance.Vertex{ID: parts[0], Cost: Amount(t, parts[1]), Terminal: parts[2] == "inf"}
		if !v.Terminal {
			v.Penalty = Amount(t, parts[2])
		}
		in.Vertices = append(in.Vertices, v)
	}
	index := func(id string) int {
		return slices.IndexFunc(in.Vertices, func(v instance.Vertex) bool { return v.ID == id })
	}
	for word := range strings.FieldsSeq(edges) {
		parts := strings.Split(word+":0", ":")
		u, v, _ := strings.Cut(parts[0], "-")
		in.Edges = append(in.Edges, instance.Edge{U: index(u), V: index(v), Cost: Amount(t, parts[1])})
	}
	return in
}

// Amount parses text or fails the test.
func Amount(t testing.TB, text string) amount.Amount {
	t.Helper()
	a, err := amount.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

// Showcase is a small instance whose timeline has every kind of event, with
// terminals, priced edges, nested sets and a prize that is lost.
func Showcase(t testing.TB) *instance.Instance {
	t.Helper()
	in := Sketch(t,
		"r:1 a:200 z:100 A:0:inf C1:0:5 m1:4 D1:0:1 C2:0:5 m2:4 D2:0:1 B:0.5:inf F:0:0 lost:1:3 dear:900:2",
		"r-a a-C1 a-C2 z-A z-D1 z-D2 C1-m1 m1-D1 C2-m2 m2-D2 A-B:3 A-F:1 r-dear dear-lost")
	in.Name = "showcase"
	return in
}

// WantError fails the test unless err's message has all the parts.
func WantError(t testing.TB, err error, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if err == nil || !strings.Contains(err.Error(), part) {
			t.Errorf("got the error %v\nwant one with %s", err, part)
		}
	}
}

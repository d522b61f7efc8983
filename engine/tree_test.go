package engine_test

import (
	"fmt"
	"slices"
	"testing"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/internal/testkit"
	"moatviz/engine/timeline"
)

// paths lists each path of a run by its nodes' vertices.
func paths(run *engine.Run) (all []string) {
	header := run.Header()
	graphs := testkit.Every[*timeline.AuxGraph](run.Events())
	for i, p := range testkit.Every[*timeline.Path](run.Events()) {
		var ids []string
		for _, node := range p.Nodes {
			ids = append(ids, header.Vertices[graphs[i].Nodes[node].Vertex].ID)
		}
		all = append(all, fmt.Sprint(ids))
	}
	return all
}

func c3Charges(run *engine.Run) (all []string) {
	header := run.Header()
	for _, c := range testkit.Every[*timeline.Charge](run.Events()) {
		if c.Part == timeline.C3 {
			all = append(all, fmt.Sprintf("%s pays %s for %s", header.Vertices[c.Core].ID, c.Amount, header.Vertices[c.Shares[0].Vertex].ID))
		}
	}
	return all
}

// In both instances the winner is a super-vertex that Dijkstra's algorithm
// finds only after it has settled an equally near rival.
func TestPathTiesGoToTheFirstNode(t *testing.T) {
	for _, c := range []struct{ name, vertices, edges, want string }{
		{"target", "r D E p:2 q:2 A:0:99 a:9", "r-a a-D a-E A-p A-q p-E q-D", "[A q D]"},
		{"predecessor", "r D p:2 q:2 A:0:99 x:3 a:9", "r-a a-x x-p x-D A-p A-q q-D", "[A q D x a]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := paths(verified(t, testkit.Sketch(t, c.vertices, c.edges))); !slices.Contains(got, c.want) {
				t.Errorf("the paths are %v, want %s among them", got, c.want)
			}
		})
	}
}

// CVtx descends twice from z, into C's moat and then into D's, so z₁ = z₂ = z.
// The paper's Σ (c̄(z_j) − c_{S_{j−1}}(z_j)) then counts A's own load on z.
func TestPapersC3FormulaExceedsTheAge(t *testing.T) {
	run := verified(t, testkit.Sketch(t, "r a:4 z:23 A:0:99 C:0:5 m:4 D:0:1", "r-a a-D z-D z-A D-m m-C"))
	header := run.Header()
	var formula amount.Amount
	var h *timeline.AuxGraph
	for e := range run.Events() {
		switch e := e.(type) {
		case *timeline.AuxGraph:
			h = e
		case *timeline.CVtxCall:
			if e.Level > 0 && header.Vertices[e.From].ID == "z" {
				i := slices.IndexFunc(h.Nodes, func(n timeline.AuxNode) bool { return n.Vertex == e.From })
				formula = formula.Add(header.Vertices[e.From].ReducedCost.Sub(h.Nodes[i].Cost))
			}
		}
	}
	returns := testkit.Every[*timeline.FSTReturn](run.Events())
	if age := returns[len(returns)-1].Age; formula.String() != "24" || age.String() != "21" {
		t.Errorf("the formula gives %s at the age %s, want 24 at 21", formula, age)
	}
	if got, want := c3Charges(run), []string{"C pays 1 for m", "A pays 3 for z"}; !slices.Equal(got, want) {
		t.Errorf("C3 is %q, want %q", got, want)
	}
}

// From z, the path through w is as near to the core C as to the super-vertex D.
// It ends at C, so w is no z_j and the paper has nobody pay D's load on it.
func TestC3IsBilledWhenThePathEndsAtTheCore(t *testing.T) {
	run := verified(t, testkit.Sketch(t, "r a:50 z:30 A:0:99 C:0:9 v:4 w:5 D:0:1", "r-a a-D v-C v-D w-C w-D z-w z-A"))
	if got := paths(run); !slices.Contains(got, "[z w C]") {
		t.Errorf("the paths are %v, want [z w C] among them", got)
	}
	if got, want := c3Charges(run), []string{"C pays 1 for v", "A pays 5 for z", "A pays 1 for w"}; !slices.Equal(got, want) {
		t.Errorf("C3 is %q, want %q", got, want)
	}
}

func TestTightVertexWaitsForAnActiveMoat(t *testing.T) {
	// C makes w tight at time 2, just as C stops. A arrives through x at time 9.
	run := verified(t, testkit.Sketch(t, "r w:2 C:0:2 x:9 A:0:20", "C-w w-x x-A"))
	var got []string
	for _, e := range testkit.Every[*timeline.Tight](run.Events()) {
		got = append(got, fmt.Sprint(run.Header().Vertices[e.Vertex].ID, " at ", e.Time))
	}
	if want := []string{"x at 9", "w at 9"}; !slices.Equal(got, want) {
		t.Errorf("the tight vertices are %q, want %q", got, want)
	}
}

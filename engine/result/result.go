// Package result defines a solver's answer, as `moatviz solve --json` writes it.
package result

import "moatviz/engine/amount"

// A Result is a tree, its value, and a bound on how much better any tree can
// be. It names only the instance's own vertices and edges.
type Result struct {
	Algorithm string `json:"algorithm"`
	Root      string `json:"root"`
	// Tree lists vertex ids in input order, and Edges is a spanning tree of it.
	Tree  []string    `json:"tree"`
	Edges [][2]string `json:"edges"`
	// Cost counts the tree's vertices and edges, Penalty the vertices left out.
	Cost       amount.Amount `json:"cost"`
	Penalty    amount.Amount `json:"penalty"`
	Objective  amount.Amount `json:"objective"`
	LowerBound amount.Amount `json:"lower_bound"`
	Phases     []Phase       `json:"phases"`
	// Certificate proves LowerBound. It is nil unless asked for.
	Certificate *Certificate `json:"certificate,omitempty"`
}

// A Phase is one dual growth from zero.
type Phase struct {
	// Time is τ when the phase ended, and Dual is Σ y then.
	Time amount.Amount `json:"time"`
	Dual amount.Amount `json:"dual"`
	// Tree is the phase tree's vertices, in input order. The last phase has none.
	Tree []string `json:"tree"`
}

// A Certificate is a feasible solution y of the reduced dual (D). It proves
// the bound c(r) + Σ_{v≠r} min(c(v), π(v)) + Σ y.
type Certificate struct {
	Sets []Set `json:"sets"`
}

// A Set is its own Vertices and Edges plus the sets at the indices Children,
// which come earlier in the certificate.
type Set struct {
	Vertices []string `json:"vertices"`
	// Edges are the priced edges that the set holds. The dual treats each as a
	// vertex that subdivides the edge and carries its cost.
	Edges    [][2]string   `json:"edges,omitempty"`
	Children []int         `json:"children"`
	Y        amount.Amount `json:"y"`
}

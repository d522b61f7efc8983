package timeline

import "moatviz/engine/amount"

// These are the events of a monotone growth, which Goemans–Williamson and Klein–Ravi
// share with Moss–Rabani. Its moats have no cores. Each goes by the lead of one of its
// components, chosen so that a lead grows without a gap from time 0 until it stops.

// MRTight reports that constraint (1) is tight for Vertex, beside an active moat.
type MRTight struct {
	Time   amount.Amount `json:"time"`
	Vertex int           `json:"vertex"`
	// Sets are the moats next to the vertex, ascending, and Active of them grow.
	Sets   []int `json:"sets"`
	Active int   `json:"active"`
	// Loads is in ascending order of leads.
	Loads []Load `json:"loads"`
	// Root says that the vertex touches the root's component.
	Root bool `json:"root"`
}

// A Load is Σ y over one lead's sets that have a vertex as a neighbour.
type Load struct {
	Core int           `json:"core"`
	Load amount.Amount `json:"load"`
}

// MRMerge makes the active moat Set from the tight Vertex and the moats next to it.
type MRMerge struct {
	Set      int   `json:"set"`
	Vertex   int   `json:"vertex"`
	Children []int `json:"children"`
	// Core is the lead of the active child whose lead's component has the largest
	// penalty; ties go to the first vertex.
	Core int `json:"core"`
	// Reaches has the neighbours of Set that this lead did not load before, ascending.
	Reaches []int `json:"reaches"`
	// Edges run from the vertex to its first neighbour in each child.
	Edges []Edge `json:"edges"`
	// Penalty is π̄(Set), or 0 with a Terminal, and Spent is Σ y inside it so far.
	Penalty  amount.Amount `json:"penalty"`
	Terminal bool          `json:"terminal,omitempty"`
	Spent    amount.Amount `json:"spent"`
	// Inside is only for Goemans–Williamson. It has the other priced edges between
	// the children, ascending, which the set holds though they are not bought.
	Inside []int `json:"inside,omitempty"`
}

// MRJoin adds the tight Vertex and the moats next to it to the root's component.
type MRJoin struct {
	Vertex int   `json:"vertex"`
	Sets   []int `json:"sets"`
	// Edges run from the vertex to its first neighbour in each set, and last in
	// the root's component.
	Edges []Edge `json:"edges"`
}

// MRPrune keeps a best subtree of the root's component. The paper gives no pruning.
type MRPrune struct {
	Tree Tree `json:"tree"`
	// Dropped is ascending. Saved is its reduced cost, and Lost its reduced penalty.
	Dropped []int         `json:"dropped"`
	Saved   amount.Amount `json:"saved"`
	Lost    amount.Amount `json:"lost"`
}

// Kind returns "mr_tight".
func (*MRTight) Kind() string { return "mr_tight" }

// Kind returns "mr_merge".
func (*MRMerge) Kind() string { return "mr_merge" }

// Kind returns "mr_join".
func (*MRJoin) Kind() string { return "mr_join" }

// Kind returns "mr_prune".
func (*MRPrune) Kind() string { return "mr_prune" }

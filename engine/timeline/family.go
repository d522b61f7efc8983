package timeline

import "moatviz/engine/amount"

// GWPrune deletes a dead set, one that spent its penalty, because only one edge
// of the root's tree leaves it.
type GWPrune struct {
	Set int `json:"set"`
	// Edge is the vertex that stands for that edge.
	Edge int `json:"edge"`
	// Dropped has that edge and what the tree still held of the set, ascending.
	// Saved is their cost, and Lost their penalty.
	Dropped []int         `json:"dropped"`
	Saved   amount.Amount `json:"saved"`
	Lost    amount.Amount `json:"lost"`
}

// Spider buys a vertex, and a cheapest path from it to each of two or more
// components that hold terminals. No other spider costs less for each component.
type Spider struct {
	Vertex int `json:"vertex"`
	// Legs are in ascending order of their cores.
	Legs []Leg `json:"legs"`
	// Cost is the reduced cost of the vertex and the legs, and Quotient is that
	// divided by the number of legs.
	Cost     amount.Amount `json:"cost"`
	Quotient amount.Amount `json:"quotient"`
	// Edges join all this, and the cheap vertices that it touches, into one tree.
	Edges []Edge `json:"edges"`
}

// A Leg is one path of a spider.
type Leg struct {
	// Core is the first terminal of the component at its end. The root counts as a terminal.
	Core int `json:"core"`
	// Vertices are its expensive vertices from the centre outwards, and Cost is their reduced cost.
	Vertices []int         `json:"vertices"`
	Cost     amount.Amount `json:"cost"`
}

// LPSolution is an optimal solution of the linear program, with a dual one of the same value.
type LPSolution struct {
	// Value is Σ c̄·x + Σ π̄·z, and also Σ y.
	Value amount.Amount `json:"value"`
	// X says how much of each expensive vertex is bought, and Z how much of each
	// prize is given up. A prize is a component of cheap vertices, named by its lead.
	// Both are ascending and leave out the zeros.
	X []Fraction `json:"x"`
	Z []Fraction `json:"z"`
	// Cuts is the dual.
	Cuts []Cut `json:"cuts"`
}

// A Fraction is the value of one vertex's variable.
type Fraction struct {
	Vertex int           `json:"vertex"`
	Value  amount.Amount `json:"value"`
}

// A Cut is a set of vertices, ascending, that holds the prize Core, whose penalty pays for its Y.
type Cut struct {
	Core     int           `json:"core"`
	Vertices []int         `json:"vertices"`
	Y        amount.Amount `json:"y"`
}

// LPRound keeps the prizes with z ≤ β, which become terminals.
type LPRound struct {
	// Rho is Klein–Ravi's factor 2(H_{k+1} − 1) for k prizes, and Beta is 1/(ρ + 1).
	Rho  amount.Amount `json:"rho"`
	Beta amount.Amount `json:"beta"`
	// Kept and Dropped are the leads of the prizes, ascending.
	Kept    []int `json:"kept"`
	Dropped []int `json:"dropped"`
}

// Kind returns "gw_prune".
func (*GWPrune) Kind() string { return "gw_prune" }

// Kind returns "spider".
func (*Spider) Kind() string { return "spider" }

// Kind returns "lp_solution".
func (*LPSolution) Kind() string { return "lp_solution" }

// Kind returns "lp_round".
func (*LPRound) Kind() string { return "lp_round" }

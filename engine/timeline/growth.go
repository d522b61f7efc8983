package timeline

import "moatviz/engine/amount"

// PhaseStart sets τ and every y to 0.
type PhaseStart struct {
	// Phase counts from 1.
	Phase    int  `json:"phase"`
	RootTree Tree `json:"root_tree"`
	// Components are ordered by their first vertex. Component i is set i: it is
	// active and its own core.
	Components []Component `json:"components"`
}

// A Component is a connected component, other than the root's, of the cheap
// and the bought vertices.
type Component struct {
	Core int `json:"core"`
	Tree
	// Penalty is π̄(C), unless Terminal says that it is infinite; then it is 0.
	Penalty  amount.Amount `json:"penalty"`
	Terminal bool          `json:"terminal,omitempty"`
	// Reaches is Γ(C), ascending.
	Reaches []int `json:"reaches"`
}

// Grow raises the y of every active moat by To − From, which is positive.
type Grow struct {
	From amount.Amount `json:"from"`
	To   amount.Amount `json:"to"`
	// Active is the number of moats that grow, and Dual is Σ y afterwards.
	Active int           `json:"active"`
	Dual   amount.Amount `json:"dual"`
}

// Deactivate stops all the moats whose constraint (2) is tight at Time.
type Deactivate struct {
	Time amount.Amount `json:"time"`
	// Sets is ascending.
	Sets []int `json:"sets"`
}

// Tight reports that constraint (1) is tight for Vertex, the paper's ṽ, and
// that an active moat touches it. KSS ends the phase if Star or Root is set.
type Tight struct {
	Time   amount.Amount `json:"time"`
	Vertex int           `json:"vertex"`
	// Sets is 𝒩, the moats next to the vertex, in ascending order.
	Sets []int `json:"sets"`
	// Terms has the cores that load the vertex, in ascending order.
	Terms []Term `json:"terms"`
	// Ages is the sum of the terms' ages, and Threshold is 3τ/2, or θτ if the header has a θ.
	Ages      amount.Amount `json:"ages"`
	Threshold amount.Amount `json:"threshold"`
	// Star is (⋆): Ages ≥ Threshold.
	Star bool `json:"star"`
	// Root says that the vertex touches the root's tree.
	Root bool `json:"root"`
}

// A Term is one core's part in a tight vertex.
type Term struct {
	Core int           `json:"core"`
	Age  amount.Amount `json:"age"`
	// Load is Σ y over the core's sets that have the vertex as a neighbour.
	Load amount.Amount `json:"load"`
}

// Merge makes the active moat Set from the tight Vertex and the moats next to it.
type Merge struct {
	Set      int   `json:"set"`
	Vertex   int   `json:"vertex"`
	Children []int `json:"children"`
	// Reaches has the neighbours of Set that its core did not load before, ascending.
	Reaches []int `json:"reaches"`
}

// Core assigns to the set just merged its oldest initial component.
type Core struct {
	Set  int           `json:"set"`
	Core int           `json:"core"`
	Age  amount.Amount `json:"age"`
}

// An Outcome says how a phase ended.
type Outcome string

// The ways a phase can end.
const (
	// JoinedRoot: the phase tree became part of the root's tree.
	JoinedRoot Outcome = "root"
	// NewComponent: the phase tree is a component of the next phase.
	NewComponent Outcome = "component"
	// Exhausted: no moat is active, and the run is over.
	Exhausted Outcome = "exhausted"
)

// PhaseEnd closes a phase.
type PhaseEnd struct {
	Phase int           `json:"phase"`
	Time  amount.Amount `json:"time"`
	// Dual is Σ y, and Bound is the header's Base plus Dual; for LMP, plus half of it.
	Dual    amount.Amount `json:"dual"`
	Bound   amount.Amount `json:"bound"`
	Outcome Outcome       `json:"outcome"`
	// Cost is the reduced cost of the vertices bought in this phase.
	Cost amount.Amount `json:"cost"`
	// Edge joins ṽ to the root's tree, if the outcome is JoinedRoot.
	Edge *Edge `json:"edge,omitempty"`
	// Core names the new component, if the outcome is NewComponent.
	Core *int `json:"core,omitempty"`
}

// Kind returns "phase_start".
func (*PhaseStart) Kind() string { return "phase_start" }

// Kind returns "grow".
func (*Grow) Kind() string { return "grow" }

// Kind returns "deactivate".
func (*Deactivate) Kind() string { return "deactivate" }

// Kind returns "tight".
func (*Tight) Kind() string { return "tight" }

// Kind returns "merge".
func (*Merge) Kind() string { return "merge" }

// Kind returns "core".
func (*Core) Kind() string { return "core" }

// Kind returns "phase_end".
func (*PhaseEnd) Kind() string { return "phase_end" }

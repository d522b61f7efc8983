package timeline

import "moatviz/engine/amount"

// FSTCall enters FST(S, L), which joins L and core(S) to the phase tree.
type FSTCall struct {
	Call int `json:"call"`
	// Parent is the calling call, or 0 for the main loop.
	Parent int `json:"parent"`
	Set    int `json:"set"`
	Core   int `json:"core"`
	// Ends is L: one or two tree vertices next to the set, in path order.
	Ends []int `json:"ends"`
}

// FSTReturn leaves FST.
type FSTReturn struct {
	Call int `json:"call"`
	// Charge is Φ(core(S)), the sum of the charges to that core.
	Charge amount.Amount `json:"charge"`
	// Age is the core's age; with a threshold up to 3/2, Charge is at most seven times that.
	Age amount.Amount `json:"age"`
}

// CVtxCall enters CVtx(S, z, d), which joins z to the part of the phase tree in S.
type CVtxCall struct {
	Call   int `json:"call"`
	Parent int `json:"parent"`
	Set    int `json:"set"`
	// From is z. At level 0 it is the lead of core(S).
	From  int `json:"from"`
	Level int `json:"level"`
}

// CVtxReturn leaves CVtx.
type CVtxReturn struct {
	Call int `json:"call"`
}

// AuxGraph is H_S, as the current call builds it. It holds S and L (in FST and
// at level 0) or S and z (at deeper levels). The core is contracted to one
// node, which changes no path's cost.
type AuxGraph struct {
	Call int `json:"call"`
	// Nodes are ordered by the first vertex in each.
	Nodes []AuxNode `json:"nodes"`
	// Edges join indices of Nodes, the smaller first, in ascending order.
	Edges [][2]int `json:"edges"`
}

// A Role says what a node of H_S stands for.
type Role string

// The roles of nodes.
const (
	// RoleCore is core(S).
	RoleCore Role = "core"
	// RoleVertex is one expensive vertex.
	RoleVertex Role = "vertex"
	// RoleSuper is a maximal set inside S with another core.
	RoleSuper Role = "super"
)

// An AuxNode is a node of H_S.
type AuxNode struct {
	Role Role `json:"role"`
	// Vertex is the expensive vertex, or else the lead of the node's core.
	Vertex int `json:"vertex"`
	// Set is the set that a core or super-vertex stands for.
	Set *int `json:"set,omitempty"`
	// Cost is the auxiliary cost c_S.
	Cost amount.Amount `json:"cost"`
	// InTree says that the node meets the phase tree when H_S is built. Such
	// nodes are CVtx's targets.
	InTree bool `json:"in_tree"`
}

// Path is the shortest path in the current call's H_S: P in FST, Q in CVtx.
type Path struct {
	Call int `json:"call"`
	// Nodes are indices of the auxiliary graph's nodes.
	Nodes []int `json:"nodes"`
	// Via has, for each hop, an edge of the graph that makes it.
	Via []Edge `json:"via"`
	// Cost is the auxiliary cost of all the nodes, both ends included.
	Cost amount.Amount `json:"cost"`
}

// Buy adds to the phase tree: ṽ (in call 0), or what a path holds apart from
// super-vertices. A path that adds nothing has no Buy.
type Buy struct {
	Call int `json:"call"`
	// Vertices are the expensive vertices bought, and Cost is their reduced cost.
	Vertices []int         `json:"vertices"`
	Cost     amount.Amount `json:"cost"`
	// Cores are the components that join whole.
	Cores []int `json:"cores"`
	// Edges are the hops that touch no super-vertex and close no cycle.
	Edges []Edge `json:"edges"`
}

// A Part is one of the three parts of a core's charge Φ.
type Part string

// The parts of a charge.
const (
	// C1 is the auxiliary cost of FST's path P.
	C1 Part = "C1"
	// C2 is the auxiliary cost of one CVtx path Q.
	C2 Part = "C2"
	// C3 is the rest of the reduced cost of a vertex that Q buys next to a
	// super-vertex that meets the tree, where no FST call will charge it.
	C3 Part = "C3"
)

// Charge bills the core of the innermost open FST call.
type Charge struct {
	Call   int           `json:"call"`
	Core   int           `json:"core"`
	Part   Part          `json:"part"`
	Amount amount.Amount `json:"amount"`
	// Shares split Amount among the expensive vertices it pays for, in path order.
	Shares []Share `json:"shares"`
}

// A Share is what one charge pays towards one vertex.
type Share struct {
	Vertex int           `json:"vertex"`
	Amount amount.Amount `json:"amount"`
}

// Absorb adds, for free, a component that the finished phase tree touches but
// does not hold.
type Absorb struct {
	Core int `json:"core"`
	// Edge runs from a vertex bought in this phase to the component.
	Edge Edge `json:"edge"`
}

// Kind returns "fst_call".
func (*FSTCall) Kind() string { return "fst_call" }

// Kind returns "fst_return".
func (*FSTReturn) Kind() string { return "fst_return" }

// Kind returns "cvtx_call".
func (*CVtxCall) Kind() string { return "cvtx_call" }

// Kind returns "cvtx_return".
func (*CVtxReturn) Kind() string { return "cvtx_return" }

// Kind returns "aux_graph".
func (*AuxGraph) Kind() string { return "aux_graph" }

// Kind returns "path".
func (*Path) Kind() string { return "path" }

// Kind returns "buy".
func (*Buy) Kind() string { return "buy" }

// Kind returns "charge".
func (*Charge) Kind() string { return "charge" }

// Kind returns "absorb".
func (*Absorb) Kind() string { return "absorb" }

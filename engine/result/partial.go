package result

import "moatviz/engine/amount"

// The partial problems, in which penalties are read as profits.
const (
	// Quota asks for the cheapest tree with at least a given profit.
	Quota = "quota"
	// Budget asks for the most profitable tree with at most a given cost.
	Budget = "budget"
)

// Partial says how a quota or a budget was met. Steps are numbered from 1, and 0 is none.
type Partial struct {
	// Problem is [Quota] or [Budget], and Limit its amount.
	Problem string        `json:"problem"`
	Limit   amount.Amount `json:"limit"`
	// Bound is the least cost that a tree meeting the quota can have, or the most
	// profit that one within the budget can. It comes from the step BoundStep, or
	// else is all the profit within reach.
	Bound     amount.Amount `json:"bound"`
	BoundStep int           `json:"bound_step"`
	// Steps are the bisection's runs in order. Only Below and Above have their trees.
	Steps []Step `json:"steps"`
	// Below and Above bracket the limit. Below misses the quota or keeps to the
	// budget, and Above meets the quota or breaks the budget.
	Below int `json:"below"`
	Above int `json:"above"`
	// Candidates are the trees made from those, in order. Each meets the limit, and
	// the answer is the first best one, whose method is Method.
	Candidates []Candidate `json:"candidates"`
	Method     string      `json:"method"`
	// Guarantee is set for a quota on an instance with a root or a terminal, unless
	// the amounts had to be rounded and the bound does not prove the ratio.
	Guarantee *Guarantee `json:"guarantee,omitempty"`
}

// A Guarantee says that the answer to a quota costs at most Ratio times the optimum,
// which is O(log n). docs/partial.md proves it.
type Guarantee struct {
	Ratio int `json:"ratio"`
	// Guesses are the distances from the root to which the graph was cut down, rising.
	Guesses []amount.Amount `json:"guesses"`
	// Merge is the cheapest merge that any guess gave. It is nil if none was needed.
	Merge *Merge `json:"merge,omitempty"`
}

// A Merge makes a tree that meets the quota from one that misses it and one that overshoots.
type Merge struct {
	// Far has the vertices that were left out, as no path to them costs Distance or less.
	Distance amount.Amount `json:"distance"`
	Far      []string      `json:"far"`
	// Below and Above are LMP's trees on the other vertices, at neighbouring multipliers.
	LambdaBelow amount.Amount `json:"lambda_below"`
	LambdaAbove amount.Amount `json:"lambda_above"`
	Below       Point         `json:"below"`
	Above       Point         `json:"above"`
	// Cycle has the prizes that only Above holds, in the order of a walk round it. The
	// merge takes Length of them from the index Start, going on at 0 after the last.
	Cycle  []string `json:"cycle"`
	Start  int      `json:"start"`
	Length int      `json:"length"`
	// Branch is the part of Above that joins those, and Path leads to it from Below.
	Branch Point `json:"branch"`
	Path   Point `json:"path"`
	// Merged spans Below, Path and Branch.
	Merged Point `json:"merged"`
}

// A Step is a run of LMP with every penalty multiplied by Lambda.
type Step struct {
	Lambda amount.Amount `json:"lambda"`
	// Cost and Profit are the tree's, on the instance's own numbers.
	Cost   amount.Amount `json:"cost"`
	Profit amount.Amount `json:"profit"`
	// LowerBound is that of the algorithm BoundBy: "lmp", or "kss" if its bound at this
	// λ is better. It follows that every tree has cost ≥ Intercept + Lambda · profit.
	LowerBound amount.Amount `json:"lower_bound"`
	BoundBy    string        `json:"bound_by"`
	Intercept  amount.Amount `json:"intercept"`
	Tree       []string      `json:"tree,omitempty"`
	Edges      [][2]string   `json:"edges,omitempty"`
}

// A Candidate is a tree that meets the limit. docs/partial.md describes the methods:
// "lmp", "fallback", "nearby", "merged", "trimmed", "combined", "searched" and "polished".
type Candidate struct {
	Method string        `json:"method"`
	Cost   amount.Amount `json:"cost"`
	Profit amount.Amount `json:"profit"`
}

// A Point is a tree with its cost and profit. On a frontier, no other tree has more
// profit at no more cost, or as much for less.
type Point struct {
	Cost   amount.Amount `json:"cost"`
	Profit amount.Amount `json:"profit"`
	Tree   []string      `json:"tree"`
	Edges  [][2]string   `json:"edges"`
}

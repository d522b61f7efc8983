// Package proof evaluates the paper's analysis on one run of KSS or of its LMP
// variant: every charge, bucket, potential and inequality, with the step of the
// timeline that shows it. docs/proof.md gives the formula behind each id.
//
// T is the final tree. Vertices are indices into the timeline's header, and a
// core is named by its lead. In an LMP run, π̄ is doubled wherever the timeline
// doubles it. No list is nil.
package proof

import (
	"iter"

	"moatviz/engine/amount"
	"moatviz/engine/timeline"
)

// Of works out the proof for a timeline, reading it once and keeping no phase's
// events. It fails if the timeline is of another algorithm or is malformed. It
// does not verify the run: on a false one, some relation may just not hold.
func Of(events iter.Seq[timeline.Event]) (*Proof, error) {
	r, err := read(events)
	if err != nil {
		return nil, err
	}
	r.keep()
	r.buildStaircase()
	r.Buckets, r.Lemmas, r.Chains, r.Findings = []Bucket{}, []Inequality{}, []Chain{}, []Inequality{}
	if r.header.Threshold.IsZero() {
		r.fillBuckets()
		r.stateLemmas()
		r.linkChains()
		r.readLiterally()
	}
	// A copy lets go of the header and the rest of the run.
	p := r.Proof
	return &p, nil
}

// A Proof is Sections 3.2, 3.3 and 4 of the paper in one run's numbers.
//
// The paper's constants are for the threshold 3/2 in (⋆). A run with another has its
// purchases, charges, phases and staircase, but Alpha is 0 and the other lists are empty.
type Proof struct {
	Algorithm string `json:"algorithm"`
	// N counts the header's vertices, and so priced edges too.
	N int `json:"n"`
	// Alpha is Theorem 3.9's factor, 28·l for l = max(1, ⌈log₂ N⌉) buckets.
	Alpha int `json:"alpha"`
	// AgesPerCharge limits a core's charge: 7, or 2 + θ/(2 − θ) for another threshold.
	// It is nil for θ = 2, where there is no limit.
	AgesPerCharge *amount.Amount `json:"ages_per_charge,omitempty"`
	// Largest is Φ′max, the largest Φ/7 in T.
	Largest amount.Amount `json:"largest"`
	// Purchases and Charges are in the order of their steps.
	Purchases []Purchase `json:"purchases"`
	Charges   []Charge   `json:"charges"`
	Phases    []Phase    `json:"phases"`
	// Buckets has all l of them, empty or not.
	Buckets []Bucket     `json:"buckets"`
	Lemmas  []Inequality `json:"lemmas"`
	// Chains are Theorem 3.9, and then 3.11 for KSS or 4.1 for LMP.
	Chains []Chain `json:"chains"`
	// Findings has the first failure, if any, of each word-for-word reading that
	// docs/errata.md discusses. It uses the paper's ⌊ln N⌋ buckets.
	Findings []Inequality `json:"findings"`
	// Staircase is a shorter way to the logarithm than the buckets, and is not the paper's.
	Staircase *Staircase `json:"staircase"`
}

// A Step is an event of the timeline. Both numbers count from 1, and Event
// counts within the phase.
type Step struct {
	Phase int `json:"phase"`
	Event int `json:"event"`
}

// A Purchase is an expensive vertex that a phase tree buys.
type Purchase struct {
	Vertex int `json:"vertex"`
	// Cost is c̄, and Paid, the sum of the shares, is at least that.
	Cost   amount.Amount `json:"cost"`
	Paid   amount.Amount `json:"paid"`
	Shares []Share       `json:"shares"`
	InTree bool          `json:"in_tree"`
	Step   Step          `json:"step"`
}

// A Share is what one charge event has a core pay towards a purchase.
type Share struct {
	Core   int           `json:"core"`
	Part   timeline.Part `json:"part"`
	Amount amount.Amount `json:"amount"`
	Step   Step          `json:"step"`
}

// A Charge is all that one component ever pays.
type Charge struct {
	// Phase charges the component, which has existed since the phase Born.
	Phase int `json:"phase"`
	Born  int `json:"born"`
	Core  int `json:"core"`
	Size  int `json:"size"`
	// Penalty is π̄(C), unless Terminal says that it is infinite; then it is 0.
	Penalty  amount.Amount `json:"penalty"`
	Terminal bool          `json:"terminal"`
	Age      amount.Amount `json:"age"`
	C1       amount.Amount `json:"c1"`
	C2       amount.Amount `json:"c2"`
	C3       amount.Amount `json:"c3"`
	// Holds is Corollary 3.5: Phi is at most Limit, which is AgesPerCharge·Age.
	// Where there is no limit, Limit is 0 and Holds is true.
	Phi    amount.Amount `json:"phi"`
	Limit  amount.Amount `json:"limit"`
	Holds  bool          `json:"holds"`
	InTree bool          `json:"in_tree"`
	// Bucket counts from 1, and is 0 outside T.
	Bucket int  `json:"bucket"`
	Step   Step `json:"step"`
}

// A Phase is one dual solution, as it stands at the phase's end.
type Phase struct {
	Time amount.Amount `json:"time"`
	// Dual is Σ y, and Kept is Σ ȳ, the part whose cores end up in T.
	Dual amount.Amount `json:"dual"`
	Kept amount.Amount `json:"kept"`
	Step Step          `json:"step"`
}

// A Bucket holds the charges in T with B < Φ′ ≤ 2B. The last has no lower limit.
type Bucket struct {
	Number int           `json:"number"`
	B      amount.Amount `json:"b"`
	// T is t_j, the first phase that charges a member. The last bucket takes the
	// first bucket's, and an empty one has 0.
	T int `json:"t"`
	// Members are indices into the proof's Charges, and Sum is their Σ Φ′.
	Members []int         `json:"members"`
	Sum     amount.Amount `json:"sum"`
	// Potential has one entry for each phase. It has none for an empty bucket,
	// nor for the last, which is bounded by counting.
	Potential []Potential `json:"potential"`
}

// A Potential is β_j at the start of a phase, and Lemma 3.8 for that phase.
type Potential struct {
	Beta amount.Amount `json:"beta"`
	// K counts the bucket's members that the phase charges.
	K int `json:"k"`
	// Holds says that Demanded, K·b_j/2, is at most Drop, the fall of β_j.
	Demanded amount.Amount `json:"demanded"`
	Drop     amount.Amount `json:"drop"`
	Holds    bool          `json:"holds"`
	Step     Step          `json:"step"`
}

// An Inequality claims that Left ≤ Right.
type Inequality struct {
	ID string `json:"id"`
	// Bucket is 0 and Core is nil unless the claim is about one.
	Bucket int           `json:"bucket"`
	Core   *int          `json:"core,omitempty"`
	Left   amount.Amount `json:"left"`
	Right  amount.Amount `json:"right"`
	Holds  bool          `json:"holds"`
	Step   Step          `json:"step"`
}

// A Chain proves a theorem. Its last term is Factor times the run's lower bound,
// or for an unrooted instance, times the bound for the chosen root.
type Chain struct {
	ID     string `json:"id"`
	Factor int    `json:"factor"`
	// Rounding is taken off the first term. It is what the run did not see of the
	// typed amounts, and so is 0 unless the header has RoundedTo.
	Rounding amount.Amount `json:"rounding"`
	Terms    []Term        `json:"terms"`
}

// A Term is one side in a chain.
type Term struct {
	ID string `json:"id"`
	// Relation, "=" or "≤", stands between the term before and this one. The first
	// term has none, and holds.
	Relation string        `json:"relation"`
	Value    amount.Amount `json:"value"`
	Holds    bool          `json:"holds"`
	Step     Step          `json:"step"`
}

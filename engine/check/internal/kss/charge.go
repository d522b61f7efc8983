package kss

import (
	"slices"

	"moatviz/engine/amount"
	"moatviz/engine/check/internal/graph"
	"moatviz/engine/check/internal/replay"
	"moatviz/engine/timeline"
)

// A bill is what one FST call has charged its core so far.
type bill struct {
	core  *core
	parts map[timeline.Part]amount.Amount
}

// agesPerPart has the bounds of Lemmas 3.2 to 3.4, which add up to Φ ≤ 7·age.
var agesPerPart = map[timeline.Part]int{timeline.C1: 2, timeline.C2: 4, timeline.C3: 1}

// readPathCharge verifies C1 or C2.
func (t *phaseTree) readPathCharge(call int, b *bill, part timeline.Part, h *auxGraph, path []int) error {
	var shares []timeline.Share
	for _, i := range path {
		if h.is(timeline.RoleVertex, i) {
			shares = append(shares, timeline.Share{Vertex: h.nodes[i].Vertex, Amount: h.nodes[i].Cost})
		}
	}
	return t.readCharge(call, b, part, shares, string(part)+" is the auxiliary cost of the path")
}

// readRestCharge verifies C3, if one is due for z, the last vertex a path bought.
func (t *phaseTree) readRestCharge(call int, b *bill, h *auxGraph, z int) error {
	node := h.nodeOf[z]
	if !slices.ContainsFunc(h.adjacent[node], func(i int) bool { return h.is(timeline.RoleSuper, i) && h.nodes[i].InTree }) {
		return nil
	}
	rest := timeline.Share{Vertex: z, Amount: t.Vertices[z].ReducedCost.Sub(h.nodes[node].Cost)}
	return t.readCharge(call, b, timeline.C3, []timeline.Share{rest},
		t.Name(z)+" is beside a super-vertex that meets the tree, so C3 is the rest of its reduced cost")
}

func (t *phaseTree) readCharge(call int, b *bill, part timeline.Part, shares []timeline.Share, rule string) error {
	want := &timeline.Charge{Call: call, Core: b.core.Core, Part: part, Shares: shares}
	for _, s := range shares {
		want.Amount = want.Amount.Add(s.Amount)
		t.paid[s.Vertex] = t.paid[s.Vertex].Add(s.Amount)
	}
	got, err := replay.Read[*timeline.Charge](t.events, rule)
	if err != nil {
		return err
	}
	b.parts[part] = b.parts[part].Add(got.Amount)
	if limit := graph.Times(agesPerPart[part], t.age(b.core)); b.parts[part].Cmp(limit) > 0 {
		return t.events.Errorf("%s of the core %s comes to %s, above %d·age = %s", part, t.Name(b.core.Core), b.parts[part], agesPerPart[part], limit)
	}
	return t.events.Compare(got, want, rule)
}

func (t *phaseTree) readFSTReturn(call int, b *bill) error {
	rule := "FST is done, and Φ is the sum of its charges to the core " + t.Name(b.core.Core)
	got, err := replay.Read[*timeline.FSTReturn](t.events, rule)
	if err != nil {
		return err
	}
	age := t.age(b.core)
	if limit := graph.Times(7, age); got.Charge.Cmp(limit) > 0 {
		return t.events.Errorf("Φ of the core %s is %s, above 7·age = %s", t.Name(b.core.Core), got.Charge, limit)
	}
	total := b.parts[timeline.C1].Add(b.parts[timeline.C2]).Add(b.parts[timeline.C3])
	return t.events.Compare(got, &timeline.FSTReturn{Call: call, Charge: total, Age: age}, rule)
}

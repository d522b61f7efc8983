package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"moatviz/engine/amount"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// A summary is a run as a person reads it: about one screen, whatever the
// instance's size.
type summary struct {
	out    *bufio.Writer
	in     input
	final  *timeline.Result
	phases []timeline.PhaseEnd
}

const (
	phasesAtEachEnd = 4
	maxSets         = 12
)

func (s summary) write() {
	fmt.Fprintf(s.out, "%s: %s, %s, root %s\n\n", printable(shorten(cmp.Or(s.in.Name, s.in.file), listWidth)),
		count(len(s.in.Vertices), "vertex", "vertices"), count(len(s.in.Edges), "edge", "edges"), label(s.in.Root))
	held, lost := s.split()
	writeTable(s.out, [][]string{
		{"Objective", fmt.Sprintf("%s = cost %s + penalty %s", s.final.Objective, s.final.Cost, s.final.Penalty)},
		{"Lower bound", s.final.LowerBound.String() + quality(s.final.Objective, s.final.LowerBound)},
		{"Tree", vertexList(held)},
		{"Prizes lost", vertexList(lost)},
	})
	fmt.Fprintln(s.out)
	writeTable(s.out, s.phaseRows())
}

// split returns the tree's vertices, and the other vertices that have a penalty.
func (s summary) split() (held, lost []string) {
	for i, v := range s.in.Vertices {
		if _, inTree := slices.BinarySearch(s.final.Tree.Vertices, i); inTree {
			held = append(held, label(v.ID))
		} else if !v.Penalty.IsZero() {
			lost = append(lost, label(v.ID))
		}
	}
	return held, lost
}

func vertexList(labels []string) string {
	if len(labels) == 0 {
		return "none"
	}
	return count(len(labels), "vertex", "vertices") + ": " + list(labels)
}

// quality rounds the ratio up, so that what it claims is true.
func quality(objective, bound amount.Amount) string {
	switch {
	case objective.Cmp(bound) == 0:
		return ", so the tree is optimal"
	case bound.IsZero():
		return ""
	}
	percent := objective.Mul(amount.Int(100)).Quo(bound).Rat()
	ceiling := new(big.Int).Quo(percent.Num(), percent.Denom())
	if !percent.IsInt() {
		ceiling.Add(ceiling, big.NewInt(1))
	}
	ratio := new(big.Rat).SetFrac(ceiling, big.NewInt(100))
	return fmt.Sprintf(", so the objective is at most %s times the optimum", ratio.FloatString(2))
}

// phaseRows keeps the first phases, the last ones and the best.
func (s summary) phaseRows() [][]string {
	rows := [][]string{{"Phase", "Time", "Dual", "Bound", "Outcome"}}
	all := len(s.phases) <= 3*phasesAtEachEnd
	skipping := false
	for i, p := range s.phases {
		best := p.Phase == s.final.BestPhase
		shown := all || best || i < phasesAtEachEnd || i >= len(s.phases)-phasesAtEachEnd
		if shown {
			bound := p.Bound.String()
			if best {
				bound += " (best)"
			}
			rows = append(rows, []string{strconv.Itoa(p.Phase), p.Time.String(), p.Dual.String(), bound, s.outcome(p)})
		} else if !skipping {
			rows = append(rows, []string{"…", "", "", "", ""})
		}
		skipping = !shown
	}
	return rows
}

func (s summary) outcome(p timeline.PhaseEnd) string {
	switch p.Outcome {
	case timeline.JoinedRoot:
		return "joined a tree to the root"
	case timeline.NewComponent:
		// A lead has a penalty, so it is never a vertex that stands for an edge.
		return "built a tree around " + label(s.in.Vertices[*p.Core].ID)
	default:
		return "no moat is left active"
	}
}

func (s summary) writeCertificate(cert *result.Certificate) {
	best := s.phases[s.final.BestPhase-1]
	fmt.Fprintf(s.out, "\nCertificate, from phase %d: lower bound %s = Σ y %s + %s that every tree pays\n",
		best.Phase, best.Bound, best.Dual, best.Bound.Sub(best.Dual))
	if len(cert.Sets) == 0 {
		return
	}
	rows := [][]string{{"Set", "y", "Holds"}}
	for i, set := range cert.Sets[:min(len(cert.Sets), maxSets)] {
		var parts []string
		for _, child := range set.Children {
			parts = append(parts, "set "+strconv.Itoa(child))
		}
		for _, id := range set.Vertices {
			parts = append(parts, label(id))
		}
		for _, e := range set.Edges {
			parts = append(parts, "edge "+label(e[0])+"–"+label(e[1]))
		}
		rows = append(rows, []string{strconv.Itoa(i), set.Y.String(), list(parts)})
	}
	fmt.Fprintln(s.out)
	writeTable(s.out, rows)
	if rest := len(cert.Sets) - maxSets; rest > 0 {
		fmt.Fprintf(s.out, "… and %d more; --json lists them all\n", rest)
	}
}

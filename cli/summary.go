package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"moatviz/engine"
	"moatviz/engine/amount"
	"moatviz/engine/result"
	"moatviz/engine/timeline"
)

// A summary is a run as a person reads it: about one screen, whatever the
// instance's size.
type summary struct {
	out       *bufio.Writer
	in        input
	algorithm engine.Algorithm
	root      string
	final     *timeline.Result
	phases    []timeline.PhaseEnd
}

const (
	phasesAtEachEnd = 4
	maxSets         = 12
)

func (in input) heading() string {
	root := "no root"
	if in.Root != "" {
		root = "root " + label(in.Root)
	}
	return fmt.Sprintf("%s: %s, %s, %s\n\n", printable(shorten(cmp.Or(in.Name, in.file), listWidth)),
		count(len(in.Vertices), "vertex", "vertices"), count(len(in.Edges), "edge", "edges"), root)
}

func (s summary) write() {
	fmt.Fprint(s.out, s.in.heading())
	f := *s.final
	if p := f.Polished; p != nil {
		f.Tree, f.Cost, f.Penalty, f.Objective, f.Weight = p.Tree, p.Cost, p.Penalty, p.Objective, p.Weight
	}
	held, lost := s.split(f.Tree)
	rows := [][]string{
		{"Objective", fmt.Sprintf("%s = cost %s + penalty %s", brief(f.Objective), brief(f.Cost), brief(f.Penalty))},
		{"Lower bound", brief(f.LowerBound) + quality("objective", f.Objective, f.LowerBound)},
		{"Tree", vertexList(held)},
		{"Prizes lost", vertexList(lost)},
	}
	if f.Weight != nil {
		rows = [][]string{{"Weight", brief(f.Weight.Value)}, {"Upper bound", brief(f.Weight.AtMost)}, {"Subgraph", vertexList(held)}}
		lost = nil
	}
	rows = append(rows, pointToCSV(held, lost)...)
	if f.Polished != nil {
		rows = append(rows, []string{"Polished", s.polishing()})
	}
	writeTable(s.out, append(rows, s.notes()...))
	if len(s.phases) > 0 {
		fmt.Fprintln(s.out)
		writeTable(s.out, s.phaseRows())
		if s.in.rootless() {
			fmt.Fprintf(s.out, "\nA rooted bound holds only for the trees through %s. The bound at the top\n"+
				"holds for all trees; it comes from a run with no root, and is often weaker.\n", label(s.root))
		}
	}
}

func (s summary) polishing() string {
	switch f := s.final; {
	case f.Polished.Objective.Cmp(f.Objective) == 0:
		return "local search found nothing better than the algorithm's own tree"
	case f.Weight != nil:
		return "by local search, from the algorithm's own weight " + brief(f.Weight.Value)
	default:
		return "by local search, from the algorithm's own objective " + brief(f.Objective)
	}
}

// notes has what is particular to the algorithm, and to an instance with no root.
func (s summary) notes() (rows [][]string) {
	switch f := s.final; {
	case f.Search != nil && f.Search.Proved:
		return [][]string{{"Search", "proved optimal after " + count(f.Search.Nodes, "subproblem", "subproblems")}}
	case f.Search != nil && f.Search.RoundingGap:
		return [][]string{{"Search", "complete after " + count(f.Search.Nodes, "subproblem", "subproblems") + "; only rounding leaves a gap to the bound"}}
	case f.Search != nil:
		return [][]string{{"Search", "not proved after " + count(f.Search.Nodes, "subproblem", "subproblems") + "; --effort allows more"}}
	case f.LMP != nil:
		rows = [][]string{{"LMP", fmt.Sprintf("the phases run on doubled penalties; Σ y′ = (%s + %s)/2", brief(f.LMP.Kept), brief(f.LMP.Last))}}
	case s.algorithm == engine.MossRabani:
		rows = [][]string{{"Pruning", "ours, as the paper gives none: the best subtree of the root's component"}}
	}
	if u := s.final.Unrooted; u != nil {
		verdict := "no other is worth trying"
		if !u.Guaranteed {
			verdict = "another may do better (--effort tries more)"
		}
		rows = append(rows, []string{"Roots", fmt.Sprintf("tried %d of %d, and %s; the phases are from %s", u.Tried, u.Roots, verdict, label(s.root))})
	}
	return rows
}

// split returns the tree's vertices, and the other vertices that have a penalty.
func (s summary) split(tree timeline.Tree) (held, lost []string) {
	for i, v := range s.in.Vertices {
		if _, inTree := slices.BinarySearch(tree.Vertices, i); inTree {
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

// pointToCSV returns a row if any of the lists is cut short.
func pointToCSV(lists ...[]string) [][]string {
	if slices.ContainsFunc(lists, func(labels []string) bool { return fitting(labels) < len(labels) }) {
		return [][]string{{"", "(--csv lists every vertex and edge)"}}
	}
	return nil
}

func quality(name string, value, bound amount.Amount) string {
	switch {
	case value.Cmp(bound) == 0:
		return ", so the tree is optimal"
	case bound.IsZero():
		return ""
	}
	return fmt.Sprintf(", so the %s is at most %s times the optimum", name, ratioUp(value, bound))
}

// phaseRows keeps the first phases, the last ones and the best.
func (s summary) phaseRows() [][]string {
	rows := [][]string{{"Phase", "Time", "Dual", "Bound", "Outcome"}}
	if s.in.rootless() {
		rows[0][3] = "Rooted bound"
	}
	all := len(s.phases) <= 3*phasesAtEachEnd
	skipping := false
	for i, p := range s.phases {
		best := p.Phase == s.final.BestPhase
		shown := all || best || i < phasesAtEachEnd || i >= len(s.phases)-phasesAtEachEnd
		if shown {
			bound := brief(p.Bound)
			if best && len(s.phases) > 1 {
				bound += " (best)"
			}
			rows = append(rows, []string{strconv.Itoa(p.Phase), brief(p.Time), brief(p.Dual), bound, s.outcome(p)})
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
	var total amount.Amount
	for _, set := range cert.Sets {
		total = total.Add(set.Y)
	}
	bound := s.final.LowerBound
	switch origin := fmt.Sprint("from phase ", s.final.BestPhase); {
	case s.in.rootless():
		fmt.Fprintf(s.out, "\nCertificate, from a run with no root: lower bound %s = Σ y %s, less the most\naround one vertex, plus what every tree pays\n", brief(bound), brief(total))
	case s.final.LMP != nil:
		origin += " and the last"
		fallthrough
	default:
		fmt.Fprintf(s.out, "\nCertificate, %s: lower bound %s = Σ y %s + %s that every tree pays\n", origin, brief(bound), brief(total), brief(bound.Sub(total)))
	}
	writeSets(s.out, cert)
}

func writeSets(out *bufio.Writer, cert *result.Certificate) {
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
		rows = append(rows, []string{strconv.Itoa(i), brief(set.Y), list(parts)})
	}
	fmt.Fprintln(out)
	writeTable(out, rows)
	if rest := len(cert.Sets) - maxSets; rest > 0 {
		fmt.Fprintf(out, "… and %d more; --json lists them all\n", rest)
	}
}

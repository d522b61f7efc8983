package report

import (
	"bufio"
	"fmt"
	"strconv"

	"moatviz/cli/internal/text"
	"moatviz/engine/amount"
	"moatviz/engine/result"
)

const maxSets = 12

func (s summary) writeCertificate(cert *result.Certificate) {
	var total amount.Amount
	for _, set := range cert.Sets {
		total = total.Add(set.Y)
	}
	bound := s.final.LowerBound
	switch origin := fmt.Sprint("from phase ", s.final.BestPhase); {
	case s.in.Rootless():
		fmt.Fprintf(s.out, "\nCertificate, from a run with no root: lower bound %s = Σ y %s, less the most\naround one vertex, plus what every tree pays\n", text.Amount(bound), text.Amount(total))
	case s.final.LMP != nil:
		origin += " and the last"
		fallthrough
	default:
		fmt.Fprintf(s.out, "\nCertificate, %s: lower bound %s = Σ y %s + %s that every tree pays\n", origin, text.Amount(bound), text.Amount(total), text.Amount(bound.Sub(total)))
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
			parts = append(parts, text.Label(id))
		}
		for _, e := range set.Edges {
			parts = append(parts, "edge "+text.Label(e[0])+"–"+text.Label(e[1]))
		}
		rows = append(rows, []string{strconv.Itoa(i), text.Amount(set.Y), text.List(parts)})
	}
	fmt.Fprintln(out)
	text.WriteTable(out, rows)
	if rest := len(cert.Sets) - maxSets; rest > 0 {
		fmt.Fprintf(out, "… and %d more; --json lists them all\n", rest)
	}
}

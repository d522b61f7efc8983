package format

import (
	"slices"
	"strings"
)

// An ignoredAttribute is a key that means nothing here, and where it was found.
type ignoredAttribute struct{ name, place string }

// maxListed bounds a warning's length, and the work of recording each key.
const maxListed = 12

// Graph tools add these attributes, and none of them can change the problem.
var cosmetic = wordSet(`color colour comment description id index key label multigraph name pos shape title
	r g b size z url timeset
	arrowhead arrowsize arrowtail bb bgcolor center charset class colorscheme concentrate constraint dir dpi
	fillcolor fixedsize fontcolor fontname fontsize group headlabel headport height href image labeljust labelloc
	layout lp margin minlen mode nodesep ordering outputorder overlap pad penwidth peripheries pin rank rankdir
	ranksep ratio sep splines start style taillabel tailport tooltip width xlabel xlp`)

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

func fold(key string) string { return strings.ToLower(strings.TrimSpace(key)) }

func (b *builder) ignore(name, place string) {
	a := ignoredAttribute{name, place}
	if slices.Contains(b.ignored, a) {
		return
	}
	// Cosmetic attributes must not crowd out one that calls for a warning.
	if len(b.ignored) <= maxListed || len(b.ignored) <= 2*maxListed+1 && !a.cosmetic() {
		b.ignored = append(b.ignored, a)
	}
}

// Gephi writes "Edge Label" and "Edge Id".
func (a ignoredAttribute) cosmetic() bool { return cosmetic[strings.TrimPrefix(fold(a.name), "edge ")] }

// warnOfIgnored guards against amounts under a misspelt or foreign name, which
// would otherwise pass for 0.
func (b *builder) warnOfIgnored() {
	if b.weightIgnored {
		b.warnf(`a vertex's "weight" could be a cost or a gain, so it is not read; call it "cost", ` +
			`or set the graph's "problem" to "mwcs" for a connected subgraph of maximum weight`)
	}
	if b.weightAsCost && b.in.MaxWeight {
		b.warnf("the weights of edges are read as costs, which lower a subgraph's weight")
	}
	if !b.hasCost && !b.hasPenalty {
		found := "the file has no other attributes"
		if len(b.ignored) > 0 {
			found = "found " + listAttributes(b.ignored)
		}
		b.warnf(`no "cost" or "penalty" was recognised, so all are 0; %s`, found)
		return
	}
	suspect := slices.DeleteFunc(b.ignored, ignoredAttribute.cosmetic)
	switch {
	case len(suspect) == 0:
	case !b.hasCost:
		b.warnf(`no "cost" was recognised, so all costs are 0; ignored %s`, listAttributes(suspect))
	case !b.hasPenalty:
		b.warnf(`no "penalty" was recognised, so all penalties are 0; ignored %s`, listAttributes(suspect))
	default:
		b.warnf("ignored %s", listAttributes(suspect))
	}
}

func listAttributes(all []ignoredAttribute) string {
	var names []string
	for _, a := range all[:min(len(all), maxListed)] {
		names = append(names, quote(a.name)+" "+a.place)
	}
	if len(all) > maxListed {
		names = append(names, "and more")
	}
	return strings.Join(names, ", ")
}

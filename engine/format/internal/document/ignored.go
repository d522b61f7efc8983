package document

import (
	"slices"
	"strings"

	"moatviz/engine/format/internal/source"
)

// An ignoredAttribute is a key that means nothing here, and where it was found.
type ignoredAttribute struct {
	name, place string
	file        *source.File
}

// Graph tools add these attributes, and none of them can change the problem.
var cosmetic = source.WordSet(`color colour comment description id index key label multigraph name pos shape title
	r g b size z url timeset
	arrowhead arrowsize arrowtail bb bgcolor center charset class colorscheme concentrate constraint dir dpi
	fillcolor fixedsize fontcolor fontname fontsize group headlabel headport height href image labeljust labelloc
	layout lp margin minlen mode nodesep ordering outputorder overlap pad penwidth peripheries pin rank rankdir
	ranksep ratio sep splines start style taillabel tailport tooltip width xlabel xlp`)

func (b *Builder) Ignore(name, place string) {
	a := ignoredAttribute{name, place, b.File}
	if slices.Contains(b.ignored, a) {
		return
	}
	// Cosmetic attributes must not crowd out one that calls for a warning.
	if len(b.ignored) <= source.MaxListed || len(b.ignored) <= 2*source.MaxListed+1 && !a.cosmetic() {
		b.ignored = append(b.ignored, a)
	}
}

// Gephi writes "Edge Label" and "Edge Id".
func (a ignoredAttribute) cosmetic() bool {
	return cosmetic[strings.TrimPrefix(source.Fold(a.name), "edge ")]
}

// WarnOfIgnored guards against amounts under a misspelt or foreign name, which
// would otherwise pass for 0.
func (b *Builder) WarnOfIgnored() {
	if b.weightIgnored {
		b.VertexFile.Warnf(`a vertex's "weight" could be a cost or a gain, so it is not read; call it "cost", ` +
			`or set the graph's "problem" to "mwcs" for a connected subgraph of maximum weight`)
	}
	if b.WeightAsCost && b.Instance.MaxWeight {
		b.EdgeFile.Warnf("the weights of edges are read as costs, which lower a subgraph's weight")
	}
	suspect := slices.DeleteFunc(slices.Clone(b.ignored), ignoredAttribute.cosmetic)
	// What is missing is told of once, with the file that most likely holds it.
	missing, home, verb := "", b.VertexFile, "ignored"
	switch {
	case !b.HasCost && !b.HasPenalty:
		missing, verb, suspect = `no "cost" or "penalty" was recognised, so all are 0; `, "found", b.ignored
	case !b.HasPenalty && !b.NoVertexTable:
		missing = `no "penalty" was recognised, so all penalties are 0; `
		suspect = slices.DeleteFunc(b.ignored, func(a ignoredAttribute) bool { return a.cosmetic() && a.place != VertexSchema.Place })
	case !b.HasCost && len(suspect) > 0:
		missing, home = `no "cost" was recognised, so all costs are 0; `, suspect[0].file
	}
	for _, file := range slices.Compact([]*source.File{b.EdgeFile, b.VertexFile}) {
		own := slices.DeleteFunc(slices.Clone(suspect), func(a ignoredAttribute) bool { return a.file != file })
		switch {
		case file == home && len(own) > 0:
			file.Warnf("%s%s %s%s", missing, verb, listAttributes(own), b.columnAdvice(own))
		case len(own) > 0:
			file.Warnf("ignored %s%s", listAttributes(own), b.columnAdvice(own))
		case file == home && !b.HasCost && !b.HasPenalty:
			file.Warnf("%sthe file has no other attributes", missing)
		case file == home && missing != "":
			file.Warnf("%swith no terminal either, there is nothing to connect", missing)
		}
	}
}

// columnAdvice gives the names under which a table's ignored columns would be read.
func (b *Builder) columnAdvice(ignored []ignoredAttribute) string {
	on := func(s Schema) bool {
		return slices.ContainsFunc(ignored, func(a ignoredAttribute) bool { return a.place == s.Place && !s.Has(a.name) })
	}
	const advice = "; to use a column, rename it to "
	switch {
	case !b.Tables:
	case on(VertexSchema) && b.Instance.MaxWeight:
		return advice + `"weight"`
	case on(VertexSchema) && !b.HasPenalty:
		return advice + `"penalty" or "cost", or for gains of either sign to "weight", under a row "# problem: mwcs"`
	case on(VertexSchema):
		return advice + `"cost" or "penalty"`
	case on(EdgeSchema):
		return advice + `"cost"`
	}
	return ""
}

func listAttributes(all []ignoredAttribute) string {
	var names []string
	for _, a := range all[:min(len(all), source.MaxListed)] {
		names = append(names, source.Quote(a.name)+" "+a.place)
	}
	if len(all) > source.MaxListed {
		names = append(names, "and more")
	}
	return strings.Join(names, ", ")
}

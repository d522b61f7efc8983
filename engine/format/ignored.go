package format

import (
	"slices"
	"strings"
)

// An ignoredAttribute is a key that means nothing here, and where it was found.
type ignoredAttribute struct {
	name, place string
	file        *source
}

// Graph tools add these attributes, and none of them can change the problem.
var cosmetic = wordSet(`color colour comment description id index key label multigraph name pos shape title
	r g b size z url timeset
	arrowhead arrowsize arrowtail bb bgcolor center charset class colorscheme concentrate constraint dir dpi
	fillcolor fixedsize fontcolor fontname fontsize group headlabel headport height href image labeljust labelloc
	layout lp margin minlen mode nodesep ordering outputorder overlap pad penwidth peripheries pin rank rankdir
	ranksep ratio sep splines start style taillabel tailport tooltip width xlabel xlp`)

func (b *builder) ignore(name, place string) {
	a := ignoredAttribute{name, place, b.source}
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
		b.vertexFile.warnf(`a vertex's "weight" could be a cost or a gain, so it is not read; call it "cost", ` +
			`or set the graph's "problem" to "mwcs" for a connected subgraph of maximum weight`)
	}
	if b.weightAsCost && b.in.MaxWeight {
		b.edgeFile.warnf("the weights of edges are read as costs, which lower a subgraph's weight")
	}
	suspect := slices.DeleteFunc(slices.Clone(b.ignored), ignoredAttribute.cosmetic)
	// What is missing is told of once, with the file that most likely holds it.
	missing, home, verb := "", b.vertexFile, "ignored"
	switch {
	case !b.hasCost && !b.hasPenalty:
		missing, verb, suspect = `no "cost" or "penalty" was recognised, so all are 0; `, "found", b.ignored
	case !b.hasPenalty && !b.noVertexTable:
		missing = `no "penalty" was recognised, so all penalties are 0; `
		suspect = slices.DeleteFunc(b.ignored, func(a ignoredAttribute) bool { return a.cosmetic() && a.place != vertexSchema.place })
	case !b.hasCost && len(suspect) > 0:
		missing, home = `no "cost" was recognised, so all costs are 0; `, suspect[0].file
	}
	for _, file := range slices.Compact([]*source{b.edgeFile, b.vertexFile}) {
		own := slices.DeleteFunc(slices.Clone(suspect), func(a ignoredAttribute) bool { return a.file != file })
		switch {
		case file == home && len(own) > 0:
			file.warnf("%s%s %s%s", missing, verb, listAttributes(own), b.columnAdvice(own))
		case len(own) > 0:
			file.warnf("ignored %s%s", listAttributes(own), b.columnAdvice(own))
		case file == home && !b.hasCost && !b.hasPenalty:
			file.warnf("%sthe file has no other attributes", missing)
		case file == home && missing != "":
			file.warnf("%swith no terminal either, there is nothing to connect", missing)
		}
	}
}

// columnAdvice gives the names under which a table's ignored columns would be read.
func (b *builder) columnAdvice(ignored []ignoredAttribute) string {
	on := func(s schema) bool {
		return slices.ContainsFunc(ignored, func(a ignoredAttribute) bool { return a.place == s.place && !s.has(a.name) })
	}
	const advice = "; to use a column, rename it to "
	switch {
	case !b.tables:
	case on(vertexSchema) && b.in.MaxWeight:
		return advice + `"weight"`
	case on(vertexSchema) && !b.hasPenalty:
		return advice + `"penalty" or "cost", or for gains of either sign to "weight", under a row "# problem: mwcs"`
	case on(vertexSchema):
		return advice + `"cost" or "penalty"`
	case on(edgeSchema):
		return advice + `"cost"`
	}
	return ""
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

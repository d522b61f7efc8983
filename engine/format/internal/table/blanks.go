package table

import (
	"slices"

	"moatviz/engine/format/internal/document"
)

// warnOfBlankCosts tells of costs that may have been forgotten, which would make
// their edges or vertices the best buys. A vertex with a prize or a role often has none.
func warnOfBlankCosts(d *document.Document) {
	key := "weight"
	if document.AnyHas(d.Edges, "cost") {
		key = "cost"
	}
	warnOfBlanks(d.Edges, "edge", key)
	warnOfBlanks(d.Vertices, "vertex", "cost", "penalty", "prize", "weight", "terminal", "root")
}

// warnOfBlanks counts the rows that have none of the keys, if any row has the first.
func warnOfBlanks(rows []document.Element, noun string, keys ...string) {
	if !document.AnyHas(rows, keys[0]) {
		return
	}
	var first document.Element
	blanks := 0
	for _, e := range rows {
		if slices.ContainsFunc(keys, func(key string) bool { return e.Get(key).Text != "" }) {
			continue
		}
		if blanks++; blanks == 1 {
			first = e
		}
	}
	if blanks > 0 {
		first.File.WarnAt(first.IDs[0].At, "this %s's %s is blank, so it is free, though others have one (%d such in all); write 0 if that is meant",
			noun, keys[0], blanks)
	}
}

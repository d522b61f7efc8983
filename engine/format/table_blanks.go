package format

import "slices"

// warnOfBlankCosts tells of costs that may have been forgotten, which would make
// their edges or vertices the best buys. A vertex with a prize or a role often has none.
func warnOfBlankCosts(d *document) {
	key := "weight"
	if anyHas(d.edges, "cost") {
		key = "cost"
	}
	warnOfBlanks(d.edges, "edge", key)
	warnOfBlanks(d.vertices, "vertex", "cost", "penalty", "prize", "weight", "terminal", "root")
}

// warnOfBlanks counts the rows that have none of the keys, if any row has the first.
func warnOfBlanks(rows []element, noun string, keys ...string) {
	if !anyHas(rows, keys[0]) {
		return
	}
	var first element
	blanks := 0
	for _, e := range rows {
		if slices.ContainsFunc(keys, func(key string) bool { return e.get(key).text != "" }) {
			continue
		}
		if blanks++; blanks == 1 {
			first = e
		}
	}
	if blanks > 0 {
		first.file.warnAt(first.ids[0].at, "this %s's %s is blank, so it is free, though others have one (%d such in all); write 0 if that is meant",
			noun, keys[0], blanks)
	}
}

package format

import (
	"regexp"
	"slices"
)

// The ids that igraph and yEd make up.
var (
	graphmlSerial = regexp.MustCompile(`^n\d+(::n\d+)*$`)
	dotSerial     = regexp.MustCompile(`^\d+$`)
)

// useNames gives vertices their authors' names where a program has numbered
// them, from the first of the keys that tells all of them apart.
func (d *document) useNames(serial *regexp.Regexp, keys ...string) {
	if slices.ContainsFunc(d.vertices, func(v element) bool { return !serial.MatchString(v.ids[0].text) }) {
		return
	}
	for _, key := range keys {
		names, taken := map[string]string{}, map[string]bool{}
		for _, v := range d.vertices {
			name := v.get(key).text
			if name == "" || taken[name] {
				break
			}
			names[v.ids[0].text], taken[name] = name, true
		}
		if len(names) == len(d.vertices) {
			d.rename(names, taken)
			return
		}
	}
}

func (d *document) rename(names map[string]string, taken map[string]bool) {
	update := func(id *string) {
		if name, ok := names[*id]; ok {
			*id = name
		}
	}
	for _, elements := range [][]element{d.vertices, d.edges} {
		for i := range elements {
			update(&elements[i].ids[0].text)
			update(&elements[i].ids[1].text)
		}
	}
	for i, a := range d.graph[0].attributes {
		if fold(a.key) == "root" && !taken[a.text] {
			update(&d.graph[0].attributes[i].text)
		}
	}
}

// dropNaN undoes how igraph writes a number that a vertex or an edge lacks.
func (d *document) dropNaN() {
	warned := false
	missing := func(a attribute) bool {
		found := fold(a.text) == "nan" && vertexSchema.has(a.key)
		if found && !warned {
			d.graph[0].file.warnAt(a.at, "NaN is read as a missing value, here and below")
			warned = true
		}
		return found
	}
	for _, elements := range [][]element{d.vertices, d.edges} {
		for i := range elements {
			elements[i].attributes = slices.DeleteFunc(elements[i].attributes, missing)
		}
	}
}

package document

import (
	"regexp"
	"slices"

	"moatviz/engine/format/internal/source"
)

// The ids that igraph and yEd make up.
var (
	GraphmlSerial = regexp.MustCompile(`^n\d+(::n\d+)*$`)
	DotSerial     = regexp.MustCompile(`^\d+$`)
)

// UseNames gives vertices their authors' names where a program has numbered
// them, from the first of the keys that tells all of them apart.
func (d *Document) UseNames(serial *regexp.Regexp, keys ...string) {
	if slices.ContainsFunc(d.Vertices, func(v Element) bool { return !serial.MatchString(v.IDs[0].Text) }) {
		return
	}
	for _, key := range keys {
		names, taken := map[string]string{}, map[string]bool{}
		for _, v := range d.Vertices {
			name := v.Get(key).Text
			if name == "" || taken[name] {
				break
			}
			names[v.IDs[0].Text], taken[name] = name, true
		}
		if len(names) == len(d.Vertices) {
			d.rename(names, taken)
			return
		}
	}
}

func (d *Document) rename(names map[string]string, taken map[string]bool) {
	update := func(id *string) {
		if name, ok := names[*id]; ok {
			*id = name
		}
	}
	for _, elements := range [][]Element{d.Vertices, d.Edges} {
		for i := range elements {
			update(&elements[i].IDs[0].Text)
			update(&elements[i].IDs[1].Text)
		}
	}
	for i, a := range d.Graph[0].Attributes {
		if source.Fold(a.Key) == "root" && !taken[a.Text] {
			update(&d.Graph[0].Attributes[i].Text)
		}
	}
}

// DropNaN undoes how igraph writes a number that a vertex or an edge lacks.
func (d *Document) DropNaN() {
	warned := false
	missing := func(a Attribute) bool {
		found := source.Fold(a.Text) == "nan" && VertexSchema.Has(a.Key)
		if found && !warned {
			d.Graph[0].File.WarnAt(a.At, "NaN is read as a missing value, here and below")
			warned = true
		}
		return found
	}
	for _, elements := range [][]Element{d.Vertices, d.Edges} {
		for i := range elements {
			elements[i].Attributes = slices.DeleteFunc(elements[i].Attributes, missing)
		}
	}
}

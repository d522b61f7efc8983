package format

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"moatviz/engine/instance"
)

// A drawing is the markup inside a <data>, in which yEd keeps labels and places.
type drawing struct {
	any, yEd bool
	label    string
	centre   *instance.Point
}

func (r *graphmlReader) readDrawing(t tag, d *drawing) error {
	d.any, d.yEd = true, d.yEd || strings.Contains(t.Name.Space, "yworks") || t.Name.Space == "y"
	text, err := r.content(func(child tag) error { return r.readDrawing(child, d) })
	switch t.name() {
	case "nodelabel", "edgelabel":
		if d.label == "" {
			d.label = strings.TrimSpace(text)
		}
	case "geometry":
		number := func(name string) float64 {
			x, _ := strconv.ParseFloat(t.attr(name), 64) // a bad place only spoils the picture
			return x
		}
		d.centre = &instance.Point{X: number("x") + number("width")/2, Y: number("y") + number("height")/2}
	}
	return err
}

// attributes leaves the element's own coordinates in force.
func (d drawing) attributes(e *element, at int) (all []attribute) {
	if d.label != "" {
		all = append(all, attribute{"label", d.label, at})
	}
	if d.centre != nil && e.get("x").key == "" {
		all = append(all, attribute{"x", coordinate(d.centre.X), at}, attribute{"y", coordinate(d.centre.Y), at})
	}
	return all
}

var serialID = regexp.MustCompile(`^n\d+(::n\d+)*$`)

// useNames gives vertices their authors' names where igraph or yEd has numbered
// them n0, n1 and so on, provided that the names tell all of them apart.
func useNames(d *document) {
	if slices.ContainsFunc(d.vertices, func(v element) bool { return !serialID.MatchString(v.ids[0].text) }) {
		return
	}
	for _, key := range []string{"name", "id", "label"} {
		names, taken := map[string]string{}, map[string]bool{}
		for _, v := range d.vertices {
			name := v.get(key).text
			if name == "" || taken[name] {
				break
			}
			names[v.ids[0].text], taken[name] = name, true
		}
		if len(names) == len(d.vertices) {
			rename(d, names, taken)
			return
		}
	}
}

func rename(d *document, names map[string]string, taken map[string]bool) {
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
func (r *graphmlReader) dropNaN() {
	warned := false
	missing := func(a attribute) bool {
		found := fold(a.text) == "nan" && vertexSchema.has(a.key)
		if found && !warned {
			r.warnAt(a.at, "NaN is read as a missing value, here and below")
			warned = true
		}
		return found
	}
	for _, elements := range [][]element{r.doc.vertices, r.doc.edges} {
		for i := range elements {
			elements[i].attributes = slices.DeleteFunc(elements[i].attributes, missing)
		}
	}
}

package table

import (
	"regexp"
	"slices"
	"strings"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

// A header gives a table's columns their meaning.
type header struct {
	edges bool
	// doubtful says that the row may as well be a setting or a title, as "Name, Roads" is.
	doubtful bool
	// names are as typed, and keys are the schema's key for each, or "".
	names, keys []string
	// ids has the columns of the id, or of the source and the target.
	ids   []int
	known int
	width int
}

// Names of the columns that hold ids, the likeliest first.
var (
	endNames = [][2]string{
		{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"tail", "head"}, {"node1", "node2"}, {"vertex1", "vertex2"}, {"u", "v"},
	}
	idNames = []string{"id", "node", "vertex", "name", "label"}
)

var (
	unit       = regexp.MustCompile(`\s*(\([^()]*\)|\[[^][]*\])$`)
	separators = strings.NewReplacer(" ", "", "_", "", "-", "", ".", "", "\u00a0", "")
)

// columnKey reduces "Node ID", "edge_cost" and "Cost (EUR)" to "id" and "cost".
func columnKey(name string) string {
	if len(name) > 100 {
		return name
	}
	if strings.ContainsAny(name, "([") {
		name = unit.ReplaceAllString(name, "")
	}
	key := separators.Replace(source.Fold(name))
	for _, prefix := range []string{"node", "vertex", "edge", "is"} {
		if rest, ok := strings.CutPrefix(key, prefix); ok && (rest == "id" || document.VertexSchema.Has(rest)) {
			return rest
		}
	}
	return key
}

// parseHeader returns nil unless the row names the ids' columns and holds no number.
func parseHeader(r row) *header {
	if r.fault != "" || r.hasNumber() {
		return nil
	}
	h := &header{width: r.width}
	for i, cell := range r.cells {
		name := cell.Text
		if i == 0 && len(name) > 1 && name[0] == '#' && name[1] != ' ' { // STRING writes "#node1"
			name = name[1:]
		}
		h.names, h.keys = append(h.names, name), append(h.keys, columnKey(name))
	}
	if h.findIDs(); h.ids == nil {
		return nil
	}
	idKey := h.keys[h.ids[0]]
	for i, key := range h.keys {
		if !h.schema().Has(key) {
			h.keys[i] = ""
		} else {
			h.known++
		}
	}
	if !h.edges && h.known == 0 && idKey != "id" {
		if r.filled == 1 { // "Vertex" alone is a title
			return nil
		}
		h.doubtful = idKey == "name" || idKey == "label"
	}
	h.known += len(h.ids)
	return h
}

func (h *header) findIDs() {
	for _, ends := range endNames {
		if u, v := slices.Index(h.keys, ends[0]), slices.Index(h.keys, ends[1]); u >= 0 && v >= 0 {
			h.edges, h.ids = true, []int{u, v}
			return
		}
	}
	for _, name := range idNames {
		if i := slices.Index(h.keys, name); i >= 0 {
			h.ids = []int{i}
			return
		}
	}
}

func (h *header) schema() document.Schema {
	if h.edges {
		return document.EdgeSchema
	}
	return document.VertexSchema
}

func (h *header) noun() string {
	if h.edges {
		return "edges"
	}
	return "vertices"
}

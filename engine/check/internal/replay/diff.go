package replay

import (
	"fmt"
	"reflect"
	"strings"

	"moatviz/engine/amount"
	"moatviz/engine/check/internal/graph"
)

// A mismatch is the first place where two events differ, in JSON's names.
type mismatch struct{ path, got, want string }

// A differ compares events by reflection, so that no field can be forgotten.
type differ struct {
	*graph.Graph
	edgesJoinNodes bool
}

var amountType = reflect.TypeFor[amount.Amount]()

// vertexFields are the fields whose integers are vertices.
var vertexFields = map[string]bool{
	"root": true, "vertex": true, "vertices": true, "core": true, "cores": true,
	"reaches": true, "from": true, "ends": true, "edge": true, "edges": true, "via": true, "dropped": true,
	"inside": true, "kept": true,
}

// Diff describes the first place where two values differ, or returns nil.
func Diff[T any](g *graph.Graph, got, want *T) error {
	return differ{Graph: g}.firstDifference(got, want)
}

func (d differ) firstDifference(got, want any) error {
	if m := d.diff(reflect.ValueOf(got), reflect.ValueOf(want), false); m != nil {
		return fmt.Errorf("%s is %s, but should be %s", m.path[1:], m.got, m.want)
	}
	return nil
}

func (d differ) diff(got, want reflect.Value, vertices bool) *mismatch {
	var same bool
	switch kind := want.Kind(); {
	case want.Type() == amountType:
		same = graph.Equal(*got.Addr().Interface().(*amount.Amount), *want.Addr().Interface().(*amount.Amount))
	case kind == reflect.Struct:
		return d.diffFields(got, want)
	case kind == reflect.Slice || kind == reflect.Array:
		return d.diffLists(got, want, vertices)
	case kind == reflect.Pointer && !got.IsNil() && !want.IsNil():
		return d.diff(got.Elem(), want.Elem(), vertices)
	default:
		same = got.Equal(want)
	}
	if same {
		return nil
	}
	return &mismatch{got: d.show(got, vertices), want: d.show(want, vertices)}
}

func (d differ) diffFields(got, want reflect.Value) *mismatch {
	for i := range want.NumField() {
		if d.diff(got.Field(i), want.Field(i), false) == nil {
			continue
		}
		// Tags are slow to read, so the field is named only once it differs.
		name, vertices := d.field(want.Type(), i)
		m := d.diff(got.Field(i), want.Field(i), vertices)
		if name != "" {
			m.path = "." + name + m.path
		}
		return m
	}
	return nil
}

func (d differ) diffLists(got, want reflect.Value, vertices bool) *mismatch {
	for i := range max(got.Len(), want.Len()) {
		var m *mismatch
		switch {
		case i >= got.Len():
			m = &mismatch{got: "missing", want: d.show(want.Index(i), vertices)}
		case i >= want.Len():
			m = &mismatch{got: d.show(got.Index(i), vertices), want: "absent"}
		default:
			m = d.diff(got.Index(i), want.Index(i), vertices)
		}
		if m != nil {
			m.path = fmt.Sprintf("[%d]%s", i, m.path)
			return m
		}
	}
	return nil
}

func (d differ) field(t reflect.Type, i int) (name string, vertices bool) {
	name, _, _ = strings.Cut(t.Field(i).Tag.Get("json"), ",")
	return name, vertexFields[name] && (name != "edges" || !d.edgesJoinNodes)
}

func (d differ) show(v reflect.Value, vertices bool) string {
	var parts []string
	switch kind := v.Kind(); {
	case kind == reflect.Pointer && v.IsNil():
		return "absent"
	case kind == reflect.Pointer:
		return d.show(v.Elem(), vertices)
	case kind == reflect.Int && vertices && d.Has(int(v.Int())):
		return fmt.Sprint(v, " ", d.Name(int(v.Int())))
	case kind == reflect.String:
		return fmt.Sprintf("%q", v)
	case kind == reflect.Struct && v.Type() != amountType:
		for i := range v.NumField() {
			name, vertices := d.field(v.Type(), i)
			parts = append(parts, strings.TrimSpace(name+" "+d.show(v.Field(i), vertices)))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case kind == reflect.Slice || kind == reflect.Array:
		for i := range v.Len() {
			parts = append(parts, d.show(v.Index(i), vertices))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	default:
		return fmt.Sprint(v)
	}
}

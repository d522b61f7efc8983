package check_test

import (
	"fmt"
	"iter"
	"math"
	"reflect"

	"moatviz/engine/amount"
)

type mutation struct {
	path  string
	value any
}

func (m mutation) String() string { return fmt.Sprintf("%s = %v", m.path, m.value) }

// mutations changes what target points to in one place at a time. Each change
// is in force while it is yielded.
func mutations(target any) iter.Seq[mutation] {
	return func(yield func(mutation) bool) { mutate(reflect.ValueOf(target).Elem(), "", yield) }
}

func mutate(v reflect.Value, path string, yield func(mutation) bool) bool {
	original := reflect.ValueOf(v.Interface())
	for _, other := range alternatives(original) {
		v.Set(other.Convert(v.Type()))
		more := yield(mutation{path, other})
		v.Set(original)
		if !more {
			return false
		}
	}
	more := true
	switch v.Kind() {
	case reflect.Pointer:
		more = v.IsNil() || mutate(v.Elem(), path, yield)
	case reflect.Struct:
		for field, value := range v.Fields() {
			more = more && (!field.IsExported() || mutate(value, path+"."+field.Name, yield))
		}
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			more = more && mutate(v.Index(i), fmt.Sprintf("%s[%d]", path, i), yield)
		}
	}
	return more
}

func alternatives(v reflect.Value) (others []reflect.Value) {
	add := func(values ...any) {
		for _, x := range values {
			others = append(others, reflect.ValueOf(x))
		}
	}
	if a, ok := reflect.TypeAssert[amount.Amount](v); ok {
		add(a.Add(amount.Int(1)), a.Sub(amount.Frac(1, 1000)))
	}
	switch v.Kind() {
	case reflect.Int:
		add(v.Int()+1, v.Int()-1, math.MinInt, math.MaxInt)
	case reflect.Bool:
		add(!v.Bool())
	case reflect.String:
		add(v.String() + "?")
	case reflect.Pointer:
		if v.IsNil() {
			return []reflect.Value{reflect.New(v.Type().Elem())}
		}
		return []reflect.Value{reflect.Zero(v.Type())}
	case reflect.Slice:
		n := v.Len()
		if n == 0 {
			return []reflect.Value{reflect.MakeSlice(v.Type(), 1, 1)}
		}
		return []reflect.Value{v.Slice(1, n), v.Slice(0, n-1), reflect.Append(v.Slice3(0, n, n), v.Index(0))}
	}
	return others
}

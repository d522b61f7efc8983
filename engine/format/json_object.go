package format

import (
	"fmt"
	"slices"
	"strings"

	"moatviz/engine/amount"
)

// A schema lists the keys that one kind of object may have, in lower case.
type schema struct {
	keys []string
	// place says where such objects are, for a warning.
	place string
}

// An object reads the known members of a JSON object. It keeps the first fault,
// so that a caller can read all it needs and then check once, by which time it
// knows what to call the object.
type object struct {
	*builder
	walker  walker
	known   []member
	fault   error
	faultAt int
}

func (o *object) failf(at int, format string, args ...any) {
	if o.fault == nil {
		o.fault, o.faultAt = fmt.Errorf(format, args...), at
	}
}

// err returns the first fault, as that of the subject.
func (o *object) err(subject string) error {
	if o.fault == nil {
		return nil
	}
	if subject == "" {
		return o.errorf(o.faultAt, "%v", o.fault)
	}
	return o.errorf(o.faultAt, "%s: %v", subject, o.fault)
}

// load forgets the previous object. Keys match in any letter case.
func (o *object) load(v value, s schema) {
	o.known, o.fault = o.known[:0], nil
	if v.raw.Kind() != '{' {
		o.failf(v.at, "expected an object in braces, but found %s", v.describe())
		return
	}
	members, err := o.walker.split(v)
	if err != nil {
		o.failf(v.at, "%w", err)
	}
	for _, m := range members {
		switch key := fold(m.key); {
		case !slices.Contains(s.keys, key):
			o.ignore(m.key, s.place)
		case o.get(key).raw != nil:
			o.failf(m.keyAt, "the key %s is repeated", quote(m.key))
		default:
			m.key = key
			o.known = append(o.known, m)
		}
	}
}

func (o *object) get(key string) member {
	for _, m := range o.known {
		if m.key == key {
			return m
		}
	}
	return member{}
}

// parse reads a scalar member, quoted or not, and reports whether it is given.
func parse[T any](o *object, key, want string, from func(string) (T, error)) (parsed T, given bool) {
	m := o.get(key)
	if !m.given() {
		return parsed, false
	}
	text, ok := m.scalar()
	if !ok {
		o.failf(m.at, "%s: expected %s, but found %s", key, want, m.describe())
		return parsed, true
	}
	parsed, err := from(text)
	if err != nil {
		o.failf(m.at, "%s: %w", key, err)
	}
	return parsed, true
}

func (o *object) text(key string) string {
	text, _ := parse(o, key, "a string", func(s string) (string, error) { return s, nil })
	return text
}

func (o *object) flag(key string) bool {
	set, _ := parse(o, key, "true or false", parseFlag)
	return set
}

// amount reads an amount that may go by any of several keys, if they agree.
func (o *object) amount(keys ...string) (a amount.Amount, given bool) {
	var first string
	for _, key := range keys {
		switch next, ok := parse(o, key, "a number", parseAmount); {
		case !ok:
		case first == "":
			a, first = next, key
		case a.Cmp(next) != 0:
			o.failf(o.get(key).keyAt, "%s %s conflicts with %s %s; they mean the same, so keep one",
				key, shorten(next.String()), first, shorten(a.String()))
		}
	}
	return a, first != ""
}

// id returns a string or an integer as a string, or else "" and a fault.
func (o *object) id(key string, parent value) string {
	m := o.get(key)
	id, _ := m.scalar()
	kind := m.raw.Kind()
	// Data frames turn the integer 7 into 7.0.
	if whole, decimals, _ := strings.Cut(id, "."); kind == '0' && strings.Trim(decimals, "0") == "" {
		id = whole
	}
	switch {
	case m.raw == nil:
		o.failf(parent.at, "%q is missing%s", key, o.otherKeys())
	case kind != '"' && (kind != '0' || strings.ContainsAny(id, ".eE")):
		o.failf(m.at, "%s: expected a string or an integer, but found %s", key, m.describe())
	case id == "":
		o.failf(m.at, "%s: an id cannot be empty", key)
	default:
		return id
	}
	return ""
}

// vertex returns the index of the vertex with the id that the key holds.
func (o *object) vertex(key, id string) int {
	v, err := o.lookUp(id)
	if err != nil {
		o.failf(o.get(key).at, "%s: %w", key, err)
	}
	return v
}

// otherKeys helps to spot a required key under another name.
func (o *object) otherKeys() string {
	if o.fault != nil || len(o.walker.members) == 0 {
		return ""
	}
	var keys []string
	for _, m := range o.walker.members[:min(len(o.walker.members), maxListed)] {
		keys = append(keys, quote(m.key))
	}
	return "; found " + strings.Join(keys, ", ")
}

// each visits the elements of a member that must be a list.
func (b *builder) each(list member, visit func(value) error) error {
	if list.raw.Kind() != '[' {
		return b.errorf(list.at, "%s: expected a list in brackets, but found %s", list.key, list.describe())
	}
	return new(walker).each(list.value, visit)
}

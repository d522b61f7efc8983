package format

import (
	"fmt"
	"slices"
	"strings"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// A schema lists the keys that one kind of object may have, in lower case.
type schema struct {
	keys []string
	// place says where such objects are, for a warning.
	place string
}

var (
	graphSchema  = schema{[]string{"name", "description", "root", "problem"}, `in "graph"`}
	vertexSchema = schema{[]string{"cost", "penalty", "prize", "weight", "terminal", "root", "x", "y"}, "on vertices"}
	edgeSchema   = schema{[]string{"cost", "weight"}, "on edges"}
)

func (s schema) with(keys ...string) schema { return schema{slices.Concat(s.keys, keys), s.place} }

func (s schema) has(key string) bool { return slices.Contains(s.keys, fold(key)) }

// A member is one key of an object, as typed, with its value.
type member struct {
	key   string
	keyAt int
	value
}

// An object gives meaning to the members of a graph, a vertex or an edge, in any
// format that names them. It keeps the first fault, so that a caller can read
// all it needs and then check once, by which time it knows what to call the object.
type object struct {
	*builder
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

func (o *object) reset() { o.known, o.fault = o.known[:0], nil }

// add matches the member's key in any letter case.
func (o *object) add(m member, s schema) {
	switch key := fold(m.key); {
	case !slices.Contains(s.keys, key):
		o.ignore(m.key, s.place)
	case o.get(key).key != "":
		o.failf(m.keyAt, "the key %s is repeated", quote(m.key))
	default:
		m.key = key
		o.known = append(o.known, m)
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

// setText leaves the text as it is unless the key is given.
func (o *object) setText(text *string, key string) {
	if s, given := parse(o, key, "a string", func(s string) (string, error) { return s, nil }); given {
		*text = s
	}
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

// vertex returns the index of the vertex that plays a role.
func (o *object) vertex(role string, id value) int {
	v, err := o.lookUp(id.text)
	if err != nil {
		o.failf(id.at, "%s: %w", role, err)
	}
	return v
}

// readGraph comes before the vertices, whose weights depend on the problem.
func (o *object) readGraph() error {
	var problem string
	o.setText(&o.in.Name, "name")
	o.setText(&o.in.Description, "description")
	o.setText(&problem, "problem")
	switch problem = fold(problem); {
	case namesMaxWeight(problem):
		o.in.MaxWeight = true
	case problem != "" && !strings.Contains(problem, "pcst") && !strings.Contains(problem, "steiner"):
		o.ignore("problem", graphSchema.place)
	}
	return o.err("graph")
}

// readRoot comes after the vertices.
func (o *object) readRoot(id value) error {
	if !id.given() {
		return nil
	}
	if o.vertex("root", id); o.fault != nil {
		return o.err("graph")
	}
	return o.setRoot(id.at, id.text)
}

func (o *object) readVertex(id value) error {
	cost, hasCost := o.amount("cost")
	penalty, hasPenalty := o.amount("penalty", "prize")
	if weight, given := o.weight(); given {
		if !hasCost && !hasPenalty {
			cost, penalty = splitWeight(weight)
		} else if weight.Cmp(penalty.Sub(cost)) != 0 {
			o.failf(o.get("weight").keyAt, "the weight is not the penalty less the cost; give the weight alone")
		}
		hasCost, hasPenalty = true, true
	}
	vertex := instance.Vertex{ID: id.text, Cost: cost, Penalty: penalty, Terminal: o.flag("terminal"), At: o.point()}
	isRoot := o.flag("root")
	if o.fault != nil {
		return o.err("vertex " + quote(id.text))
	}
	o.hasCost = o.hasCost || hasCost
	o.hasPenalty = o.hasPenalty || hasPenalty || vertex.Terminal
	if err := o.addVertex(id.at, vertex); err != nil || !isRoot {
		return err
	}
	return o.setRoot(o.get("root").at, id.text)
}

// weight reads a vertex's weight only if the file says that it is a gain: in
// the literature on node-weighted Steiner trees, the same word means a cost.
func (o *object) weight() (a amount.Amount, given bool) {
	if o.in.MaxWeight {
		return parse(o, "weight", "a number", parseWeight)
	}
	if o.get("weight").given() {
		o.ignore("weight", vertexSchema.place)
		o.weightIgnored = true
	}
	return a, false
}

func (o *object) point() *instance.Point {
	x, hasX := parse(o, "x", "a number", parseCoordinate)
	y, hasY := parse(o, "y", "a number", parseCoordinate)
	switch {
	case hasX && hasY:
		return &instance.Point{X: x, Y: y}
	case hasX:
		o.failf(o.get("x").keyAt, `"x" needs a "y"`)
	case hasY:
		o.failf(o.get("y").keyAt, `"y" needs an "x"`)
	}
	return nil
}

func (o *object) readEdge(source, target value) error {
	edge := instance.Edge{U: o.vertex("source", source), V: o.vertex("target", target)}
	cost, hasCost := o.amount("cost", "weight")
	if o.fault != nil {
		return o.err("edge " + quote(source.text) + "–" + quote(target.text))
	}
	edge.Cost = cost
	o.hasCost = o.hasCost || hasCost
	o.weightAsCost = o.weightAsCost || !cost.IsZero() && !o.get("cost").given()
	return o.addEdge(source.at, edge)
}

package document

import (
	"fmt"
	"slices"
	"strings"

	"moatviz/engine/amount"
	"moatviz/engine/format/internal/source"
	"moatviz/engine/instance"
)

// A Schema lists the keys that one kind of object may have, in lower case.
type Schema struct {
	Keys []string
	// Place says where such objects are, for a warning.
	Place string
}

var (
	GraphSchema  = Schema{[]string{"name", "description", "root", "problem"}, `in "graph"`}
	VertexSchema = Schema{[]string{"cost", "penalty", "prize", "weight", "terminal", "root", "x", "y"}, "on vertices"}
	EdgeSchema   = Schema{[]string{"cost", "weight"}, "on edges"}
)

func (s Schema) With(keys ...string) Schema { return Schema{slices.Concat(s.Keys, keys), s.Place} }

func (s Schema) Has(key string) bool { return slices.Contains(s.Keys, source.Fold(key)) }

// A Member is one key of an object, as typed, with its value.
type Member struct {
	Key   string
	KeyAt int
	Value
}

// An Object gives meaning to the members of a graph, a vertex or an edge, in any
// format that names them. It keeps the first fault, so that a caller can read
// all it needs and then check once, by which time it knows what to call the object.
type Object struct {
	*Builder
	known   []Member
	Fault   error
	faultAt int
}

func (o *Object) Failf(at int, format string, args ...any) {
	if o.Fault == nil {
		o.Fault, o.faultAt = fmt.Errorf(format, args...), at
	}
}

// Err returns the first fault, as that of the subject.
func (o *Object) Err(subject string) error {
	if o.Fault == nil {
		return nil
	}
	if subject == "" {
		return o.Errorf(o.faultAt, "%v", o.Fault)
	}
	return o.Errorf(o.faultAt, "%s: %v", subject, o.Fault)
}

func (o *Object) Reset() { o.known, o.Fault = o.known[:0], nil }

// Add matches the member's key in any letter case.
func (o *Object) Add(m Member, s Schema) {
	switch key := source.Fold(m.Key); {
	case !slices.Contains(s.Keys, key):
		o.Ignore(m.Key, s.Place)
	case o.Get(key).Key != "":
		o.Failf(m.KeyAt, "the key %s is repeated", source.Quote(m.Key))
	default:
		m.Key = key
		o.known = append(o.known, m)
	}
}

func (o *Object) Get(key string) Member {
	for _, m := range o.known {
		if m.Key == key {
			return m
		}
	}
	return Member{}
}

// parse reads a scalar member, quoted or not, and reports whether it is given.
func parse[T any](o *Object, key, want string, from func(string) (T, error)) (parsed T, given bool) {
	m := o.Get(key)
	if !m.Given() {
		return parsed, false
	}
	text, ok := m.Scalar()
	if !ok {
		o.Failf(m.At, "%s: expected %s, but found %s", key, want, m.Describe())
		return parsed, true
	}
	parsed, err := from(text)
	if err != nil {
		o.Failf(m.At, "%s: %w", key, err)
	}
	return parsed, true
}

// setText leaves the text as it is unless the key is given.
func (o *Object) setText(text *string, key string) {
	if s, given := parse(o, key, "a string", func(s string) (string, error) { return s, nil }); given {
		*text = s
	}
}

func (o *Object) Flag(key string) bool {
	set, _ := parse(o, key, "true or false", parseFlag)
	return set
}

// amount reads an amount that may go by any of several keys, if they agree.
func (o *Object) amount(keys ...string) (a amount.Amount, given bool) {
	var first string
	for _, key := range keys {
		switch next, ok := parse(o, key, "a number", ParseAmount); {
		case !ok:
		case first == "":
			a, first = next, key
		case a.Cmp(next) != 0:
			o.Failf(o.Get(key).KeyAt, "%s %s conflicts with %s %s; they mean the same, so keep one",
				key, source.Shorten(next.String()), first, source.Shorten(a.String()))
		}
	}
	return a, first != ""
}

// vertex returns the index of the vertex that plays a role.
func (o *Object) vertex(role string, id Value) int {
	v, err := o.lookUp(id.Text)
	if err != nil {
		o.Failf(id.At, "%s: %w", role, err)
	}
	return v
}

// ReadGraph comes before the vertices, whose weights depend on the problem.
func (o *Object) ReadGraph() error {
	var problem string
	o.setText(&o.Instance.Name, "name")
	o.setText(&o.Instance.Description, "description")
	o.setText(&problem, "problem")
	switch problem = source.Fold(problem); {
	case NamesMaxWeight(problem):
		o.Instance.MaxWeight = true
	case problem != "" && !strings.Contains(problem, "pcst") && !strings.Contains(problem, "steiner"):
		o.Ignore("problem", GraphSchema.Place)
	}
	return o.Err("graph")
}

// ReadRoot comes after the vertices.
func (o *Object) ReadRoot(id Value) error {
	if !id.Given() {
		return nil
	}
	if o.vertex("root", id); o.Fault != nil {
		return o.Err("graph")
	}
	return o.setRoot(id.At, id.Text)
}

func (o *Object) ReadVertex(id Value) error {
	cost, hasCost := o.amount("cost")
	penalty, hasPenalty := o.amount("penalty", "prize")
	if weight, given := o.weight(); given {
		if !hasCost && !hasPenalty {
			cost, penalty = SplitWeight(weight)
		} else if weight.Cmp(penalty.Sub(cost)) != 0 {
			o.Failf(o.Get("weight").KeyAt, "the weight is not the penalty less the cost; give the weight alone")
		}
		hasCost, hasPenalty = true, true
	}
	vertex := instance.Vertex{ID: id.Text, Cost: cost, Penalty: penalty, Terminal: o.Flag("terminal"), At: o.point()}
	isRoot := o.Flag("root")
	if o.Fault != nil {
		return o.Err("vertex " + source.Quote(id.Text))
	}
	o.HasCost = o.HasCost || hasCost
	o.HasPenalty = o.HasPenalty || hasPenalty || vertex.Terminal
	if err := o.addVertex(id.At, vertex); err != nil || !isRoot {
		return err
	}
	return o.setRoot(o.Get("root").At, id.Text)
}

// weight reads a vertex's weight only if the file says that it is a gain: in
// the literature on node-weighted Steiner trees, the same word means a cost.
func (o *Object) weight() (a amount.Amount, given bool) {
	if o.Instance.MaxWeight {
		return parse(o, "weight", "a number", ParseWeight)
	}
	if o.Get("weight").Given() {
		o.Ignore("weight", VertexSchema.Place)
		o.weightIgnored = true
	}
	return a, false
}

func (o *Object) point() *instance.Point {
	x, hasX := parse(o, "x", "a number", ParseCoordinate)
	y, hasY := parse(o, "y", "a number", ParseCoordinate)
	switch {
	case hasX && hasY:
		return &instance.Point{X: x, Y: y}
	case hasX:
		o.Failf(o.Get("x").KeyAt, `"x" needs a "y"`)
	case hasY:
		o.Failf(o.Get("y").KeyAt, `"y" needs an "x"`)
	}
	return nil
}

func (o *Object) ReadEdge(from, to Value) error {
	edge := instance.Edge{U: o.vertex("source", from), V: o.vertex("target", to)}
	cost, hasCost := o.amount("cost", "weight")
	if o.Fault != nil {
		return o.Err("edge " + source.Quote(from.Text) + "–" + source.Quote(to.Text))
	}
	edge.Cost = cost
	o.HasCost = o.HasCost || hasCost
	o.WeightAsCost = o.WeightAsCost || !cost.IsZero() && !o.Get("cost").Given()
	return o.addEdge(from.At, edge)
}

package document

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"moatviz/engine/amount"
	"moatviz/engine/format/internal/source"
	"moatviz/engine/instance"
)

// A Builder assembles an instance and enforces the rules that do not depend on
// the file's syntax.
type Builder struct {
	// source is the file that offsets refer to just now.
	*source.File
	// VertexFile and edgeFile differ only where two tables come as two files.
	VertexFile, EdgeFile *source.File
	// Tables says that attributes are columns.
	Tables bool
	Limits
	Instance *instance.Instance
	index    map[string]int
	// declared has the offset of each vertex's id.
	declared []int
	// HasCost and hasPenalty say that the file gives one, even if it is 0.
	HasCost, HasPenalty bool
	ignored             []ignoredAttribute
	// Each of these calls for a warning of its own.
	weightIgnored, WeightAsCost, NoVertexTable bool
}

// Limits bound the size of a graph.
type Limits struct{ MaxVertices, MaxEdges int }

func NewBuilder(src *source.File, l Limits) *Builder {
	return &Builder{File: src, VertexFile: src, EdgeFile: src, Limits: l, Instance: &instance.Instance{}, index: map[string]int{}}
}

// OverLimit returns why a graph of that size is refused, or "".
func (b *Builder) OverLimit(vertices, edges int) string {
	switch {
	case vertices > b.MaxVertices:
		return fmt.Sprintf("there are more vertices than the limit of %d", b.MaxVertices)
	case edges > b.MaxEdges:
		return fmt.Sprintf("there are more edges than the limit of %d", b.MaxEdges)
	}
	return ""
}

func (b *Builder) CheckSize(at, vertices, edges int) error {
	if cause := b.OverLimit(vertices, edges); cause != "" {
		return b.Errorf(at, "%s", cause)
	}
	return nil
}

func (b *Builder) addVertex(at int, v instance.Vertex) error {
	if first, repeated := b.index[v.ID]; repeated {
		line, column := b.Position(b.declared[first])
		return b.Errorf(at, "the id %s is repeated; it first appears at line %d, column %d", source.Quote(v.ID), line, column)
	}
	b.index[v.ID] = len(b.Instance.Vertices)
	b.declared = append(b.declared, at)
	b.Instance.Vertices = append(b.Instance.Vertices, v)
	return b.CheckSize(at, len(b.Instance.Vertices), 0)
}

func (b *Builder) addEdge(at int, e instance.Edge) error {
	b.Instance.Edges = append(b.Instance.Edges, e)
	return b.CheckSize(at, 0, len(b.Instance.Edges))
}

func (b *Builder) setRoot(at int, id string) error {
	if b.Instance.Root != "" && b.Instance.Root != id {
		return b.Errorf(at, "both %s and %s are marked as the root; a tree has one, so make the other a terminal",
			source.Quote(b.Instance.Root), source.Quote(id))
	}
	b.Instance.Root = id
	return nil
}

// lookUp returns a vertex's index. Ids must match exactly, so a near miss is
// only suggested.
func (b *Builder) lookUp(id string) (int, error) {
	if v, ok := b.index[id]; ok {
		return v, nil
	}
	rough := Roughly(id)
	for _, v := range b.Instance.Vertices {
		if Roughly(v.ID) == rough {
			return 0, fmt.Errorf("%s is not a vertex; %s", source.Quote(id), Suggest(id, v.ID))
		}
	}
	return 0, fmt.Errorf("%s is not a vertex", source.Quote(id))
}

func Suggest(typed, meant string) string {
	if norm.NFC.String(typed) == norm.NFC.String(meant) {
		return "did you mean " + source.Quote(meant) + ", whose accents are encoded differently?"
	}
	return "did you mean " + source.Quote(meant) + "?"
}

// Roughly drops what typists, spreadsheets and data frames change in an id.
func Roughly(id string) string {
	return strings.TrimLeft(strings.TrimSuffix(source.Fold(norm.NFKC.String(id)), ".0"), "0")
}

// OneWay returns the first of the directed edges that has no opposite of the
// same cost, or −1 if they amount to an undirected graph.
func (b *Builder) OneWay(directed func(edge int) bool) int {
	cheapest := map[[2]int]amount.Amount{}
	for i, e := range b.Instance.Edges {
		if cost, ok := cheapest[[2]int{e.U, e.V}]; directed(i) && (!ok || e.Cost.Cmp(cost) < 0) {
			cheapest[[2]int{e.U, e.V}] = e.Cost
		}
	}
	for i, e := range b.Instance.Edges {
		if back, ok := cheapest[[2]int{e.V, e.U}]; directed(i) && (!ok || back.Cmp(cheapest[[2]int{e.U, e.V}]) != 0) {
			return i
		}
	}
	return -1
}

func (b *Builder) DescribeOneWay(edge int) string {
	e := b.Instance.Edges[edge]
	return fmt.Sprintf("%s→%s has no opposite edge of the same cost", source.Quote(b.Instance.Vertices[e.U].ID), source.Quote(b.Instance.Vertices[e.V].ID))
}

// SplitWeight returns the cost and the penalty that stand for a signed weight.
func SplitWeight(weight amount.Amount) (cost, penalty amount.Amount) {
	if weight.Sign() < 0 {
		return cost.Sub(weight), penalty
	}
	return cost, weight
}

func NamesMaxWeight(problem string) bool {
	problem = source.Fold(problem)
	return strings.Contains(problem, "mwcs") || strings.Contains(problem, "max") && strings.Contains(problem, "subgraph")
}

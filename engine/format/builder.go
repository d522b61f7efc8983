package format

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// A builder assembles an instance and enforces the rules that do not depend on
// the file's syntax.
type builder struct {
	// source is the file that offsets refer to just now.
	*source
	// vertexFile and edgeFile differ only where two tables come as two files.
	vertexFile, edgeFile *source
	// tables says that attributes are columns.
	tables bool
	limits
	in    *instance.Instance
	index map[string]int
	// declared has the offset of each vertex's id.
	declared []int
	// hasCost and hasPenalty say that the file gives one, even if it is 0.
	hasCost, hasPenalty bool
	ignored             []ignoredAttribute
	// Each of these calls for a warning of its own.
	weightIgnored, weightAsCost, noVertexTable bool
}

// limits bound the size of a graph.
type limits struct{ MaxVertices, MaxEdges int }

func newBuilder(src *source, l limits) *builder {
	return &builder{source: src, vertexFile: src, edgeFile: src, limits: l, in: &instance.Instance{}, index: map[string]int{}}
}

// overLimit returns why a graph of that size is refused, or "".
func (b *builder) overLimit(vertices, edges int) string {
	switch {
	case vertices > b.MaxVertices:
		return fmt.Sprintf("there are more vertices than the limit of %d", b.MaxVertices)
	case edges > b.MaxEdges:
		return fmt.Sprintf("there are more edges than the limit of %d", b.MaxEdges)
	}
	return ""
}

func (b *builder) checkSize(at, vertices, edges int) error {
	if cause := b.overLimit(vertices, edges); cause != "" {
		return b.errorf(at, "%s", cause)
	}
	return nil
}

func (b *builder) addVertex(at int, v instance.Vertex) error {
	if first, repeated := b.index[v.ID]; repeated {
		line, column := b.position(b.declared[first])
		return b.errorf(at, "the id %s is repeated; it first appears at line %d, column %d", quote(v.ID), line, column)
	}
	b.index[v.ID] = len(b.in.Vertices)
	b.declared = append(b.declared, at)
	b.in.Vertices = append(b.in.Vertices, v)
	return b.checkSize(at, len(b.in.Vertices), 0)
}

func (b *builder) addEdge(at int, e instance.Edge) error {
	b.in.Edges = append(b.in.Edges, e)
	return b.checkSize(at, 0, len(b.in.Edges))
}

func (b *builder) setRoot(at int, id string) error {
	if b.in.Root != "" && b.in.Root != id {
		return b.errorf(at, "both %s and %s are marked as the root; a tree has one, so make the other a terminal",
			quote(b.in.Root), quote(id))
	}
	b.in.Root = id
	return nil
}

// lookUp returns a vertex's index. Ids must match exactly, so a near miss is
// only suggested.
func (b *builder) lookUp(id string) (int, error) {
	if v, ok := b.index[id]; ok {
		return v, nil
	}
	rough := roughly(id)
	for _, v := range b.in.Vertices {
		if roughly(v.ID) == rough {
			return 0, fmt.Errorf("%s is not a vertex; %s", quote(id), suggest(id, v.ID))
		}
	}
	return 0, fmt.Errorf("%s is not a vertex", quote(id))
}

func suggest(typed, meant string) string {
	if norm.NFC.String(typed) == norm.NFC.String(meant) {
		return "did you mean " + quote(meant) + ", whose accents are encoded differently?"
	}
	return "did you mean " + quote(meant) + "?"
}

// roughly drops what typists, spreadsheets and data frames change in an id.
func roughly(id string) string {
	return strings.TrimLeft(strings.TrimSuffix(fold(norm.NFKC.String(id)), ".0"), "0")
}

// oneWay returns the first of the directed edges that has no opposite of the
// same cost, or −1 if they amount to an undirected graph.
func (b *builder) oneWay(directed func(edge int) bool) int {
	cheapest := map[[2]int]amount.Amount{}
	for i, e := range b.in.Edges {
		if cost, ok := cheapest[[2]int{e.U, e.V}]; directed(i) && (!ok || e.Cost.Cmp(cost) < 0) {
			cheapest[[2]int{e.U, e.V}] = e.Cost
		}
	}
	for i, e := range b.in.Edges {
		if back, ok := cheapest[[2]int{e.V, e.U}]; directed(i) && (!ok || back.Cmp(cheapest[[2]int{e.U, e.V}]) != 0) {
			return i
		}
	}
	return -1
}

func (b *builder) describeOneWay(edge int) string {
	e := b.in.Edges[edge]
	return fmt.Sprintf("%s→%s has no opposite edge of the same cost", quote(b.in.Vertices[e.U].ID), quote(b.in.Vertices[e.V].ID))
}

// splitWeight returns the cost and the penalty that stand for a signed weight.
func splitWeight(weight amount.Amount) (cost, penalty amount.Amount) {
	if weight.Sign() < 0 {
		return cost.Sub(weight), penalty
	}
	return cost, weight
}

func namesMaxWeight(problem string) bool {
	problem = fold(problem)
	return strings.Contains(problem, "mwcs") || strings.Contains(problem, "max") && strings.Contains(problem, "subgraph")
}

package format

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
)

// A DOTParser parses one graph in the DOT language. It reports a syntax error as
// an [*Error] with its Line.
type DOTParser func(ctx context.Context, text string) (*DOTGraph, error)

// A DOTGraph has its subgraphs flattened and its default attributes applied.
// Nodes and edges are in the order of their first mention.
type DOTGraph struct {
	Attributes   []DOTAttribute
	Nodes, Edges []DOTElement
}

// A DOTElement is a node, or an edge from the node Name to the node Head.
type DOTElement struct {
	Name, Head string
	Attributes []DOTAttribute
}

// A DOTAttribute has a value that is not empty.
type DOTAttribute struct{ Key, Value string }

func readDOT(ctx context.Context, b *builder) error {
	if b.DOT == nil {
		return b.errorf(b.skipDOTSpace(0), "this is DOT, which cannot be read here; convert it to JSON first")
	}
	k, err := b.skeleton()
	if err != nil {
		return err
	}
	parsed, err := b.DOT(ctx, k.text.String())
	if syntax, ok := errors.AsType[*Error](err); ok && syntax.Line > 0 {
		return b.brokenDOT(k, min(syntax.Line, len(k.offsets))-1)
	} else if err != nil {
		return b.errorf(k.offsets[0], "the graph cannot be parsed: %s", printable(err.Error()))
	}
	if err := b.checkSize(k.offsets[0], len(parsed.Nodes), len(parsed.Edges)); err != nil {
		return err
	}
	doc := k.document(b.source, parsed)
	if err := doc.checkExpansion(b.source); err != nil {
		return err
	}
	for i, v := range doc.vertices {
		doc.vertices[i] = b.withPosition(v)
	}
	doc.dropNaN()
	doc.useNames(dotSerial, "name")
	if err := b.build(doc); err != nil {
		return err
	}
	warnOfSimilarIDs(doc.vertices)
	b.warnOfStrayPrize(doc)
	return nil
}

func (s *source) brokenDOT(k *skeleton, index int) error {
	t, _ := s.scanDOT(k.offsets[index])
	advice := ""
	switch {
	case t.is("->") && !k.directed:
		advice = `; a "graph" joins vertices with --`
	case t.is("--") && k.directed:
		advice = `; a "digraph" joins vertices with ->, so write "graph"`
	case t.is("--") || t.is("->"):
		advice = "; an edge needs two ends, and a chain of thousands needs breaking up"
	case !t.id && dotKeywords[t.text]:
		advice = "; as a name, it needs quotes"
	case index > 1 && s.text[k.offsets[index-2]] == ',' && isNumeric(string(s.text[k.offsets[index-1]])):
		advice = "; write a decimal point and no thousands separator"
	}
	return s.errorf(t.at, "broken DOT: %s was not expected here%s", quote(t.text), advice)
}

func (k *skeleton) document(file *source, parsed *DOTGraph) *document {
	graph := k.element(file, DOTElement{Attributes: parsed.Attributes})
	if graph.get("name").key == "" && k.graphName.text != "" {
		graph.attributes = append(graph.attributes, attribute{"name", k.graphName.text, k.graphName.at})
	}
	doc := &document{graph: []element{graph}}
	for _, node := range parsed.Nodes {
		doc.vertices = append(doc.vertices, k.element(file, node))
	}
	for _, edge := range parsed.Edges {
		e := k.element(file, edge)
		dir := e.get("dir").text
		e.directed = k.directed && dir != "none" && dir != "both"
		if len(e.attributes) > 0 { // nearer to the edge than the first mention of its tail
			e.ids[0].at = e.attributes[len(e.attributes)-1].at
		}
		doc.edges = append(doc.edges, e)
	}
	return doc
}

// element puts the user's text back.
func (k *skeleton) element(file *source, parsed DOTElement) element {
	e := element{file: file, attributes: make([]attribute, 0, len(parsed.Attributes))}
	e.ids[0], _ = k.names.lookUp(parsed.Name)
	e.ids[1], _ = k.names.lookUp(parsed.Head)
	for _, a := range parsed.Attributes {
		key, ours := k.keys.lookUp(a.Key) // the parser adds some, such as ports
		if t, _ := k.values.lookUp(a.Value); ours && t.text != "" {
			e.attributes = append(e.attributes, attribute{key.text, t.text, t.at})
		}
	}
	slices.SortFunc(e.attributes, func(a, b attribute) int { return cmp.Compare(a.at, b.at) })
	return e
}

// withPosition turns pos="x,y!", in which y grows upwards, into x and y.
func (b *builder) withPosition(e element) element {
	pos := e.get("pos")
	if pos.key == "" || e.get("x").key != "" || e.get("y").key != "" {
		return e
	}
	parts := strings.FieldsFunc(pos.text, func(r rune) bool { return strings.ContainsRune(",! ()[]", r) })
	if len(parts) >= 2 {
		x, errX := parseCoordinate(parts[0])
		y, errY := parseCoordinate(parts[1])
		if errX == nil && errY == nil {
			e.attributes = append(e.attributes, attribute{"x", coordinate(x), pos.at}, attribute{"y", coordinate(-y), pos.at})
			return e
		}
	}
	b.ignore(pos.key+"="+pos.text, vertexSchema.place)
	return e
}

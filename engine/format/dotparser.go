package format

import "context"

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

// ParseDOT is the [DOTParser] that [ReadFiles] uses. The graph's ID is returned
// as its attribute "name", unless it has one.
func ParseDOT(ctx context.Context, text string) (*DOTGraph, error) {
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	doc, err := parseDOT(newBuilder(&source{name: "DOT", text: []byte(text)}, Options{}.limits()))
	if err != nil {
		return nil, exported(err)
	}
	return &DOTGraph{dotElements(doc.graph)[0].Attributes, dotElements(doc.vertices), dotElements(doc.edges)}, nil
}

func dotElements(elements []element) (all []DOTElement) {
	for _, e := range elements {
		converted := DOTElement{Name: e.ids[0].text, Head: e.ids[1].text}
		for _, a := range e.attributes {
			converted.Attributes = append(converted.Attributes, DOTAttribute{a.key, a.text})
		}
		all = append(all, converted)
	}
	return all
}

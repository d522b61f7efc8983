package format

import (
	"cmp"
	"maps"
	"slices"

	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// A flattener gives the statements of a graph the meaning that Graphviz gives them.
type flattener struct {
	*skeleton
	limits *builder
	doc    *document
	strict bool
	// vertices finds a vertex by its name. In a strict graph, edges finds an edge by its ends.
	vertices map[string]int
	edges    map[[2]int]int
	// keys has the first spelling of each attribute's name.
	keys map[string]string
	// budget stops a short text such as {a b c …} -- {x y z …} from filling the memory.
	budget int
	err    error
}

// A scope is the graph or a subgraph.
type scope struct {
	parent   *scope
	named    map[string]*scope
	members  map[int]bool
	defaults map[ast.Kind][]attribute
}

func newScope(parent *scope) *scope {
	return &scope{parent, map[string]*scope{}, map[int]bool{}, map[ast.Kind][]attribute{}}
}

// parseDOT returns the vertices and edges in the order of their first mention,
// with subgraphs flattened and default attributes applied.
func parseDOT(b *builder) (*document, error) {
	k, err := newSkeleton(b)
	if err != nil {
		return nil, err
	}
	graph, err := k.parse()
	if err != nil {
		return nil, err
	}
	f := &flattener{
		skeleton: k, limits: b, doc: &document{}, strict: graph.Strict, budget: 8<<20 + 64*len(k.tokens),
		vertices: map[string]int{}, edges: map[[2]int]int{}, keys: map[string]string{},
	}
	top := newScope(nil)
	f.statements(top, graph.Stmts)
	f.doc.graph = []element{{file: k.source, attributes: top.defaults[ast.GraphKind]}}
	for _, elements := range [][]element{f.doc.graph, f.doc.vertices, f.doc.edges} {
		for i := range elements {
			e := &elements[i]
			e.attributes = slices.DeleteFunc(e.attributes, func(a attribute) bool { return a.text == "" })
			slices.SortFunc(e.attributes, func(a, b attribute) int { return cmp.Compare(a.at, b.at) })
		}
	}
	if about := &f.doc.graph[0]; graph.ID != "" && about.get("name").key == "" {
		name := k.original(graph.ID)
		about.attributes = append(about.attributes, attribute{"name", name.text, name.at})
	}
	for i := range f.doc.edges {
		e := &f.doc.edges[i]
		dir := e.get("dir").text
		e.directed = k.directed && dir != "none" && dir != "both"
	}
	return f.doc, f.err
}

func (f *flattener) statements(s *scope, statements []ast.Stmt) {
	for _, statement := range statements {
		if f.err != nil {
			return
		}
		switch statement := statement.(type) {
		case *ast.Attr:
			s.defaults[ast.GraphKind] = f.override(s.defaults[ast.GraphKind], f.attributes(statement))
		case *ast.AttrStmt:
			s.defaults[statement.Kind] = f.override(s.defaults[statement.Kind], f.attributes(statement.Attrs...))
		case *ast.Subgraph:
			f.subgraph(s, statement)
		case *ast.NodeStmt:
			own := f.attributes(statement.Attrs...)
			for _, v := range f.mention(s, statement.Node) {
				f.doc.vertices[v].attributes = f.override(f.doc.vertices[v].attributes, own)
			}
		case *ast.EdgeStmt:
			f.chain(s, statement)
		}
	}
}

func (f *flattener) attributes(parsed ...*ast.Attr) (all []attribute) {
	for _, a := range parsed {
		key, value := f.original(a.Key), f.original(a.Val)
		folded := fold(key.text)
		if _, known := f.keys[folded]; !known {
			f.keys[folded] = shorten(key.text)
		}
		if len(f.keys) > maxDOTKeys && f.err == nil {
			f.err = f.errorf(key.at, "there are more than %d kinds of attribute", maxDOTKeys)
		}
		all = append(all, attribute{f.keys[folded], value.text, value.at})
	}
	return all
}

// override changes old in place.
func (f *flattener) override(old, newer []attribute) []attribute {
	for _, a := range newer {
		if !f.spend(1, a.at) {
			break
		}
		old = append(slices.DeleteFunc(old, func(b attribute) bool { return b.key == a.key }), a)
	}
	return old
}

func (f *flattener) inherited(s *scope, kind ast.Kind) []attribute {
	if s == nil {
		return nil
	}
	return f.override(f.inherited(s.parent, kind), s.defaults[kind])
}

// spend reports whether the work may go on.
func (f *flattener) spend(work, at int) bool {
	f.budget -= work
	if f.budget < 0 && f.err == nil {
		f.err = f.errorf(at, "written out, the graph is far larger than a file of this size should be")
	}
	return f.err == nil
}

// subgraph continues an earlier subgraph of the same name.
func (f *flattener) subgraph(parent *scope, graph *ast.Subgraph) *scope {
	s := newScope(parent)
	if graph.ID != "" {
		name := f.original(graph.ID).text
		s = cmp.Or(parent.named[name], s)
		parent.named[name] = s
	}
	f.statements(s, graph.Stmts)
	return s
}

// mention creates the vertices that are new, with the defaults that hold just now.
func (f *flattener) mention(s *scope, node *ast.Node) (vertices []int) {
	for _, name := range f.list(node.ID) {
		v, known := f.vertices[name.text]
		if !known {
			v = len(f.doc.vertices)
			f.vertices[name.text] = v
			f.doc.vertices = append(f.doc.vertices, element{file: f.source, ids: [2]token{name}, attributes: f.inherited(s, ast.NodeKind)})
		}
		if f.err == nil {
			f.err = f.limits.checkSize(name.at, len(f.doc.vertices), 0)
		}
		for inner := s; inner.parent != nil && f.spend(1, name.at); inner = inner.parent {
			inner.members[v] = true
		}
		vertices = append(vertices, v)
	}
	return vertices
}

// chain joins every vertex of each operand in a -- {b c} -- d to every vertex of the next.
func (f *flattener) chain(s *scope, statement *ast.EdgeStmt) {
	var operands [][]int
	for link := (&ast.Edge{Vertex: statement.From, To: statement.To}); link != nil && f.err == nil; link = link.To {
		switch operand := link.Vertex.(type) {
		case *ast.Node:
			operands = append(operands, f.mention(s, operand))
		case *ast.Subgraph:
			members := slices.Sorted(maps.Keys(f.subgraph(s, operand).members))
			f.spend(len(members), 0)
			operands = append(operands, members)
		}
	}
	own := f.attributes(statement.Attrs...)
	for i := 1; i < len(operands); i++ {
		for _, u := range operands[i-1] {
			for _, v := range operands[i] {
				if !f.spend(4, f.doc.vertices[u].ids[0].at) {
					return
				}
				f.join(s, u, v, own)
			}
		}
	}
}

func (f *flattener) join(s *scope, u, v int, own []attribute) {
	ends := [2]int{u, v}
	if !f.directed {
		ends = [2]int{min(u, v), max(u, v)}
	}
	i, known := f.edges[ends]
	if !known {
		i = len(f.doc.edges)
		ids := [2]token{f.doc.vertices[u].ids[0], f.doc.vertices[v].ids[0]}
		f.doc.edges = append(f.doc.edges, element{file: f.source, ids: ids, attributes: f.inherited(s, ast.EdgeKind)})
		f.err = cmp.Or(f.err, f.limits.checkSize(ids[0].at, 0, len(f.doc.edges)))
	}
	if f.strict {
		f.edges[ends] = i
	}
	f.doc.edges[i].attributes = f.override(f.doc.edges[i].attributes, own)
}

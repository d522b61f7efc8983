package graphviz

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"runtime/metrics"
	"slices"
	"strconv"
	"time"

	"github.com/goccy/go-graphviz/cgraph"

	"moatviz/engine/format"
)

// A parsed is a worker's answer: a graph, or the line of a syntax error.
type parsed struct {
	Graph *format.DOTGraph
	Line  int
}

// Parse reads DOT text as a [format.DOTParser] does. The deadline is as for [Pool.Layout].
func (p *Pool) Parse(ctx context.Context, deadline time.Duration, text string) (*format.DOTGraph, error) {
	var answer parsed
	if err := p.run(ctx, deadline, job{Parse: &text}, &answer); err != nil {
		return nil, err
	}
	if answer.Graph == nil {
		return nil, &format.Error{File: "DOT", Line: answer.Line, Column: 1, Cause: "syntax error"}
	}
	return answer.Graph, nil
}

var errorLine = regexp.MustCompile(`in line (\d+)`)

// parse runs in the worker.
func parse(text string) (parsed, error) {
	go exitAbove(256<<20 + 128*uint64(len(text)))
	g, err := cgraph.ParseBytes([]byte(text))
	if err != nil {
		if m := errorLine.FindStringSubmatch(err.Error()); m != nil {
			line, err := strconv.Atoi(m[1])
			return parsed{Line: line}, err
		}
		return parsed{}, err
	}
	if g == nil {
		return parsed{}, errors.New("the graph is empty")
	}
	f := &flattener{graph: g}
	return parsed{Graph: f.flatten()}, f.err
}

// exitAbove stops a short text such as {a b c …} -- {x y z …} from filling the
// machine with edges.
func exitAbove(bytes uint64) {
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	for range time.Tick(10 * time.Millisecond) {
		if metrics.Read(heap); heap[0].Value.Uint64() > bytes {
			fmt.Fprintln(os.Stderr, "the graph needs far more memory than a file of its size should")
			os.Exit(1)
		}
	}
}

// A flattener copies a graph out of wasm, and keeps the first error.
type flattener struct {
	graph *cgraph.Graph
	err   error
}

func (f *flattener) keep(err error) bool {
	f.err = cmp.Or(f.err, err)
	return f.err == nil
}

func (f *flattener) flatten() *format.DOTGraph {
	g := f.graph
	flat := &format.DOTGraph{Attributes: attributes(f.keys(cgraph.GRAPH), g.GetStr)}
	nodeKeys, edgeKeys := f.keys(cgraph.NODE), f.keys(cgraph.EDGE)
	// Edges are listed by tail, but their ids count up in the order of the text.
	type numbered struct {
		id cgraph.ID
		format.DOTElement
	}
	var edges []numbered
	for n, err := g.FirstNode(); f.keep(err) && n != nil; n, err = g.NextNode(n) {
		name := f.name(n)
		flat.Nodes = append(flat.Nodes, format.DOTElement{Name: name, Attributes: attributes(nodeKeys, n.GetStr)})
		for e, err := g.FirstOut(n); f.keep(err) && e != nil; e, err = g.NextOut(e) {
			edge := format.DOTElement{Name: name, Head: f.name(e.Node()), Attributes: attributes(edgeKeys, e.GetStr)}
			edges = append(edges, numbered{e.Base().Tag().ID(), edge})
		}
	}
	slices.SortStableFunc(edges, func(a, b numbered) int { return cmp.Compare(a.id, b.id) })
	for _, e := range edges {
		flat.Edges = append(flat.Edges, e.DOTElement)
	}
	return flat
}

func (f *flattener) name(n *cgraph.Node) string {
	name, err := n.Name()
	f.keep(err)
	return name
}

func (f *flattener) keys(kind cgraph.ObjectTag) (keys []string) {
	for s, err := f.graph.NextAttr(int(kind), nil); f.keep(err) && s != nil; s, err = f.graph.NextAttr(int(kind), s) {
		keys = append(keys, s.Name())
	}
	return keys
}

func attributes(keys []string, get func(string) string) (all []format.DOTAttribute) {
	for _, key := range keys {
		if value := get(key); value != "" && value != `\N` { // go-graphviz gives every node that label
			all = append(all, format.DOTAttribute{Key: key, Value: value})
		}
	}
	return all
}

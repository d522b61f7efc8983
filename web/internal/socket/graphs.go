package socket

import (
	"context"
	"errors"
	"strings"

	"moatviz/engine/amount"
	"moatviz/engine/format"
	"moatviz/engine/instance"
	"moatviz/web/internal/layout"
)

// A file is one that a user has dropped, pasted or picked. Its data is base64 in JSON.
type file struct {
	Name string `json:"name"`
	Data []byte `json:"data"`
}

type readReply struct {
	envelope
	Graph    graph    `json:"graph"`
	Warnings []string `json:"warnings"`
}

type writeReply struct {
	envelope
	Text string `json:"text"`
}

// A graph is node-link JSON with its amounts in quotes, since a browser would
// read numbers as floats.
type graph struct {
	About struct {
		Name        string `json:"name,omitempty"`
		Description string `json:"description,omitempty"`
		Root        string `json:"root,omitempty"`
		Problem     string `json:"problem,omitempty"`
	} `json:"graph"`
	Nodes []node `json:"nodes"`
	Edges []link `json:"edges"`
}

type node struct {
	ID       string        `json:"id"`
	Cost     amount.Amount `json:"cost,omitzero"`
	Penalty  amount.Amount `json:"penalty,omitzero"`
	Weight   amount.Amount `json:"weight,omitzero"`
	Terminal bool          `json:"terminal,omitempty"`
	X        float64       `json:"x"`
	Y        float64       `json:"y"`
}

type link struct {
	Source string        `json:"source"`
	Target string        `json:"target"`
	Cost   amount.Amount `json:"cost,omitzero"`
}

func graphOf(in *instance.Instance, points []layout.Point) (g graph) {
	g.About.Name, g.About.Description, g.About.Root = in.Name, in.Description, in.Root
	g.Nodes, g.Edges = make([]node, len(in.Vertices)), make([]link, len(in.Edges))
	for i, v := range in.Vertices {
		g.Nodes[i] = node{ID: v.ID, Terminal: v.Terminal, X: points[i][0], Y: points[i][1]}
		if in.MaxWeight {
			g.About.Problem, g.Nodes[i].Weight = "mwcs", v.Penalty.Sub(v.Cost)
		} else {
			g.Nodes[i].Cost, g.Nodes[i].Penalty = v.Cost, v.Penalty
		}
	}
	for i, e := range in.Edges {
		g.Edges[i] = link{in.Vertices[e.U].ID, in.Vertices[e.V].ID, e.Cost}
	}
	return g
}

// read turns files, or a source, into a graph that the editor can hold.
func (c *conn) read(ctx context.Context, req request) (any, error) {
	var in *instance.Instance
	var warnings []string
	var err error
	if len(req.Files) > 0 {
		in, warnings, err = c.server.readFiles(ctx, req.Files)
	} else {
		in, err = c.server.instance(req.Source)
	}
	if err != nil {
		return nil, err
	}
	if req.Layout {
		in = unplaced(in)
	}
	placed, err := c.server.place(ctx, in)
	if err != nil {
		return nil, err
	}
	return readReply{envelope{"graph", req.ID}, graphOf(in, placed.Points), append(append([]string{}, warnings...), placed.Warnings...)}, nil
}

func unplaced(in *instance.Instance) *instance.Instance {
	bare := *in
	bare.Vertices = make([]instance.Vertex, len(in.Vertices))
	for i, v := range in.Vertices {
		v.At = nil
		bare.Vertices[i] = v
	}
	return &bare
}

func (c *conn) write(req request) (any, error) {
	in, err := c.server.instance(req.Source)
	if err != nil {
		return nil, err
	}
	if req.Format != "json" {
		return nil, errors.New("unknown format")
	}
	var text strings.Builder
	if err := format.WriteJSON(&text, in); err != nil {
		return nil, err
	}
	return writeReply{envelope{"file", req.ID}, text.String()}, nil
}

func (s *Server) readFiles(_ context.Context, files []file) (*instance.Instance, []string, error) {
	return format.Read(files[0].Name, strings.NewReader(string(files[0].Data)))
}

package wire

import (
	"bytes"
	"context"
	"encoding/json"

	"moatviz/engine/format"
	"moatviz/internal/exercise"
	"moatviz/web/internal/layout"
)

// Exercise encodes all that the exercise page needs of a problem.
func Exercise(ctx context.Context, number int) ([]byte, error) {
	problem, err := exercise.Load(ctx, number)
	if err != nil {
		return nil, err
	}
	var graph bytes.Buffer
	if err := format.WriteJSON(&graph, problem.Instance); err != nil {
		return nil, err
	}
	reply := struct {
		Graph     json.RawMessage     `json:"graph"`
		Header    Event               `json:"header"`
		Outline   []Event             `json:"outline"`
		Result    Event               `json:"result"`
		Positions []layout.Point      `json:"positions"`
		Phases    [][]Event           `json:"phases"`
		Questions []exercise.Question `json:"questions"`
	}{Graph: graph.Bytes(), Header: Event{problem.Run.Header()}, Result: Event{problem.Run.Final()}, Questions: problem.Questions}
	for _, end := range problem.Run.Outline() {
		reply.Outline = append(reply.Outline, Event{&end})
		reply.Phases = append(reply.Phases, Events(problem.Run.Phase(end.Phase)))
	}
	for _, vertex := range problem.Instance.Vertices {
		reply.Positions = append(reply.Positions, layout.Point{vertex.At.X, vertex.At.Y})
	}
	return json.Marshal(reply)
}

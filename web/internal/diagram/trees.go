package diagram

import "moatviz/engine/timeline"

// family sketches the laminar family as the phase leaves it.
func family(events []timeline.Event) *sketch {
	s := &sketch{}
	for _, e := range events {
		set := box{w: 92, h: 34}
		switch e := e.(type) {
		case *timeline.PhaseStart:
			s.stacked = len(e.Components)
			for range e.Components {
				s.boxes = append(s.boxes, set)
			}
		case *timeline.Merge:
			for _, child := range e.Children {
				set.column = max(set.column, s.boxes[child].column+1)
				s.links = append(s.links, link{from: child, to: e.Set})
			}
			s.boxes = append(s.boxes, set)
		}
	}
	return s
}

// calls sketches the tree of FST and CVtx calls, which is empty if there are none.
func calls(events []timeline.Event) *sketch {
	s := &sketch{ordered: true}
	enter := func(call, parent int) {
		if len(s.boxes) == 0 {
			s.boxes = append(s.boxes, box{w: 44, h: 26})
		}
		s.boxes = append(s.boxes, box{w: 112, h: 26, column: s.boxes[parent].column + 1})
		s.links = append(s.links, link{from: parent, to: call})
	}
	for _, e := range events {
		switch e := e.(type) {
		case *timeline.FSTCall:
			enter(e.Call, e.Parent)
		case *timeline.CVtxCall:
			enter(e.Call, e.Parent)
		}
	}
	return s
}

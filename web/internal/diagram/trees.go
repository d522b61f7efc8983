package diagram

import "moatviz/engine/timeline"

// family sketches the laminar family as the phase leaves it.
func family(events []timeline.Event) *sketch {
	s := &sketch{}
	set := box{w: 92, h: 34}
	merge := func(number int, children []int) {
		merged := set
		for _, child := range children {
			merged.column = max(merged.column, s.boxes[child].column+1)
			s.links = append(s.links, link{from: child, to: number})
		}
		s.boxes = append(s.boxes, merged)
	}
	for _, e := range events {
		switch e := e.(type) {
		case *timeline.PhaseStart:
			s.stacked = len(e.Components)
			for range e.Components {
				s.boxes = append(s.boxes, set)
			}
		case *timeline.Merge:
			merge(e.Set, e.Children)
		case *timeline.MRMerge:
			merge(e.Set, e.Children)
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

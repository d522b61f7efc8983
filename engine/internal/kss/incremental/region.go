package incremental

// A region is a part of the graph whose growth so far is independent of the rest.
//
// Call a vertex touched if it has been tight, or if it is in the root's component or in
// one beside a tight vertex. Every other component has done the same in each phase: grown
// its own set and nothing more. A region has touched vertices and all their neighbours,
// and none of those is beside a touched vertex outside. So no vertex has had a load both
// from the region and from a moat outside that could have grown otherwise.
type region struct {
	vertices []int32
	holds    []bool
	tight    int // how many of the vertices have been tight
	// alone says that the root's moat has met no other component. The region is then only
	// that moat and its neighbours, whatever those are beside. The root's tree does not
	// grow, so nothing has to catch up, and losing its load makes no neighbour tight.
	alone bool
}

// region returns the root's region, given the vertices that have been tight. It returns
// nil if that has more than maxTight of them.
func (r *rootless) region(wasTight []bool, root, maxTight int) *region {
	p := r.p
	found := &region{holds: make([]bool, p.N()), alone: true}
	// touched has the vertices whose neighbours are still to be added, and rim the
	// others, whose touched neighbours are.
	var touched, rim []int32
	add := func(v int) {
		found.holds[v], found.vertices = true, append(found.vertices, int32(v))
		switch {
		case wasTight[v]:
			found.tight++
		case r.coreOf[v] == nobody:
			rim = append(rim, int32(v))
			return
		case r.coreOf[v] != r.coreOf[root]:
			found.alone = false
		}
		touched = append(touched, int32(v))
	}
	isTouched := r.touchedBy(wasTight)

	add(root)
	for found.tight <= maxTight {
		from := &touched
		if len(touched) == 0 {
			if found.alone || len(rim) == 0 {
				return found
			}
			from = &rim
		}
		v := (*from)[len(*from)-1]
		*from = (*from)[:len(*from)-1]
		for _, u := range p.Neighbours(int(v)) {
			if !found.holds[u] && (from == &touched || isTouched(u)) {
				add(u)
			}
		}
	}
	return nil
}

// touchedBy returns a test for whether a vertex is tight or in a component beside a
// tight one. A component that fails the test is read only once.
func (r *rootless) touchedBy(wasTight []bool) func(v int) bool {
	untouched := make([]bool, len(r.components)+1)
	return func(v int) bool {
		c := r.coreOf[v]
		if c == nobody || untouched[c] {
			return wasTight[v]
		}
		for _, member := range r.components[c-1].Vertices {
			for _, u := range r.p.Neighbours(member) {
				if wasTight[u] {
					return true
				}
			}
		}
		untouched[c] = true
		return false
	}
}

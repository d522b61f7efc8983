package generate

// setCover joins the root to every set and each set to its elements. Sets and
// elements take turns around the root, clockwise from the upper left. A set
// holds the elements beside it and perhaps the next, so every element has a
// choice and crossings are few.
func setCover(d *draft, n int) {
	const step, gap = 70, 140
	d.Description = "Set cover as a Steiner tree: the root is next to every set, and each element is a terminal next to the sets that hold it."
	// Sets have the odd indices. The elements at right and left stand between the rows.
	right, left := 2*((n+1)/4), n-n%2
	inner := max(gap, n*step/12)
	side := (max(right, left-right)-2)*step/2 + gap
	root := d.root(point{})
	for v := 1; v < n; v++ {
		// The row lies strictly between these two.
		before, after, sign := 0, right, 1
		if v > right {
			before, after, sign = right, left, -1
		}
		at := point{sign * (2*v - before - after) * step / 2, -sign * inner}
		switch {
		case v%2 == 1:
			members := []int{v - 1, v + 1}
			if far := v + 3*(d.between(-2, 2)/2); far != v && before < far && far < after {
				members = append(members, far)
			}
			d.relay(at, d.between(5, 15)*len(members)+d.between(0, 9))
			d.join(root, v)
			d.cover(v, members, n)
			continue
		case v == right || v == left:
			at = point{sign * side, 0}
		default:
			at.y -= sign * gap
		}
		d.Vertices[d.prize(at, 0)].Terminal = true
	}
}

// cover closes the ring if the last vertex is an element, and else leaves it open.
func (d *draft) cover(set int, members []int, n int) {
	for _, e := range members {
		if e == 0 && n%2 == 1 && n > 3 {
			e = n - 1
		}
		if e > 0 && e < n {
			d.join(set, e)
		}
	}
}

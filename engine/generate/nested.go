package generate

// A tower has four prizes, each in the moat of the next. A gate between two of
// them is tight only after twice the age of all the smaller ones, so (⋆) fails
// there and the larger moat swallows the smaller. The way out starts beside the
// innermost prize, so the phase tree has to descend through every level.
var tower = [...]struct {
	at        point
	prize     bool
	low, high int
	// joins has earlier vertices of the tower, so every prefix of it is connected.
	joins []int
}{
	{point{0, 1}, false, 480, 560, nil},    // 0: the way out
	{point{1, 1}, false, 1, 2, []int{0}},   // 1
	{point{2, 1}, true, 5, 6, []int{1}},    // 2: the innermost prize
	{point{2, 0}, false, 19, 21, []int{2}}, // 3: a gate
	{point{1, 0}, true, 19, 22, []int{3}},  // 4: the second prize
	{point{2, 2}, false, 2, 4, []int{2}},   // 5
	{point{1, 2}, false, 2, 4, []int{1, 5}},
	{point{3, 1}, false, 1, 3, []int{2}},      // 7
	{point{3, 2}, false, 70, 76, []int{5, 7}}, // 8: a gate
	{point{4, 2}, true, 70, 78, []int{8}},     // 9: the third prize
	{point{3, 0}, false, 250, 280, []int{7}},  // 10: a gate
	{point{4, 1}, true, 1000, 1500, []int{10}},
}

// nested chains towers in rows, each by its way out to the outermost prize of
// the one before. The last tower may be cut short.
func nested(d *draft, n int) {
	const spacing, width, height = 120, 5, 3
	d.Description = "Towers of four prizes, each swallowed by the moat of the next, so that FST and CVtx must recurse to reach the innermost."
	columns := rowLength((n-2)/len(tower)+1, width, height)
	d.root(point{0, spacing})
	for t := 0; len(d.Vertices) < n; t++ {
		first, flip := len(d.Vertices), d.between(0, 1) == 1
		for _, part := range tower[:min(len(tower), n-first)] {
			if flip {
				part.at.y = height - 1 - part.at.y
			}
			at := point{(1 + t%columns*width + part.at.x) * spacing, (t/columns*height + part.at.y) * spacing}
			add := d.relay
			if part.prize {
				add = d.prize
			}
			v := add(at, d.between(part.low, part.high))
			for _, u := range part.joins {
				d.join(first+u, v)
			}
		}
		if t%columns == 0 && t > 0 {
			d.join(first-columns*len(tower), first)
		} else {
			d.join(first-1, first)
		}
	}
}

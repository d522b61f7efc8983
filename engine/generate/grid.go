package generate

import "slices"

// grid gives one vertex in each run of about ten a prize, which spreads the
// prizes out, and puts the root in the middle.
func grid(d *draft, n int) {
	const spacing = 120
	d.Description = "A grid in which a tenth of the vertices have a penalty of 1 to 300 and the rest cost 1 to 100."
	columns := rowLength(n, 1, 1)
	root := n/columns/2*columns + (columns-1)/2
	dull := []int{root, root - 1, root + 1, root - columns, root + columns}
	hasPrize := make([]bool, n)
	prizes := max(1, (n+5)/10)
	bound := func(run int) int { return int(int64(run) * int64(n-1) / int64(prizes)) }
	for run := range prizes {
		// A prize beside the root joins it for free, so such a place is drawn again.
		v := root
		for try := 0; try < 8 && slices.Contains(dull, v); try++ {
			if v = d.between(bound(run), bound(run+1)-1); v >= root {
				v++
			}
		}
		hasPrize[v] = true
	}
	for v := range n {
		switch at := (point{v % columns * spacing, v / columns * spacing}); {
		case v == root:
			d.root(at)
		case hasPrize[v]:
			d.prize(at, d.between(1, 300))
		default:
			d.relay(at, d.between(1, 100))
		}
		if v%columns > 0 {
			d.join(v-1, v)
		}
		if v >= columns {
			d.join(v-columns, v)
		}
	}
}

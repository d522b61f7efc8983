package polish

// A forest is Sleator and Tarjan's link-cut tree. It tells which piece of the
// tree a vertex is in, in amortised logarithmic time, while edges come and go.
type forest []splayNode

type splayNode struct {
	// up is the parent in the splay tree, or at its top the parent of the path.
	up      int
	child   [2]int
	flipped bool
}

var isolated = splayNode{up: none, child: [2]int{none, none}}

// side says which child of its splay parent v is, or none.
func (f forest) side(v int) int {
	switch up := f[v].up; {
	case up == none:
	case f[up].child[0] == v:
		return 0
	case f[up].child[1] == v:
		return 1
	}
	return none
}

func (f forest) unflip(v int) {
	if n := &f[v]; n.flipped {
		n.child[0], n.child[1], n.flipped = n.child[1], n.child[0], false
		for _, c := range n.child {
			if c != none {
				f[c].flipped = !f[c].flipped
			}
		}
	}
}

func (f forest) rotate(v int) {
	up, side := f[v].up, f.side(v)
	if s := f.side(up); s != none {
		f[f[up].up].child[s] = v
	}
	inner := f[v].child[1-side]
	if inner != none {
		f[inner].up = up
	}
	f[v].up, f[v].child[1-side], f[up].up, f[up].child[side] = f[up].up, up, v, inner
}

func (f forest) splay(v int) {
	for f.side(v) != none {
		up := f[v].up
		twice := f.side(up) != none
		if twice {
			f.unflip(f[up].up)
		}
		f.unflip(up)
		f.unflip(v)
		if twice && f.side(v) == f.side(up) {
			f.rotate(up)
		} else if twice {
			f.rotate(v)
		}
		f.rotate(v)
	}
	f.unflip(v)
}

// expose makes the path from v to its root one splay tree, with v on top.
func (f forest) expose(v int) {
	for below, u := none, v; u != none; below, u = u, f[u].up {
		f.splay(u)
		f[u].child[1] = below
	}
	f.splay(v)
}

func (f forest) reroot(v int) {
	f.expose(v)
	f[v].flipped = true
}

// root names v's piece until the next link or cut.
func (f forest) root(v int) int {
	for f.expose(v); f[v].child[0] != none; f.unflip(v) {
		v = f[v].child[0]
	}
	f.splay(v)
	return v
}

func (f forest) link(u, v int) {
	f.reroot(u)
	f[u].up = v
}

func (f forest) cut(u, v int) {
	f.reroot(u)
	f.expose(v)
	f[v].child[0], f[u].up = none, none
}

package format

import (
	"strconv"
	"strings"
)

// A parser keeps a value of every kind of attribute for every vertex, and
// recurses into subgraphs.
const (
	maxDOTKeys  = 256
	maxDOTDepth = 100
)

// A skeleton is a DOT file with a number in place of each ID, and one token on
// each line. So the parser sees none of the user's text, and whatever it returns
// or complains of leads back to a place in the file.
type skeleton struct {
	text strings.Builder
	// offsets has the place of each line's token.
	offsets []int
	// Each ID is its index in one of these. Equal values stay apart, to keep their places.
	names, keys, values interner
	graphName           token
	directed            bool
}

// An interner numbers distinct texts, and keeps the first token of each.
type interner struct {
	index  map[string]int
	tokens []token
}

func (n *interner) number(text string, t token) int {
	i, ok := n.index[text]
	if !ok {
		if n.index == nil {
			n.index = map[string]int{}
		}
		i, n.index[text] = len(n.tokens), len(n.tokens)
		n.tokens = append(n.tokens, t)
	}
	return i
}

// lookUp undoes number.
func (n *interner) lookUp(number string) (token, bool) {
	i, err := strconv.Atoi(number)
	if err != nil || i < 0 || i >= len(n.tokens) {
		return token{}, false
	}
	return n.tokens[i], true
}

func (b *builder) skeleton() (*skeleton, error) {
	k := &skeleton{}
	var previous dotToken
	t, err := b.scanDOT(0)
	for depth, edges := 0, 0; err == nil; {
		var next dotToken
		if next, err = b.scanDOT(t.end); err != nil {
			break
		}
		k.add(previous, t, next, depth)
		switch {
		case t.is("{"):
			depth++
		case t.is("}"):
			depth--
		case t.is("--"), t.is("->"):
			edges++
		}
		switch {
		case t.is("}") && depth <= 0:
			return k, b.refuseTrailing(next)
		case next.is(""):
			err = b.errorf(t.end, "broken DOT: the file ends before a closing brace")
		case depth > maxDOTDepth:
			err = b.errorf(t.at, "the subgraphs are nested more than %d deep", maxDOTDepth)
		case len(k.keys.tokens) > maxDOTKeys:
			err = b.errorf(t.at, "there are more than %d kinds of attribute", maxDOTKeys)
		default:
			// Some names are those of subgraphs and ports. The exact count comes later.
			err = b.checkSize(t.at, len(k.names.tokens)/2, edges)
		}
		previous, t = t, next
	}
	return nil, err
}

func (k *skeleton) add(previous, t, next dotToken, depth int) {
	text := t.text
	switch {
	case !t.id:
		k.directed = k.directed || t.is("digraph")
	case depth == 0:
		k.graphName, text = t.token, "0"
	case previous.is("="):
		text = strconv.Itoa(len(k.values.tokens))
		k.values.tokens = append(k.values.tokens, t.token)
	case next.is("="):
		text = strconv.Itoa(k.keys.number(fold(t.text), token{shorten(t.text), t.at}))
	default:
		text = strconv.Itoa(k.names.number(t.text, t.token))
	}
	k.text.WriteString(text)
	k.text.WriteByte('\n')
	k.offsets = append(k.offsets, t.at)
}

// refuseTrailing speaks up for the parser, which stops after the first graph.
func (s *source) refuseTrailing(t dotToken) (err error) {
	if t.is(";") {
		t, err = s.scanDOT(t.end)
	}
	if err != nil || t.is("") {
		return err
	}
	return s.errorf(t.at, "%s follows the end of the graph; a file holds one instance", s.excerpt(t.at))
}

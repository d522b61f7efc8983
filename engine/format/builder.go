package format

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"moatviz/engine/amount"
	"moatviz/engine/instance"
)

// A builder assembles an instance and enforces the rules that do not depend on
// the file's syntax.
type builder struct {
	*source
	in    *instance.Instance
	index map[string]int
	// declared has the offset of each vertex's id.
	declared []int
	// hasCost and hasPenalty say that the file gives one, even if it is 0.
	hasCost, hasPenalty bool
	ignored             []ignoredAttribute
}

func newBuilder(src *source) *builder {
	return &builder{source: src, in: &instance.Instance{}, index: map[string]int{}}
}

func (b *builder) addVertex(at int, v instance.Vertex) error {
	if first, repeated := b.index[v.ID]; repeated {
		line, column := b.position(b.declared[first])
		return b.errorf(at, "the id %s is repeated; it first appears at line %d, column %d", quote(v.ID), line, column)
	}
	b.index[v.ID] = len(b.in.Vertices)
	b.declared = append(b.declared, at)
	b.in.Vertices = append(b.in.Vertices, v)
	return nil
}

// lookUp returns a vertex's index. Ids must match exactly, so a near miss is
// only suggested.
func (b *builder) lookUp(id string) (int, error) {
	if v, ok := b.index[id]; ok {
		return v, nil
	}
	trimmed := strings.TrimSpace(id)
	for _, v := range b.in.Vertices {
		if strings.EqualFold(strings.TrimSpace(v.ID), trimmed) {
			return 0, fmt.Errorf("%s is not a vertex; did you mean %s?", quote(id), quote(v.ID))
		}
	}
	return 0, fmt.Errorf("%s is not a vertex", quote(id))
}

// parseAmount reads a cost or a penalty.
func parseAmount(text string) (amount.Amount, error) {
	text = strings.TrimSpace(text)
	a, err := amount.Parse(text)
	switch {
	case err != nil:
		return a, fmt.Errorf("%w%s", err, numberAdvice(text))
	case a.Sign() < 0:
		return a, fmt.Errorf("%s is negative", shorten(text))
	}
	return a, nil
}

func numberAdvice(text string) string {
	switch strings.ToLower(text) {
	case "inf", "infinity", "∞":
		return `; for a vertex that the tree must hold, write "terminal": true`
	}
	if strings.Contains(text, ",") {
		return "; write a decimal point and no thousands separator"
	}
	return ""
}

func parseCoordinate(text string) (float64, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return 0, fmt.Errorf("%s is not a number", quote(text))
	case math.IsInf(x, 0) || math.IsNaN(x):
		return 0, fmt.Errorf("%s is not a finite coordinate", quote(text))
	}
	return x, nil
}

func parseFlag(text string) (bool, error) {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true", "1":
		return true, nil
	case "false", "0":
		return false, nil
	}
	return false, fmt.Errorf("%s is neither true nor false", quote(text))
}

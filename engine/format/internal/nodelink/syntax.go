package nodelink

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"

	"github.com/go-json-experiment/json/jsontext"

	"moatviz/engine/format/internal/document"
	"moatviz/engine/format/internal/source"
)

const jsonSpace = " \t\r\n"

// A walker takes values apart. It reuses its decoder, so one walker serves one
// level of nesting at a time.
type walker struct {
	decoder jsontext.Decoder
	buffer  bytes.Buffer
	members []document.Member
}

// Repeated keys are left to the caller, which can name the vertex or edge.
var allowRepeats = jsontext.AllowDuplicateNames(true)

func (w *walker) start(text []byte) {
	w.buffer = *bytes.NewBuffer(text) // the decoder reads a bytes.Buffer in place
	w.decoder.Reset(&w.buffer, allowRepeats)
}

// each visits a list's elements, or an object's keys and values in turn.
func (w *walker) each(parent document.Value, visit func(document.Value) error) error {
	w.start(parent.Raw)
	if _, err := w.decoder.ReadToken(); err != nil {
		return err
	}
	for kind := w.decoder.PeekKind(); kind != ']' && kind != '}'; kind = w.decoder.PeekKind() {
		raw, err := w.decoder.ReadValue()
		if err != nil {
			return err
		}
		end := int(w.decoder.InputOffset())
		start := end - len(raw)
		if err := visit(document.Value{At: parent.At + start, Raw: parent.Raw[start:end:end]}); err != nil {
			return err
		}
	}
	return nil
}

// split returns an object's members, which last until the walker's next use.
func (w *walker) split(object document.Value) ([]document.Member, error) {
	w.members = w.members[:0]
	var key document.Value
	err := w.each(object, func(v document.Value) error {
		if key.Raw == nil {
			key = v
			return nil
		}
		if len(w.members) == source.MaxAttributes {
			return fmt.Errorf("there are more than %d keys", source.MaxAttributes)
		}
		name, _ := key.Scalar()
		w.members = append(w.members, document.Member{Key: name, KeyAt: key.At, Value: v})
		key = document.Value{}
		return nil
	})
	return w.members, err
}

// onlyValue checks the syntax of the whole text and returns its only value.
func onlyValue(s *source.File) (document.Value, error) {
	start := source.SkipSpace(s.Text, 0)
	var w walker
	w.start(s.Text)
	if err := w.decoder.SkipValue(); err != nil {
		return document.Value{}, syntaxError(s, err)
	}
	end := int(w.decoder.InputOffset())
	if rest := source.SkipSpace(s.Text, end); rest < len(s.Text) {
		return document.Value{}, s.Errorf(rest, "%s follows the end of the instance", s.Excerpt(rest))
	}
	return document.Value{At: start, Raw: s.Text[start:end:end]}, nil
}

func syntaxError(s *source.File, err error) error {
	syntax, ok := errors.AsType[*jsontext.SyntacticError](err)
	if !ok {
		return s.Errorf(0, "broken JSON: %v", err)
	}
	at := min(int(syntax.ByteOffset), len(s.Text))
	cause := syntax.Err.Error()
	if errors.Is(err, io.ErrUnexpectedEOF) {
		at, cause = len(bytes.TrimRight(s.Text, jsonSpace)), "the file ends before a closing quote or bracket"
	} else if advice := syntaxAdvice(s.Text[at:]); advice != "" {
		cause = advice
	}
	return s.Errorf(at, "broken JSON%s: %s", within(syntax.JSONPointer), cause)
}

// What Python, JavaScript and word processors allow and JSON does not.
var nearMisses = []struct {
	start  *regexp.Regexp
	advice string
}{
	{regexp.MustCompile(`^-?Infinity`), `Infinity is not a number; for a vertex that the tree must hold, write "terminal": true`},
	{regexp.MustCompile(`^NaN`), "NaN is not a number"},
	{regexp.MustCompile(`^(True|False|None)`), "write true, false and null in lower case, not as in Python"},
	{regexp.MustCompile(`^['‘’“”]`), `strings need straight double quotes (")`},
	{regexp.MustCompile(`^(//|/\*|#)`), "comments are not allowed"},
	{regexp.MustCompile(`^,\s*[\]}]`), "no comma may follow the last item"},
}

func syntaxAdvice(rest []byte) string {
	for _, miss := range nearMisses {
		if miss.start.Match(rest) {
			return miss.advice
		}
	}
	return ""
}

// within names the vertex or edge that a pointer leads into.
func within(pointer jsontext.Pointer) string {
	path := slices.Collect(pointer.Tokens())
	if len(path) < 2 {
		return ""
	}
	noun := map[string]string{"nodes": "vertex", "edges": "edge", "links": "edge"}[source.Fold(path[0])]
	index, err := strconv.Atoi(path[1])
	if noun == "" || err != nil {
		return ""
	}
	return fmt.Sprintf(" in %s number %d", noun, index+1)
}

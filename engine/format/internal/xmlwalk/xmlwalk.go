// Package xmlwalk visits the elements of an XML file, and knows where each one stands.
package xmlwalk

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"moatviz/engine/format/internal/source"
)

const maxDepth = 1000

// A Walker visits elements in order. It expands no entity that a file
// declares, and fetches nothing.
type Walker struct {
	file    *source.File
	decoder *xml.Decoder
	depth   int
}

// New starts before the root element.
func New(file *source.File) *Walker {
	decoder := xml.NewDecoder(bytes.NewReader(file.Text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return &Walker{file: file, decoder: decoder}
}

// A Tag is an element's start and its offset.
type Tag struct {
	xml.StartElement
	At int
}

// Key returns the element's name in lower case.
func (t Tag) Key() string { return source.Fold(t.Name.Local) }

// Get returns an XML attribute, or "".
func (t Tag) Get(name string) string {
	for _, a := range t.Attr {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

// Content reads to the end of the current element and returns its own text.
// visit must read each child to its end.
func (r *Walker) Content(visit func(Tag) error) (string, error) {
	if r.depth++; r.depth > maxDepth {
		return "", r.file.Errorf(int(r.decoder.InputOffset()), "the elements are nested more than %d deep", maxDepth)
	}
	defer func() { r.depth-- }()
	var text []byte
	for {
		at := int(r.decoder.InputOffset())
		next, err := r.decoder.Token()
		if errors.Is(err, io.EOF) { // inside an element, it is a syntax error
			return "", nil
		} else if err != nil {
			return "", r.brokenXML(err)
		}
		switch t := next.(type) {
		case xml.EndElement:
			return string(text), nil
		case xml.CharData:
			text = append(text, t...)
		case xml.StartElement:
			if err := visit(Tag{t, at}); err != nil {
				return "", err
			}
		}
	}
}

func (r *Walker) brokenXML(err error) error {
	cause := err.Error()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = syntax.Msg
	}
	if cause == "unexpected EOF" {
		cause = "the file ends before a closing tag"
	}
	return r.file.Errorf(int(r.decoder.InputOffset()), "broken XML: %s", source.Printable(cause))
}

// Skip reads the current element to its end.
func (r *Walker) Skip(Tag) error {
	_, err := r.Content(r.Skip)
	return err
}

// Check returns an error unless the text is well-formed.
func Check(text []byte) error {
	w := New(&source.File{Name: "XML", Text: text})
	return w.Skip(Tag{})
}

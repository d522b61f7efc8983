package graphml

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"moatviz/engine/format/internal/source"
)

const maxXMLDepth = 1000

// An xmlWalker visits elements in order. It expands no entity that a file
// declares, and fetches nothing.
type xmlWalker struct {
	file    *source.File
	decoder *xml.Decoder
	depth   int
}

func newXMLWalker(file *source.File) *xmlWalker {
	decoder := xml.NewDecoder(bytes.NewReader(file.Text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return &xmlWalker{file: file, decoder: decoder}
}

// A tag is an element's start and its offset.
type tag struct {
	xml.StartElement
	at int
}

func (t tag) name() string { return source.Fold(t.Name.Local) }

func (t tag) attr(name string) string {
	for _, a := range t.Attr {
		if strings.EqualFold(a.Name.Local, name) {
			return a.Value
		}
	}
	return ""
}

// content reads to the end of the current element and returns its own text.
// visit must read each child to its end.
func (r *xmlWalker) content(visit func(tag) error) (string, error) {
	if r.depth++; r.depth > maxXMLDepth {
		return "", r.file.Errorf(int(r.decoder.InputOffset()), "the elements are nested more than %d deep", maxXMLDepth)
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
			if err := visit(tag{t, at}); err != nil {
				return "", err
			}
		}
	}
}

func (r *xmlWalker) brokenXML(err error) error {
	cause := err.Error()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = syntax.Msg
	}
	if cause == "unexpected EOF" {
		cause = "the file ends before a closing tag"
	}
	return r.file.Errorf(int(r.decoder.InputOffset()), "broken XML: %s", source.Printable(cause))
}

func (r *xmlWalker) skip(tag) error {
	_, err := r.content(r.skip)
	return err
}

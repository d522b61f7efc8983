package report

import (
	"bufio"
	"bytes"
	"fmt"
	"io"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"moatviz/engine/result"
)

// JSON writes a result with each top-level field on its own line, so that the
// totals are easy to find however long the lists are.
func JSON(w io.Writer, res *result.Result) error {
	data, err := json.Marshal(res, jsontext.SpaceAfterColon(true), jsontext.SpaceAfterComma(true))
	if err != nil {
		return err
	}
	dec := jsontext.NewDecoder(bytes.NewBuffer(data))
	if _, err := dec.ReadToken(); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	for separator := "{"; dec.PeekKind() != '}'; separator = "," {
		for _, before := range []string{separator + "\n  ", ": "} {
			keyOrValue, err := dec.ReadValue()
			if err != nil {
				return err
			}
			fmt.Fprintf(out, "%s%s", before, []byte(keyOrValue))
		}
	}
	fmt.Fprint(out, "\n}\n")
	return out.Flush()
}

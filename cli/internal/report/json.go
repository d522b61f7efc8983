package report

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"iter"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"moatviz/engine/result"
)

var spaced = json.JoinOptions(jsontext.SpaceAfterColon(true), jsontext.SpaceAfterComma(true))

// JSON writes a result with each top-level field on its own line, so that the totals
// are easy to find however long the lists are. If the result has the field "phases",
// its entries come from phases, and are written one by one.
func JSON(w io.Writer, res *result.Result, phases iter.Seq[result.Phase]) error {
	data, err := json.Marshal(res, spaced)
	if err != nil {
		return err
	}
	dec := jsontext.NewDecoder(bytes.NewBuffer(data))
	if _, err := dec.ReadToken(); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	for separator := "{"; dec.PeekKind() != '}'; separator = "," {
		key, err := dec.ReadToken()
		if err != nil {
			return err
		}
		name := key.String()
		value, err := dec.ReadValue()
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%s\n  %q: ", separator, name)
		if name != "phases" {
			fmt.Fprintf(out, "%s", []byte(value))
		} else if err := writePhases(out, phases); err != nil {
			return err
		}
	}
	fmt.Fprint(out, "\n}\n")
	return out.Flush()
}

func writePhases(out *bufio.Writer, phases iter.Seq[result.Phase]) error {
	fmt.Fprint(out, "[")
	separator := ""
	for phase := range phases {
		data, err := json.Marshal(phase, spaced)
		if err != nil {
			return err
		}
		// A failed write ends the work at once, as the rest may be gigabytes.
		if _, err := fmt.Fprintf(out, "%s%s", separator, data); err != nil {
			return err
		}
		separator = ", "
	}
	fmt.Fprint(out, "]")
	return nil
}

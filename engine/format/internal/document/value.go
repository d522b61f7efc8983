package document

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"moatviz/engine/amount"
	"moatviz/engine/format/internal/source"
)

// A Value is a piece of a file and its offset: well-formed JSON in raw, or else
// plain text. The zero value stands for one that is absent.
type Value struct {
	At   int
	Raw  jsontext.Value
	Text string
}

// Given is false for empty text and for null, which is how data frames write
// an empty cell.
func (v Value) Given() bool { return v.Text != "" || v.Raw != nil && v.Raw.Kind() != 'n' }

// Scalar returns the content of a string, or a number or Boolean as typed.
func (v Value) Scalar() (text string, ok bool) {
	switch v.Raw.Kind() {
	case '"':
		unquoted, err := jsontext.AppendUnquote(nil, v.Raw)
		return string(unquoted), err == nil
	case '0', 't', 'f':
		return string(v.Raw), true
	default:
		return v.Text, v.Raw == nil
	}
}

func (v Value) Describe() string {
	switch text, _ := v.Scalar(); v.Raw.Kind() {
	case '{':
		return "an object"
	case '[':
		return "a list"
	case '"':
		return "the string " + source.Quote(text)
	default:
		return source.Shorten(string(v.Raw))
	}
}

// ParseAmount reads a cost or a penalty.
func ParseAmount(text string) (amount.Amount, error) {
	a, err := ParseWeight(text)
	if err == nil && a.Sign() < 0 {
		err = fmt.Errorf("%s is negative", source.Shorten(strings.TrimSpace(text)))
	}
	return a, err
}

// ParseWeight reads an amount of either sign.
func ParseWeight(text string) (amount.Amount, error) {
	text = strings.TrimSpace(text)
	a, err := amount.Parse(text)
	if err != nil {
		return a, fmt.Errorf("%w%s", err, numberAdvice(text))
	}
	return a, nil
}

func numberAdvice(text string) string {
	switch strings.ToLower(text) {
	case "inf", "infinity", "∞":
		return `; for a vertex that the tree must hold, write "terminal": true`
	case "na", "nan", "n/a", "#n/a", "null", "none", "-":
		return "; for 0, write 0 or leave it out"
	}
	if strings.Contains(text, ",") {
		return "; write a decimal point and no thousands separator"
	}
	return ""
}

func ParseCoordinate(text string) (float64, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return 0, fmt.Errorf("%s is not a number%s", source.Quote(text), numberAdvice(text))
	case math.IsInf(x, 0) || math.IsNaN(x):
		return 0, fmt.Errorf("%s is not a finite coordinate", source.Quote(text))
	case x == 0:
		return 0, nil // not −0
	}
	return x, nil
}

// parseFlag knows how data frames and the commoner spreadsheet locales write Booleans.
func parseFlag(text string) (bool, error) {
	switch source.Fold(text) {
	case "true", "1", "1.0", "yes", "y", "x", "wahr", "vrai", "verdadero", "vero", "waar":
		return true, nil
	case "false", "0", "0.0", "no", "n", "falsch", "faux", "falso", "onwaar":
		return false, nil
	}
	return false, fmt.Errorf("%s is neither true nor false", source.Quote(text))
}

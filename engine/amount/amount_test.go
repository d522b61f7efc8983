package amount

import (
	"math"
	"math/big"
	"strings"
	"testing"
)

func parse(t *testing.T, s string) Amount {
	t.Helper()
	a, err := Parse(s)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestParseKeepsValueAndNotation(t *testing.T) {
	for text, want := range map[string]string{
		"19": "19", "007": "7", "+3": "3", "-0": "0", "0.250": "0.25", ".5": "0.5", "5.": "5",
		"1e3": "1000", "1.5E-3": "0.0015", "105/2": "105/2", "010/4": "5/2", "6/3": "2", "010.5": "10.5",
		"123456789012345678901234567890.5": "123456789012345678901234567890.5",
	} {
		if got := parse(t, text).String(); got != want {
			t.Errorf("Parse(%q) = %s, want %s", text, got, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for text, cause := range map[string]string{
		"": "not a number", "abc": "not a number", "NaN": "not a number", "0x10": "not a number",
		"1_000": "not a number", "1,5": "not a number", "1/0": "divides by zero",
		"1e999999999": "exponent", "1e-99999999999999999999": "exponent",
		strings.Repeat("9", maxLength+1): "too long",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("Parse(%.20q): error %v, want %q", text, err, cause)
		}
	}
}

func TestNotationOfResults(t *testing.T) {
	tenth := parse(t, "0.1")
	for want, got := range map[string]Amount{
		"0.3":   tenth.Add(parse(t, "0.2")),
		"2.5":   Int(25).Mul(tenth),
		"105/2": Int(105).Quo(Int(2)),
		"67/3":  Frac(40, 3).Add(Int(9)),
		"1.1":   Frac(1, 2).Add(Frac(1, 2)).Add(tenth),
		"0":     {},
	} {
		if got.String() != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestArithmeticMatchesBigRatAtTheEdges(t *testing.T) {
	values := []Amount{
		{}, Int(1), Int(-7), Int(1 << 32), Int(math.MaxInt64), Int(math.MinInt64), Int(math.MaxInt64/2 - 1),
		Frac(1, 3), Frac(2, 3), Frac(-5, math.MaxInt64), parse(t, "1e30"), parse(t, "-1e-30"),
	}
	for _, a := range values {
		for _, b := range values {
			x, y := a.Rat(), b.Rat()
			if a.Add(b).Rat().Cmp(new(big.Rat).Add(x, y)) != 0 ||
				a.Sub(b).Rat().Cmp(new(big.Rat).Sub(x, y)) != 0 ||
				a.Mul(b).Rat().Cmp(new(big.Rat).Mul(x, y)) != 0 ||
				a.Cmp(b) != x.Cmp(y) || a.Sign() != x.Sign() {
				t.Errorf("wrong arithmetic on %s and %s", a, b)
			}
			if sum := a.Add(b); parse(t, sum.String()).Cmp(sum) != 0 {
				t.Errorf("%s does not read back", sum)
			}
		}
	}
}

package document

import (
	"regexp"
	"slices"
	"strings"

	"moatviz/engine/format/internal/source"
)

// A tally counts the places that one warning covers, and keeps the first.
type tally struct {
	first source.Token
	count int
}

func (t *tally) add(place source.Token) {
	if t.count == 0 {
		t.first = place
	}
	t.count++
}

var missingWords = source.WordSet("na nan -nan n/a #n/a <na> null none")

// IsMissing reports whether a text is how R, pandas, igraph or a spreadsheet writes a missing value.
func IsMissing(text string) bool { return len(text) < 10 && missingWords[source.Fold(text)] }

func (t *Table) dropMissing() {
	var dropped tally
	missing := func(a Attribute) bool {
		found := IsMissing(a.Text) && t.Column(a.Key).Role.isValue()
		if found {
			dropped.add(source.Token{Text: a.Text, At: a.At})
		}
		return found
	}
	for i := range t.Rows {
		t.Rows[i].Attributes = slices.DeleteFunc(t.Rows[i].Attributes, missing)
	}
	if dropped.count > 0 {
		t.WarnAt(dropped.first.At, "%s is read as a missing value, which for an amount means 0%s", strings.TrimSpace(dropped.first.Text), source.InAll(dropped.count))
	}
}

var withUnit = regexp.MustCompile(`^(\p{Sc}?)\s*([-+]?[\d.,/]*\d)\s*([\pL\p{Sc}][\pL.]*)?$`)

// dropUnits reads "9 km" or "€9" as 9, if all the values in the column have the same unit.
// Letters are taken for a unit only in a column that the user chose.
func (t *Table) dropUnits(c *Column) {
	var unit string
	var cells []*Attribute
	var numbers []string
	for column, a := range t.cells() {
		if column != c {
			continue
		}
		m := withUnit.FindStringSubmatch(a.Text)
		if m == nil || m[1]+m[3] == "" || unit != "" && m[1]+m[3] != unit {
			return
		}
		unit, cells, numbers = m[1]+m[3], append(cells, a), append(numbers, m[2])
	}
	if len(cells) == 0 || !c.chosen && !strings.ContainsAny(unit, "$€£¥₹") {
		return
	}
	for i, a := range cells {
		a.Text = numbers[i]
	}
	t.WarnAt(cells[0].At, "the unit %s is left out of all %d values of %s", source.Quote(unit), len(cells), c.describe())
}

func (b *builder) clean() error {
	b.settleEdgeWeights()
	var notations []*notation
	for _, t := range b.doc.Tables() {
		t.dropMissing()
		for _, c := range t.Columns {
			if c.Role.IsAmount() && c.numbers == 0 && c.filled > 0 {
				t.dropUnits(c)
			}
		}
		if t.Delimiter == 0 {
			continue
		}
		if len(notations) == 0 || notations[0].file != t.File {
			notations = append(notations, &notation{file: t.File, delimiter: t.Delimiter, used: map[byte]bool{}})
		}
		notations[len(notations)-1].normalise(t)
	}
	for _, n := range notations {
		if err := n.settle(notations); err != nil {
			return err
		}
	}
	return nil
}

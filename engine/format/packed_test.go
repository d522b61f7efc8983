package format_test

import (
	"compress/gzip"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"moatviz/engine/format"
	"moatviz/engine/internal/testkit"
)

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	fmt.Fprint(w, text)
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

type sheet struct {
	name string
	rows [][]any
}

// workbook starts each table at B2, under an empty first sheet.
func workbook(t *testing.T, sheets ...sheet) string {
	t.Helper()
	book := excelize.NewFile()
	for _, s := range sheets {
		_, err := book.NewSheet(s.name)
		for i := 0; i < len(s.rows) && err == nil; i++ {
			err = book.SetSheetRow(s.name, fmt.Sprint("B", i+2), &s.rows[i])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return data.String()
}

var (
	edgeSheet   = sheet{"Roads", [][]any{{"from", "to", "cost"}, {"Ash", "Birch", 1}, {"Birch", "Cedar", 2.0000000000000004}}}
	vertexSheet = sheet{"Towns", [][]any{{"town", "prize"}, {"Ash", 10}, {"Cedar", 8}}}
)

func TestEveryFormatCanBeGzipped(t *testing.T) {
	for _, text := range append(inEveryFormat("prize", "cost", "2", false), workbook(t, edgeSheet, vertexSheet)) {
		expectRead(t, format.Options{}, trees, "", gzipped(t, text))
	}
}

func TestAWorkbookGivesItsTables(t *testing.T) {
	notes, old := sheet{"Notes", [][]any{{"Measured in May"}}}, sheet{"Old", [][]any{{"from", "to"}, {"x", "y"}}}
	expectRead(t, format.Options{}, trees, "f1[Notes]: this sheet is not read", workbook(t, notes, vertexSheet, edgeSheet))
	expectRead(t, format.Options{}, trees, "f1[Old]: this sheet is not read", workbook(t, edgeSheet, old, vertexSheet))
	expectRead(t, format.Options{}, trees, "", table("Ash Birch 1|Birch Cedar 2"), workbook(t, vertexSheet))
	book := workbook(t, old, edgeSheet, vertexSheet)
	expectRead(t, format.Options{Columns: format.Columns{Sheets: []string{"roads", "Towns"}}}, trees, "", book)

	_, _, err := format.ReadFiles(t.Context(), format.Options{Columns: format.Columns{Sheets: []string{"Rods"}}}, files(book)...)
	testkit.WantError(t, err, `there is no sheet "Rods"; there are "Sheet1", "Old", "Roads", "Towns"`)
	_, _, err = format.Read("f", strings.NewReader(workbook(t, sheet{"S", [][]any{{"from", "to", "cost"}, {"a", "b", -1}}})))
	testkit.WantError(t, err, "f[S]:3:")
	_, _, err = format.Read("f", strings.NewReader(workbook(t, notes)))
	testkit.WantError(t, err, "no sheet of the workbook holds a table of edges")
}

func TestTheLimitAppliesToTheUnpackedSize(t *testing.T) {
	const limit = 100_000
	long := strings.Repeat("x", 30_000)
	manyRows, oneTextOften := sheet{name: "S"}, sheet{"S", [][]any{{long, long, long, long}}}
	for range 2000 {
		manyRows.rows = append(manyRows.rows, []any{1, 2, 3})
	}
	for _, packed := range []string{gzipped(t, strings.Repeat("a b 1\n", limit)), workbook(t, manyRows), workbook(t, oneTextOften)} {
		_, _, err := format.ReadFiles(t.Context(), format.Options{MaxBytes: limit}, files(packed)...)
		testkit.WantError(t, err, "unpacked, the")
	}
}

// Package xlsx turns the sheets of an Excel workbook into CSV, which is then read like any other table.
package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"moatviz/engine/format/internal/source"
	"moatviz/engine/format/internal/xmlwalk"
)

// Unpack returns the visible sheets that hold anything, or else those that are wanted by name.
// The limit applies to the unpacked workbook, and again to the text of its sheets.
func Unpack(file *source.File, data []byte, limit int64, wanted []string) (sheets []source.Part, err error) {
	defer func() {
		if recover() != nil { // excelize trusts some of the indices in a file
			err = errors.New("the workbook is damaged; save it again, or save each sheet as CSV")
		}
	}()
	if err := inspect(file, data, limit); err != nil {
		return nil, err
	}
	// With equal limits, excelize writes no temporary file.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: limit, UnzipXMLSizeLimit: limit})
	if err != nil {
		return nil, damaged(err)
	}
	defer book.Close()
	names, err := chooseSheets(book, wanted)
	if err != nil {
		return nil, err
	}
	left := limit
	for _, name := range names {
		text, err := asCSV(book, name, &left)
		switch {
		case err != nil:
			return nil, damaged(err)
		case left < 0:
			return nil, source.TooLarge("unpacked, the workbook", limit)
		case len(bytes.Trim(text, ",\n")) > 0:
			sheets = append(sheets, source.Part{Sheet: name, Data: text})
		}
	}
	if len(sheets) == 0 {
		return nil, errors.New("the workbook is empty")
	}
	return sheets, nil
}

func damaged(err error) error {
	return fmt.Errorf("the workbook or archive is damaged: %s", source.Printable(err.Error()))
}

// A library that writes a formula does not work out its value.
var uncalculated = regexp.MustCompile(`</f>(<v ?/>|<v></v>)?</c>`)

// inspect checks the archive before excelize sees it, and reads every sheet to its end, since excelize stops quietly at a fault.
func inspect(file *source.File, data []byte, limit int64) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(err)
	}
	if !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == "xl/workbook.xml" }) {
		return errors.New("this is a zip archive, or a workbook other than xlsx; unpack it, or save each sheet as CSV")
	}
	left, blank := uint64(limit), false
	for _, f := range archive.File {
		if f.UncompressedSize64 > left {
			return source.TooLarge("unpacked, the workbook", limit)
		}
		left -= f.UncompressedSize64
		if !strings.HasPrefix(f.Name, "xl/worksheets/") || !strings.HasSuffix(f.Name, ".xml") {
			continue
		}
		text, err := unzip(f)
		if err == nil {
			err = xmlwalk.Check(text)
		}
		if err != nil {
			return damaged(err)
		}
		blank = blank || bytes.Contains(text, []byte("</f>")) && uncalculated.Match(text)
	}
	if blank {
		file.Warnf("some formulas have no stored value, and are read as blank; if they should have one, open the workbook and save it again")
	}
	return nil
}

func unzip(f *zip.File) ([]byte, error) {
	r, err := f.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return io.ReadAll(r) // package zip holds it to the stated size
}

func chooseSheets(book *excelize.File, wanted []string) (names []string, err error) {
	all := book.GetSheetList()
	var quoted []string
	for _, name := range all {
		quoted = append(quoted, source.Quote(name))
		if visible, _ := book.GetSheetVisible(name); visible && len(wanted) == 0 {
			names = append(names, name)
		}
	}
	for _, name := range wanted {
		i := slices.IndexFunc(all, func(own string) bool { return strings.EqualFold(own, name) })
		if i < 0 {
			return nil, fmt.Errorf("there is no sheet %s; there are %s", source.Quote(name), source.List(quoted))
		}
		names = append(names, all[i])
	}
	return names, nil
}

var longFloat = regexp.MustCompile(`^-?\d+\.\d{8,}([eE][+-]?\d+)?$`)

// asCSV writes a line for each row, so that messages give the row's number. It stops once no bytes are left.
func asCSV(book *excelize.File, sheet string, left *int64) ([]byte, error) {
	rows, err := book.Rows(sheet)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var text bytes.Buffer
	out := csv.NewWriter(&text)
	for rows.Next() {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		for i, cell := range cells {
			// Excel stores 0.1 as 0.10000000000000001, and shows 15 digits.
			if len(cell) > 16 && longFloat.MatchString(cell) {
				x, _ := strconv.ParseFloat(cell, 64)
				cells[i] = strconv.FormatFloat(x, 'g', 15, 64)
			}
			*left -= int64(len(cell)) + 1
		}
		*left--
		if *left < 0 {
			break
		}
		_ = out.Write(cells) // a Buffer cannot fail
		out.Flush()
	}
	return text.Bytes(), rows.Error()
}

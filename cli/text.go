package cli

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// With its heading and counts, a list then takes about 80 columns.
const (
	listWidth  = 44
	labelWidth = 32
)

// printable escapes what a terminal would act on rather than show.
func printable(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return b.String()
}

// label shows an id, in quotes if it could be misread within a list.
func label(id string) string {
	id = shorten(id, labelWidth)
	if strings.ContainsFunc(id, func(r rune) bool { return !unicode.IsPrint(r) || strings.ContainsRune(` ,"–`, r) }) {
		return strconv.Quote(id)
	}
	return id
}

func shorten(text string, width int) string {
	if utf8.RuneCountInString(text) <= width {
		return text
	}
	return fmt.Sprintf("%.*s…", width-1, text)
}

// list joins as many items as fit a line, and counts the rest.
func list(items []string) string {
	if n := fitting(items); n < len(items) {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:n], ", "), len(items)-n)
	}
	return strings.Join(items, ", ")
}

func fitting(items []string) int {
	width := 0
	for i, item := range items {
		width += utf8.RuneCountInString(item) + len(", ")
		if width > listWidth && i > 0 && i < len(items)-1 {
			return i
		}
	}
	return len(items)
}

func count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return strconv.Itoa(n) + " " + many
}

// writeTable aligns rows of equal length. Users' text belongs in the last
// column, where its width on screen does not matter.
func writeTable(out *bufio.Writer, rows [][]string) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		var line strings.Builder
		for i, cell := range row {
			fmt.Fprintf(&line, "%-*s  ", widths[i], cell)
		}
		fmt.Fprintln(out, strings.TrimRight(line.String(), " "))
	}
}

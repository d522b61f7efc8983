package source

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Quote makes text from the file safe to print.
func Quote(text string) string { return strconv.Quote(Shorten(text)) }

// Printable makes a message safe to print, though it holds text from the file.
func Printable(message string) string {
	return fmt.Sprintf("%.200s", strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return '?'
		}
		return r
	}, message))
}

// Shorten cuts a text that is too long for a message.
func Shorten(text string) string {
	const limit = 60
	if utf8.RuneCountInString(text) <= limit {
		return text
	}
	return fmt.Sprintf("%.*s…", limit, text)
}

var plainWord = regexp.MustCompile(`^[\pL\d_.:][\pL\d_.:-]*$`)

// Argument writes a name from the file so that it can be pasted into a shell as one word.
func Argument(name string) string {
	if name == Shorten(name) && plainWord.MatchString(name) {
		return name
	}
	return "'" + strings.ReplaceAll(Printable(Shorten(name)), "'", `'\''`) + "'"
}

// List joins the first [MaxListed] items with commas.
func List(items []string) string {
	if len(items) > MaxListed {
		return strings.Join(items[:MaxListed], ", ") + ", and more"
	}
	return strings.Join(items, ", ")
}

// Alternatives joins items as in "a, b or c".
func Alternatives(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " or " + items[last]
}

// InAll tells how many places a warning covers, if it is more than the one that it names.
func InAll(count int) string {
	if count == 1 {
		return ""
	}
	return fmt.Sprintf(" (%d such in all)", count)
}

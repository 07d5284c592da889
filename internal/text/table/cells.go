package table

import (
	"bytes"
	"strings"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/text/decimal"
	"pathsolvers/internal/text/tidy"
)

// padding is what a spreadsheet may put at the end of a short row.
const padding = " \t,;"

// isEmpty reports whether text holds only what a spreadsheet writes for empty cells.
func isEmpty(text []byte) bool { return len(bytes.Trim(text, padding+`"|`)) == 0 }

// separators are those that a table may have, the likeliest first. A blank stands for any run of blanks and tabs.
const separators = "\t;,| "

// likeliestSeparator returns the first of those that a line has.
func likeliestSeparator(text []byte) byte {
	for _, separator := range []byte(separators) {
		if tidy.CellEnd(text, separator) < len(text) {
			return separator
		}
	}
	return ' '
}

// ownSeparator returns what separates a row of numbers, between which a tab is a blank.
func ownSeparator(text []byte) byte {
	text = bytes.ReplaceAll(bytes.TrimRight(text, padding), []byte("\t"), []byte(" "))
	return likeliestSeparator(text)
}

// mostCells bounds the work on a line that is no row: a spreadsheet has no more.
// The last cell takes all that is left.
const mostCells = 1<<14 + 1

// cut appends the cells of a line to dst, without their quotes and the blanks around them.
// A separator of ' ' leaves no cell empty.
func cut(dst [][]byte, text []byte, separator byte) [][]byte {
	for {
		end := len(text)
		if len(dst) < mostCells-1 {
			end = tidy.CellEnd(text, separator)
		}
		if end > 0 || separator != ' ' {
			dst = append(dst, tidy.Unquote(text[:end]))
		}
		if end == len(text) {
			return dst
		}
		text = text[end+1:]
	}
}

// words cuts the start of a line at every separator.
func words(text []byte) [][]byte {
	return bytes.FieldsFunc(arrays.First(text, 4096), func(r rune) bool { return strings.ContainsRune(separators+`"`, r) })
}

// cellAt is nil for none, and beyond the row's end.
func cellAt(cells [][]byte, column int) []byte {
	if column == none || column >= len(cells) {
		return nil
	}
	return cells[column]
}

// split is cut for a row of numbers, which may be padded with another separator than its own.
func split(dst [][]byte, text []byte, separator byte) [][]byte {
	text = bytes.TrimRightFunc(text, func(r rune) bool {
		return strings.ContainsRune(padding, r) && (r != rune(separator) || separator == ' ')
	})
	dst = cut(dst, text, separator)
	for i, cell := range dst {
		dst[i] = bytes.TrimSpace(cell)
	}
	return dst
}

// withoutPadding drops the empty cells with which a spreadsheet fills a short row.
func withoutPadding(cells [][]byte) [][]byte {
	for len(cells) > 0 && len(cells[len(cells)-1]) == 0 {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// spreadsheetError is what a formula that has failed leaves in its cell.
const spreadsheetError = `#(N/A|DIV/0!|REF!|VALUE!|NUM!|NULL!|NAME\?|SPILL!|CALC!|ERROR!|#{3,})`

var (
	errorCell       = pattern(`^` + spreadsheetError + `$`)
	startsWithError = pattern(`^"?` + spreadsheetError + `"?([,;|\t ]|$)`)
	missingNumber   = pattern(`^(?i:n/?a|nan|null|none|[-+]?inf(inity)?|-|\?|` + spreadsheetError + `)$`)
)

// withoutComment cuts a line at its # or //. In place of one of the first three numbers, the
// likes of #DIV/0! are a cell.
func withoutComment(text []byte) []byte {
	data, found := tidy.CutComment(text)
	if !found {
		return data
	}
	before := len(words(data))
	if (before == 1 || before == 2) && startsWithError().Match(bytes.TrimLeft(text[len(data):], " \t")) {
		return text
	}
	return data
}

// commentMarks returns the first few places at which a comment could start.
func commentMarks(text []byte) (places []int) {
	const most = 8
	for at := 0; at < len(text) && len(places) < most; at++ {
		if text[at] == '#' || bytes.HasPrefix(text[at:], []byte("//")) {
			places = append(places, at)
		}
	}
	return places
}

// startsWithMark reports whether a line starts as a comment does. Only above a table does % start one.
func startsWithMark(text []byte) bool {
	text = bytes.TrimLeft(text, " \t\"")
	return bytes.HasPrefix(text, []byte("#")) || bytes.HasPrefix(text, []byte("//")) || bytes.HasPrefix(text, []byte("%"))
}

// startsAsProse reports whether a blank follows the marks that start a comment, as in "# north side".
func startsAsProse(text []byte) bool {
	text = bytes.TrimLeft(text, " \t")
	rest := bytes.TrimLeft(text, "#/%")
	return len(rest) < len(text) && (len(rest) == 0 || rest[0] == ' ')
}

// isOneWord reports whether a cell could be a number, with no comment or other cell run into it.
func isOneWord(cell []byte) bool {
	return !bytes.ContainsAny(cell, " \t#/;|") && !bytes.HasSuffix(cell, []byte(",")) || errorCell().Match(cell)
}

// looksNumeric reports whether a cell is spelled like a number. Whether it is one is the caller's concern.
func looksNumeric(cell []byte) bool {
	digits := bytes.TrimLeft(cell, "+-.,")
	return len(digits) > 0 && '0' <= digits[0] && digits[0] <= '9' && len(bytes.TrimLeft(digits, "0123456789.,eE+-")) == 0
}

// meantAsNumber is true of "5", and also of "5 km" and "NaN".
func meantAsNumber(cell []byte) bool {
	return len(cell) > 0 && (looksNumeric(cell) || looksNumeric(cell[:1]) || missingNumber().Match(cell))
}

// numbersIn lists the cells that look numeric.
func numbersIn(cells [][]byte) (numbers []int) {
	for column, cell := range cells {
		if looksNumeric(cell) {
			numbers = append(numbers, column)
		}
	}
	return numbers
}

// isNumber is stricter than looksNumeric, which lets a date such as 2020-01-31 pass.
func isNumber(cell []byte) bool {
	_, ok := decimal.Parse(bytes.Replace(cell, []byte(","), []byte("."), 1))
	return ok
}

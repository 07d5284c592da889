package table

import (
	"bytes"
	"strings"

	"pathsolvers/internal/text/tidy"
)

// padding is what a spreadsheet may put at the end of a short row.
const padding = " \t,;"

// isEmpty reports whether text holds only what a spreadsheet writes for empty cells.
func isEmpty(text []byte) bool { return len(bytes.Trim(text, padding+`"|`)) == 0 }

// separatorsIn returns what may separate the cells of a line, the likeliest first.
func separatorsIn(text []byte) (all []byte) {
	for _, separator := range []byte("\t;,|") {
		if tidy.CellEnd(text, separator) < len(text) {
			all = append(all, separator)
		}
	}
	return append(all, ' ')
}

// usualSeparator returns what separates the numbers of a row where no header says.
func usualSeparator(text []byte) byte {
	text = bytes.TrimRight(text, padding)
	if bar := tidy.CellEnd(text, '|'); bar < len(text) && len(tidy.Words(text[:bar])) <= 1 {
		return '|'
	}
	for _, separator := range []byte(";,") {
		if bytes.IndexByte(text, separator) >= 0 && tidy.CellEnd(text, separator) < len(text) {
			return separator
		}
	}
	return ' '
}

// cut appends the cells of a line to dst, without their quotes and the blanks around them.
// A separator of ' ' is any run of blanks, so it leaves no cell empty.
func cut(dst [][]byte, text []byte, separator byte) [][]byte {
	for {
		end := tidy.CellEnd(text, separator)
		if separator == ' ' {
			end = tidy.CellEnd(text[:end], '\t')
		}
		if end > 0 || separator != ' ' {
			dst = append(dst, unquote(text[:end]))
		}
		if end == len(text) {
			return dst
		}
		text = text[end+1:]
	}
}

// unquote keeps any control character between the quotes, so that a name with one can be refused.
func unquote(cell []byte) []byte {
	cell = bytes.Trim(cell, " \t")
	last := len(cell) - 1
	if last < 1 || cell[0] != '"' || cell[last] != '"' {
		return cell
	}
	cell = bytes.Trim(cell[1:last], " ")
	if bytes.IndexByte(cell, '"') >= 0 {
		return bytes.ReplaceAll(cell, []byte(`""`), []byte(`"`))
	}
	return cell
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
	before := len(tidy.Words(data))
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

// startsAsProse reports whether a blank follows the marks that start a comment, as in "# north side".
func startsAsProse(text []byte) bool {
	text = bytes.TrimLeft(text, " \t")
	rest := bytes.TrimLeft(text, "#/")
	return len(rest) < len(text) && (len(rest) == 0 || rest[0] == ' ')
}

// isOneWord reports whether a cell could be a number, with no comment or other cell run into it.
func isOneWord(cell []byte) bool { return !bytes.ContainsAny(cell, " #/") || errorCell().Match(cell) }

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

package table

import (
	"bytes"

	"pathsolvers/internal/text/decimal"
)

// spreadsheetError is what a formula that has failed leaves in its cell.
const spreadsheetError = `#(N/A|DIV/0!|REF!|VALUE!|NUM!|NULL!|NAME\?|SPILL!|CALC!|ERROR!|#{3,})`

var (
	errorCell     = pattern(`^` + spreadsheetError + `$`)
	missingNumber = pattern(`^(?i:n/?a|nan|null|none|[-+]?inf(inity)?|-|\?|` + spreadsheetError + `)$`)
)

// isOneWord reports whether a cell could be a number, with no comment or other cell run into it.
func isOneWord(cell []byte) bool {
	return !bytes.ContainsAny(cell, " \t#/;|") && !bytes.HasSuffix(cell, []byte(",")) || errorCell().Match(cell)
}

// looksNumeric reports whether a cell is spelled like a number, as even a date is.
func looksNumeric(cell []byte) bool {
	digits := bytes.TrimLeft(cell, "+-.,")
	return len(digits) > 0 && '0' <= digits[0] && digits[0] <= '9' && len(bytes.TrimLeft(digits, "0123456789.,eE+-")) == 0
}

// meantAsNumber is true of "5", and also of "5 km" and "NaN".
func meantAsNumber(cell []byte) bool {
	return len(cell) > 0 && (looksNumeric(cell) || looksNumeric(cell[:1]) || missingNumber().Match(cell))
}

func hasDigit(text []byte) bool { return bytes.ContainsAny(text, "0123456789") }

func withPoint(cell []byte) []byte { return bytes.Replace(cell, []byte(","), []byte("."), 1) }

func isNumber(cell []byte) bool {
	_, ok := decimal.Parse(withPoint(cell))
	return ok
}

// meantAsInteger is true of "5" and "5,0", and of a formula that has failed.
func meantAsInteger(cell []byte) bool {
	_, ok := decimal.Integer(withPoint(cell))
	return ok || errorCell().Match(cell)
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

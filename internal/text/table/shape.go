package table

import (
	"bytes"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// A shape is the cells of some rows of the sample. It judges a column by all of them.
type shape struct {
	rows   [][][]byte
	filled int // how many cells most rows fill
	cells  int // how many those have, with the empty ones at their end
}

// shapeOf cuts rows, which are to stand under so many names. A mark starts no comment if the row
// needs what follows to have as many cells. Rows with a single cell are left out.
func shapeOf(rows []row, separator byte, names int) (s shape) {
	votes := map[int]int{}
	for _, r := range arrays.First(rows, sampleRows) {
		cells := split(nil, r.data, separator)
		for _, end := range append(commentMarks(r.text), len(r.text)) {
			isProse := separator == ' ' && bytes.HasSuffix(r.data, []byte(" ")) && startsAsProse(r.text[len(r.data):])
			longer := split(nil, r.text[:end], separator)
			if len(cells) < names && !isProse && len(withoutPadding(longer)) <= names && names <= len(longer) {
				cells = longer
			}
		}
		if ends, attributes := cutAttributes(r.text); attributes != nil {
			cells = append(split(cells, ends, separator), attributes)
		}
		filled := len(withoutPadding(cells))
		if filled < 2 || startsAsProse(r.text) {
			continue
		}
		votes[filled]++
		if votes[filled] > votes[s.filled] || votes[filled] == votes[s.filled] && filled > s.filled {
			s.filled = filled
			s.cells = len(cells)
		}
		s.rows = append(s.rows, cells)
		if len(s.rows)*filled > sampleCells {
			break
		}
	}
	return s
}

// isAsWide reports whether a row has as many cells as most do.
func (s shape) isAsWide(cells [][]byte) bool {
	return len(cells) == s.cells || len(withoutPadding(cells)) == s.filled
}

// count returns how many of a column's cells are not empty, and how many of those pass a test.
func (s shape) count(column int, test func([]byte) bool) (filled, passing int) {
	for _, cells := range s.rows {
		if cell := cellAt(cells, column); len(cell) > 0 {
			if data := bytes.TrimSpace(withoutComment(cell)); looksNumeric(data) {
				cell = data
			}
			filled++
			passing += branchless.Bit(test(cell))
		}
	}
	return filled, passing
}

func (s shape) isEmpty(column int) bool {
	filled, _ := s.count(column, looksNumeric)
	return filled == 0
}

// holdsOnly reports whether a column has cells, and all pass a test.
func (s shape) holdsOnly(column int, test func([]byte) bool) bool {
	filled, passing := s.count(column, test)
	return filled > 0 && passing == filled
}

// holdsNumbers reports whether a column has numbers, and no more text than that.
func (s shape) holdsNumbers(column int) bool {
	filled, numbers := s.count(column, isNumber)
	if numbers == 0 {
		return false
	}
	_, missing := s.count(column, missingNumber().Match)
	return 2*numbers >= filled-missing
}

// rowsWith returns how many rows have, in any column, one of two cells.
func (s shape) rowsWith(one, other []byte) (count int) {
	for _, cells := range s.rows {
		for _, cell := range cells {
			if len(cell) > 0 && (bytes.Equal(cell, one) || bytes.Equal(cell, other)) {
				count++
				break
			}
		}
	}
	return count
}

// startsWithRowNumbers reports whether the first column holds integers that never repeat.
func (s shape) startsWithRowNumbers() bool {
	seen := map[string]bool{}
	areDigits := s.holdsOnly(0, func(cell []byte) bool {
		seen[string(cell)] = true
		return len(bytes.Trim(cell, "0123456789")) == 0
	})
	return areDigits && len(seen) == len(s.rows)
}

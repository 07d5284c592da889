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
	agree  int // how many rows those are
	cells  int // how many they have, with the empty ones at their end
}

// shapeOf cuts rows, which are to stand under so many names. If a row has as many cells with its
// comment, that is text. A row in which numbers run together has some other separator.
func shapeOf(rows []row, separator byte, names int) (s shape) {
	votes := map[int]int{}
	for _, r := range arrays.First(rows, sampleRows) {
		text, attributes := cutAttributes(r.text)
		cells := split(nil, text, separator)
		if attributes != nil {
			cells = append(cells, attributes)
		} else if comment := text[len(r.data):]; len(comment) > 0 && !r.isComment() && (len(cells) != names || separator == ' ' && startsAsProse(comment)) {
			cells = split(nil, r.data, separator)
		}
		filled := len(withoutPadding(cells))
		if filled < 2+branchless.Bit(attributes != nil) || isMiscut(cells, separator) {
			continue
		}
		s.rows = append(s.rows, cells)
		votes[filled]++
		if count := votes[filled]; count > s.agree || count == s.agree && filled > s.filled {
			s.filled = filled
			s.agree = count
			s.cells = len(cells)
		}
	}
	return s
}

// isMiscut reports whether a row starts with numbers that run together, or has a separator between blanks.
func isMiscut(cells [][]byte, separator byte) bool {
	if separator == ' ' || separator == '\t' && (string(cells[0]) == "|" || string(cells[1]) == "|") {
		return string(cells[1]) == "|" || len(bytes.TrimRight(cells[0], ",;|")) < len(cells[0])
	}
	for _, cell := range cells[:2] {
		if words := cut(nil, cell, ' '); len(words) > 1 && looksNumeric(words[0]) && looksNumeric(words[1]) {
			return true
		}
	}
	return false
}

// count returns how many of a column's cells are not empty, and how many of those pass a test.
func (s shape) count(column int, test func([]byte) bool) (filled, passing int) {
	for _, cells := range s.rows {
		if cell := bytes.TrimSpace(cellAt(cells, column)); len(cell) > 0 {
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
	_, missing := s.count(column, missingNumber().Match)
	return numbers > 0 && 2*numbers >= filled-missing
}

// holds reports whether one of some columns has a cell.
func (s shape) holds(cell []byte, columns ...int) bool {
	for _, cells := range s.rows {
		for _, column := range columns {
			if len(cell) > 0 && bytes.Equal(cell, cellAt(cells, column)) {
				return true
			}
		}
	}
	return false
}

// startsWithRowNumbers reports whether the first column holds integers that never repeat.
func (s shape) startsWithRowNumbers() bool {
	seen := map[string]bool{}
	for _, cells := range s.rows {
		if len(cells[0]) == 0 || len(bytes.Trim(cells[0], "0123456789")) > 0 || seen[string(cells[0])] {
			return false
		}
		seen[string(cells[0])] = true
	}
	return true
}

// findSeparator returns the one that cuts the most rows alike, and the likelier of two that do as
// well. One that gives some row at the top the names that are wanted beats any that does not.
func findSeparator(top, body []row, isWanted func(columnNames) bool) (best byte) {
	best, bestScore := ' ', 0
	for _, separator := range []byte(separators) {
		s := shapeOf(body, separator, 0)
		score := s.agree
		if last := shapeOf(lastOf(body, 1), separator, s.cells); last.agree > 0 { // titles may be alike too, but the table comes last
			score += 1 + branchless.Bit(last.filled == s.filled) + 2*branchless.Bit(separator != ' ' && s.filled > 2)
		}
		for _, r := range top {
			names := split(nil, r.text, separator)
			if (isWanted(names) || isWanted(split(nil, r.data, separator))) && cutsMost(body, r, separator) {
				score += 2*sampleRows + branchless.Bit(len(withoutPadding(names)) == s.filled)
				break
			}
		}
		if score > bestScore {
			best = separator
			bestScore = score
		}
	}
	return best
}

// cutsMost reports whether a separator cuts half of the rows below a header.
func cutsMost(body []row, header row, separator byte) bool {
	below := arrays.First(after(body, header.number), sampleRows)
	cutRows := 0
	for _, r := range below {
		cells := split(nil, r.text, separator)
		cutRows += branchless.Bit(len(cells) > 1 && (separator != ' ' || !isMiscut(cells, separator)))
	}
	return 2*cutRows >= len(below)
}

// after returns the rows below a line.
func after(rows []row, number int) []row {
	for len(rows) > 0 && rows[0].number <= number {
		rows = rows[1:]
	}
	return rows
}

// countRowsWith returns how many rows have one of two cells.
func (s shape) countRowsWith(one, other []byte) (count int) {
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

package table

import (
	"bytes"
	"strconv"

	"pathsolvers/internal/engine/branchless"
)

// A header is a row that may name the columns, with what would follow from it.
type header struct {
	row
	names      columnNames // each in the place of its column
	roles      roles
	below      shape
	commented  bool
	cutAlike   bool // it has the separator of the rows
	rowNumbers bool // the first column has no name in the text
	mayBeProse bool // it is a comment, or has only blanks between its names
}

var commentOpening = pattern(`^[ \t"]*(#+|%+|//)([^:]*:)?[ \t]*`)

// asHeader takes a row as the names of those below it.
func asHeader(r row, body []row, separator byte, o Options) header {
	h := header{row: r, commented: startsWithMark(r.text)}
	body = after(body, r.number)
	own := separator
	if names := split(nil, r.text, own); len(names) < 2 || isMiscut(names, own) {
		own = likeliestSeparator(r.text)
	}
	h.names = split(nil, r.text, own)
	h.below = shapeOf(body, separator, len(h.names))
	// A # is part of a name if the row needs it to be as wide as those below.
	fitsWhole := len(h.names) == h.below.cells && own != ' '
	switch bare := split(nil, r.data, own); {
	case fitsWhole && string(h.names[0]) == "#":
		h.commented = false
	case h.commented:
		h.names = split(nil, commentOpening().ReplaceAll(r.text, nil), own)
		if len(cellAt(h.names, 0)) == 0 && len(withoutPadding(h.names)) > h.below.filled {
			h.names = h.names[1:] // the comment's mark had a cell to itself
		}
	case !fitsWhole || len(bare) == len(h.names):
		h.names = bare
	}
	if written := len(withoutPadding(h.names)); written < h.below.filled && h.below.filled <= len(h.names) {
		h.names = h.names[:h.below.filled] // the last columns have empty names
	} else {
		h.names = h.names[:written]
	}
	if isPandasDefault(h.names) { // its numbers are names
		for column := 1; column < len(h.names); column++ {
			h.names[column] = append([]byte("column "), h.names[column]...)
		}
	}
	h.cutAlike = own == separator
	h.mayBeProse = h.commented || own == ' '
	h.rowNumbers = !h.commented && h.standsOverRowNumbers(body, separator)
	if h.rowNumbers {
		h.names = append(columnNames{nil}, h.names...)
	}
	h.roles = findRoles(h.names, o)
	return h
}

// isRow reports whether there is a header, and it is no comment.
func (h *header) isRow() bool { return h != nil && !h.commented }

// isPandasDefault reports whether names are what pandas writes for columns that have none.
func isPandasDefault(names columnNames) bool {
	names = withoutPadding(names)
	for i := 1; i < len(names); i++ {
		if string(names[i]) != strconv.Itoa(i-1) {
			return false
		}
	}
	return len(names) > 2 && len(names[0]) == 0
}

// standsOverRowNumbers reports whether the names are one short, as R and pandas write them.
func (h header) standsOverRowNumbers(body []row, separator byte) bool {
	s := h.below
	last := len(h.names) - 1
	if s.filled != len(h.names)+1 || len(h.names) < 2 || !s.startsWithRowNumbers() {
		return false
	}
	isQuoted := true // the first cell
	isOnlyQuoted := true
	for _, r := range body {
		isQuoted = isQuoted && bytes.HasPrefix(r.text, []byte(`"`))
		isOnlyQuoted = isOnlyQuoted && bytes.Count(r.text, []byte(`"`)) == 2
	}
	switch {
	case len(h.names) == 2: // three cells are 'u v w', if they can be
		return isQuoted && (isOnlyQuoted || !s.holdsNumbers(2))
	case separator == ' ' && s.holdsNumbers(1) && !s.holdsNumbers(last) && !s.holdsNumbers(last+1):
		return isQuoted // or else the last column is two words of text
	}
	return isQuoted || separator == ' ' || separator == '\t'
}

// placesEnds reports whether the names tell where the ends are. A title may hold the likes of "from"
// and "to" as well, so prose has to fit the rows better.
func (h header) placesEnds() bool {
	placed, ok := h.roles.columns()
	fitsRows := len(h.names) == h.below.filled || len(h.below.rows) == 0
	hasIndex := ok && len(h.names[0]) == 0
	switch {
	case !ok, h.below.filled == 3 && placed.needed() > h.below.cells:
		return false
	case h.roles.repeatsARole():
		return h.roles.hasBothEnds() && (fitsRows || !h.mayBeProse)
	case h.rowNumbers:
		return true
	case !h.mayBeProse:
		return h.roles.known() > 0 || hasIndex
	case h.commented && len(h.roles[unknown]) > 0 && h.roles[unknown][0] == 0:
		return false
	}
	return h.roles.known() >= 2 && (fitsRows || placed.tail+placed.head == 1)
}

// isUnlikeRows reports whether the row has words over a column of numbers, and none of the vertices below.
func (h header) isUnlikeRows() bool {
	overNumbers := false
	for column, name := range h.names {
		if looksNumeric(name) || missingNumber().Match(name) || !h.below.holdsNumbers(column) && h.below.holds(name, 0, 1, column) {
			return false
		}
		overNumbers = overNumbers || len(name) > 0 && h.below.holdsNumbers(column)
	}
	return overNumbers && h.below.filled <= len(h.names) && len(h.names) <= h.below.cells
}

// followsAnEdge reports whether a row above has the shape of those below, with their numbers.
func (h header) followsAnEdge(body []row, separator byte) bool {
	for _, r := range body[:len(body)-len(after(body, h.number-1))] {
		above := shapeOf([]row{r}, separator, h.below.cells)
		for column := 2; column < above.filled && above.filled == h.below.filled; column++ {
			if above.holdsNumbers(column) && h.below.holdsNumbers(column) && !plainTitle().Match(r.text) {
				return true
			}
		}
	}
	return false
}

// findHeader returns the row with the names that are chosen or usual, and failing that a row that is
// unlike those below it, or nil. Top has the rows that may be either, and comments those above the table.
func findHeader(top, comments, body []row, separator byte, o Options) *header {
	var placing, unlike *header
	for i, r := range top {
		h := asHeader(r, body, separator, o)
		isUsual := h.roles.hasBothEnds() && h.placesEnds()
		// Where the rows are all words, only the first can be told from an edge.
		isEdge := o.Names && o.Columns != nil && i > 0 && len(h.names) == shapeOf(top[i-1:i], separator, 0).filled && !h.isUnlikeRows()
		switch {
		case isEdge || numbersIn(h.names) != nil && (o.Names || !isUsual):
		case o.Columns.isNamedBy(h.names), isUsual && len(h.names) >= h.below.filled && !h.mayBeProse:
			return &h
		case !isUsual && h.followsAnEdge(body, separator): // it is a faulty one
		case h.placesEnds() && (isUsual || h.isUnlikeRows() || len(h.below.rows) == 0):
			placing = better(placing, &h)
		case h.isUnlikeRows():
			unlike = better(unlike, &h)
		}
	}
	for i := len(comments) - 1; i >= 0 && i >= len(comments)-runEnds && (placing == nil || o.Columns.hasNames()); i-- {
		h := asHeader(comments[i], body, separator, o)
		if o.Columns.isNamedBy(h.names) || (o.Columns == nil || h.isRow()) && h.placesEnds() {
			return &h
		}
	}
	if placing != nil {
		return placing
	}
	return unlike
}

// better prefers names that fit their rows, then more of the usual ones, and then the rows' separator. After
// that it takes the later row above numbers. Above names it takes the earlier, since
// the later may be a faulty edge.
func better(earlier, later *header) *header {
	merit := func(h *header) int {
		return 8*branchless.Bit(len(h.names) == h.below.filled) + 2*h.roles.known() + branchless.Bit(h.cutAlike)
	}
	isAboveNumbers := later.below.holdsNumbers(0) && later.below.holdsNumbers(1)
	if earlier == nil || merit(later)+branchless.Bit(isAboveNumbers) > merit(earlier) {
		return later
	}
	return earlier
}

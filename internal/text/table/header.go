package table

import (
	"bytes"
	"strconv"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// A header is a row that may name the columns, with what would follow from it.
type header struct {
	row
	names       columnNames // each in the place of its column
	roles       roles
	overNumbers []byte // the last name that stands over numbers, or nil
	body        []row  // below it
	below       shape
	rank        rank
	hasVertex   bool // one of its first two names is a vertex too
	commented   bool
	places      bool // its names tell where the ends are, or are the chosen ones
	cutAlike    bool // it has the separator of the rows
	rowNumbers  bool // the first column has no name in the text
	mayBeProse  bool // it is a comment, or has only blanks between its names
}

var commentOpening = pattern(`^[ \t"]*(#+|%+|//)([^:]*:)?[ \t]*`)

// asHeader takes a row as the names of those below it.
func (d *draft) asHeader(r row, body []row) *header {
	h := &header{row: r, body: body, commented: startsWithMark(r.text)}
	own := d.separatorOfNames(r)
	h.names = split(nil, r.text, own)
	h.below = shapeOf(body, d.separator, len(h.names))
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
	// The last columns may have empty names.
	h.names = arrays.First(h.names, branchless.Max(len(withoutPadding(h.names)), h.below.filled))
	if isPandasDefault(h.names) { // its numbers are names
		for column := 1; column < len(h.names); column++ {
			h.names[column] = append([]byte("column "), h.names[column]...)
		}
	}
	h.cutAlike = own == d.separator
	h.mayBeProse = h.commented || own == ' '
	h.rowNumbers = !h.commented && h.standsOverRowNumbers(d.separator)
	if h.rowNumbers {
		h.names = append(columnNames{nil}, h.names...)
	}
	for column, name := range h.names {
		if len(name) > 0 && h.below.holdsNumbers(column) {
			h.overNumbers = name
		}
	}
	first, second := cellAt(h.names, 0), cellAt(h.names, 1)
	h.hasVertex = h.below.rowsWith(first, second) > 0 || d.isVertex(first) || d.isVertex(second)
	h.roles = findRoles(h.names, d.options)
	h.places = h.placesEnds() || d.options.Columns.isNamedBy(h.names)
	return h
}

// separatorOfNames is that of the rows, unless the names plainly have their own.
func (d *draft) separatorOfNames(r row) byte {
	own := likeliestSeparator(bytes.TrimRight(r.text, padding))
	names := columnNames(split(nil, r.text, own))
	mayHoldBlanks := d.separator == ' ' && d.namesTheEnds(names) && names[1:].find("") == none
	if mayHoldBlanks || len(withoutPadding(split(nil, r.text, d.separator))) < 2 {
		return own
	}
	return d.separator
}

// isRow reports whether there is a header, and it is no comment.
func (h *header) isRow() bool { return h != nil && !h.commented }

// isFirm reports whether there is a header that is unlikely to be a title or a remark.
func (h *header) isFirm() bool { return h.isRow() && (!h.mayBeProse || h.roles.hasBothEnds()) }

func (h *header) fitsRows() bool { return h.below.isAsWide(h.names) || h.below.rows == nil }

// isPandasDefault reports whether names are what pandas writes for columns that have none.
func isPandasDefault(names columnNames) bool {
	for i := 1; i < len(names); i++ {
		if string(names[i]) != strconv.Itoa(i-1) {
			return false
		}
	}
	return len(names) > 2 && len(names[0]) == 0
}

// standsOverRowNumbers reports whether the names are one short, as R and pandas write them.
func (h *header) standsOverRowNumbers(separator byte) bool {
	s := h.below
	last := len(h.names) - 1
	if s.filled != last+2 || last < 1 || !s.startsWithRowNumbers() {
		return false
	}
	sample := h.body[len(h.body)/2].text // a program has written all the rows alike
	isQuoted := bytes.HasPrefix(sample, []byte(`"`))
	if last == 1 { // three cells are 'u v w', if they can be
		return isQuoted && (bytes.Count(sample, []byte(`"`)) == 2 || !s.holdsNumbers(2))
	}
	endsInTwoWords := s.holdsNumbers(1) && !s.holdsNumbers(last) && !s.holdsNumbers(last+1)
	return isQuoted || separator == '\t' || separator == ' ' && !endsInTwoWords
}

// isPlain reports whether the ends or the numbers have usual names, or the first two are alike but for a number.
func (h *header) isPlain() bool {
	stem := func(column int) []byte { return bytes.TrimRight(cellAt(h.names, column), "0123456789") }
	return h.roles.hasBothEnds() || roleOfName[bareName(h.overNumbers)] == weight || bytes.Equal(stem(0), stem(1))
}

// placesEnds reports whether the names tell where the ends are. A title may hold the likes of "from"
// and "to" as well, so prose has to fit the rows better.
func (h *header) placesEnds() bool {
	placed, ok := h.roles.columns()
	switch {
	case !ok, h.below.filled == 3 && placed.needed() > h.below.cells:
		return false
	case h.roles.repeatsARole():
		return h.roles.hasBothEnds() && (h.fitsRows() || !h.mayBeProse)
	case h.rowNumbers || !h.mayBeProse:
		return h.roles.known() > 0 || len(h.names[0]) == 0
	case h.commented && len(h.roles[unread]) > 0 && h.roles[unread][0] == 0:
		return false
	}
	gap := placed[head] - placed[tail]
	isSentence := h.roles.known() == 2 && len(h.roles[unread]) > 2 && gap > 1 // such as "Roads from A to B"
	return h.roles.known() >= 2 && (h.fitsRows() && !isSentence || placed[tail]+placed[head] == 1)
}

// isLikeRows reports whether the row has the width of those below, and a number over their numbers.
func (h *header) isLikeRows() bool {
	return h.cutAlike && h.fitsRows() && (h.overNumbers == nil || looksNumeric(h.overNumbers))
}

// mayBeEdge reports whether the row may be a faulty one: it has a vertex of those below, and no name for a weight.
func (h *header) mayBeEdge() bool {
	const unit = 2 // so many letters are a name, as in "km"
	name := h.overNumbers
	isNamed := h.roles[weight] != nil || name != nil && len(name) <= unit && !hasDigit(name)
	return !isNamed && h.hasVertex
}

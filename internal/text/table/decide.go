package table

import (
	"bytes"
	"fmt"
	"math"

	"pathsolvers/fastio"
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/text/decimal"
	"pathsolvers/internal/text/tidy"
)

const never = math.MaxInt32 // the first row's line in a table that has none

// decide describes a table by a sample of it, or says what is wrong at its top.
func decide(sample []line, o Options) (d description, err error) {
	top, comments, body := divide(sampledRows(sample, 0))
	d = description{pairs: o.queriesOf != nil, back: none, length: none, direction: none}
	if d.publisher, err = readPublisher(comments); err != nil {
		return d, err
	}
	d.separator = findSeparator(top, body, func(names columnNames) bool {
		return o.Columns.isNamedBy(names) || numbersIn(names) == nil && names.find("|") == none && findRoles(names, o).hasBothEnds()
	})
	all := sampledRows(sample, d.separator) // which tells where quoted cells start
	top, comments, body = divide(all)
	h := findHeader(top, comments, body, d.separator, o)
	s := shapeOf(body, d.separator, 0)
	if h != nil {
		d.names, d.header = h.names, h.number
		body = after(body, h.number)
		s = h.below
	}
	d.cells = s.cells
	if err := d.placeColumns(h, s, body, top, o); err != nil {
		return d, err
	}
	d.named = o.Names || h != nil && !d.pairs && d.startsWithNames(h, body)
	if d.named && d.width == 0 {
		d.width = len(d.names) // or a comma in a name would shift the columns
	}
	d.closer = d.findCloser(h, body)
	if err := d.findFirstRow(all, h, s, o); err != nil {
		return d, err
	}
	return d, d.weighDoubts(h, s, o)
}

func faultAt(l line, format string, values ...any) error {
	return &fastio.Error{Line: l.number, Err: fmt.Errorf(format, values...)}
}

// sampledRows takes a separator, or 0. From the first row that has it, a comment may be a row of names.
func sampledRows(sample []line, separator byte) (all []row) {
	in := rows{lines: &lines{waiting: sample}}
	var seen byte
	for r, ok := in.next(0, false); ok; r, ok = in.next(seen, seen != 0 && seen != ' ') {
		r.raw = arrays.First(r.raw, longestLook)
		r.text = arrays.First(r.text, longestLook)
		r.data = arrays.First(r.data, longestLook)
		all = append(all, r)
		if !startsWithMark(r.text) && bytes.IndexByte(r.data, separator) >= 0 {
			seen = separator
		}
	}
	return all
}

// divide sorts the rows, before anything is known of the columns. The body has those that may be edges.
// Top has the few rows of words that may be their header, and comments those above the first of the rest.
func divide(all []row) (top, comments, body []row) {
	const mostTop = 16
	var marked []row // since the last row of the body; names may start like comments
	isAbove := true  // no row of numbers has come
	for _, r := range all {
		cells := split(nil, r.text, likeliestSeparator(r.text))
		switch {
		case isEmpty(r.text) || r.isDecoration():
		case r.isComment() || isAbove && startsWithMark(r.text) && (startsAsProse(r.text) || !followsItsLike(r, body)):
			if isAbove && len(body) < mostTop {
				comments = append(comments, r)
			}
			if !startsAsProse(r.text) {
				marked = append(marked, r)
			}
		case isAbove && isOnlyNumbers(r) && !isPandasDefault(cells):
			isAbove = false
			body = append(withoutTitles(body, r), r)
		default:
			body = append(body, r)
			marked = nil
			if isAbove && (numbersIn(words(r.data)) == nil || tidy.IsTitle(r.data, 0) || isPandasDefault(cells)) {
				top = append(top, r)
			}
		}
	}
	if isAbove && len(after(body, lastNumber(top))) == 0 { // there are only words so far
		body = append(body, marked...)
	}
	if len(top) > 2*mostTop { // the header is at the very top, or right above the numbers
		top = append(top[:mostTop], lastOf(top, mostTop*branchless.Bit(!isAbove))...)
	}
	return top, comments, withoutCounts(body)
}

// followsItsLike reports whether the last row of the body has the separator of another, and that is no blank.
func followsItsLike(r row, body []row) bool {
	separator := likeliestSeparator(r.text)
	return separator != ' ' && len(body) > 0 && likeliestSeparator(body[len(body)-1].text) == separator
}

// isOnlyNumbers reports whether a row is three or more numbers, of which a dictionary may be one.
func isOnlyNumbers(r row) bool {
	ends, attributes := cutAttributes(r.data)
	all := words(ends)
	return len(all)+branchless.Bit(attributes != nil) > 2 && len(numbersIn(all)) == len(all)
}

// withoutTitles drops the titles that do not have the shape of a row.
func withoutTitles(above []row, r row) (rest []row) {
	separator := likeliestSeparator(r.data)
	width := len(split(nil, r.data, separator))
	for _, each := range above {
		if !tidy.IsTitle(each.data, 0) || len(split(nil, each.text, separator)) >= width {
			rest = append(rest, each)
		}
	}
	return rest
}

func lastOf(rows []row, count int) []row { return rows[len(rows)-len(arrays.First(rows, count)):] }

func lastNumber(rows []row) int {
	if len(rows) == 0 {
		return 0
	}
	return rows[len(rows)-1].number
}

// countsIn returns the cells of a row that has only one number or two.
func countsIn(r row) [][]byte {
	cells := withoutPadding(split(nil, r.data, ownSeparator(r.data)))
	if len(cells) > 2 || len(cells) == 0 || tidy.IsTitle(r.data, 0) || numbersIn(cells) == nil {
		return nil
	}
	return cells
}

// withoutCounts leaves out the first rows of one or two numbers, if wider rows follow.
func withoutCounts(body []row) (rest []row) {
	last := len(body) - 1
	dropped := 0
	for i, r := range body {
		if i < last && dropped < 2 && len(rest) < 16 && countsIn(r) != nil && len(words(body[last].data)) > 2 {
			dropped += len(countsIn(r))
		} else {
			rest = append(rest, r)
		}
	}
	return rest
}

// startsWithNames goes by the first edge. If the header may be a title, so may the line under it,
// and most of the rows have to agree.
func (d *description) startsWithNames(h *header, body []row) bool {
	asNames := *d
	asNames.named = true
	var edges, named int
	var first [][]byte
	for _, needsWeight := range []bool{true, false} {
		for _, r := range arrays.First(body, sampleRows) {
			cells, _ := asNames.cut(nil, r)
			if !asNames.hasEnds(cells) || needsWeight && !d.hasWeight(cells) || !needsWeight && edges > 0 {
				continue
			}
			isNumbers := d.holdsIntegers(r, asNames.fits(cells))
			if edges == 0 && isNumbers {
				return false
			} else if edges == 0 {
				first = cells
			}
			edges++
			named += branchless.Bit(!isNumbers)
		}
	}
	if edges == 0 {
		return false
	}
	hasWords := !looksNumeric(first[d.tail]) && !looksNumeric(first[d.head])
	isSure := d.chosen && h.isRow() && (!h.mayBeProse || h.roles.hasBothEnds() && len(h.names) == h.below.filled)
	return isSure || !h.mayBeProse && hasWords || 2*named > edges && (hasWords || d.chosen || edges > 1)
}

// holdsIntegers reports whether a row's ends were meant as numbers.
func (d *description) holdsIntegers(r row, fitsAsNames bool) bool {
	r.text = bytes.TrimLeft(r.text, "#/") // it may be an edge that has been left out
	cells, separator := d.cut(nil, r)
	for _, column := range [...]int{d.tail, d.head} {
		cell := cellAt(cells, column)
		if _, ok := decimal.Integer(bytes.Replace(cell, []byte(","), []byte("."), 1)); !ok && !errorCell().Match(cell) {
			return false
		}
	}
	return separator == d.separator || d.separator == ' ' || !fitsAsNames
}

// findCloser returns the mark, other than the separator, that ends every row. It may end the last name instead.
func (d *description) findCloser(h *header, body []row) byte {
	for _, mark := range []byte(";,") {
		closes := func(r row) bool { return bytes.HasSuffix(bytes.TrimSpace(r.data), []byte{mark}) }
		endsInName := d.named && (d.tail == d.cells-1 || d.head == d.cells-1)
		found := mark != d.separator && len(body) > 0 && (!endsInName || d.separator == ' ' && len(body) > 1 || h != nil && closes(h.row))
		for _, r := range arrays.First(body, sampleRows) {
			found = found && (closes(r) || tidy.IsTitle(r.data, 0) && len(words(r.data)) != d.cells && h == nil)
		}
		if found && closes(body[len(body)-1]) {
			return mark
		}
	}
	return 0
}

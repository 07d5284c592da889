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
		d.names = h.names
		d.header = h.number
		body = after(body, h.number)
		s = h.below
	}
	d.cells = s.cells
	if err := d.placeColumns(h, s, body, top, o); err != nil {
		return d, err
	}
	d.named = o.Names || !d.pairs && d.hasNames(h, s, body)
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

// hasNames reports whether vertices are names. Without a header, words between blanks could be any prose.
func (d *description) hasNames(h *header, s shape, body []row) bool {
	if h != nil {
		return d.startsWithNames(h, body)
	}
	isWord := func(cell []byte) bool { return !looksNumeric(cell) }
	return d.separator != ' ' && s.filled == 3 && s.holdsOnly(d.tail, isWord) && s.holdsOnly(d.head, isWord) && s.holdsNumbers(d.weight)
}

// startsWithNames goes by the first edge. If the header may be a title, so may the line under it,
// and most of the rows have to agree.
func (d *description) startsWithNames(h *header, body []row) bool {
	asNames := *d
	asNames.named = true
	// The edges are the rows that have ends and a weight; or if there are none, those that have ends.
	var edges, others []row
	for _, r := range arrays.First(body, sampleRows) {
		if cells, _ := asNames.cut(nil, r); asNames.hasEnds(cells) && d.hasWeight(cells) {
			edges = append(edges, r)
		} else if asNames.hasEnds(cells) {
			others = append(others, r)
		}
	}
	if edges == nil {
		edges = others
	}
	if edges == nil || d.holdsIntegers(edges[0], &asNames) {
		return false
	}
	named := 0
	for _, r := range edges {
		named += branchless.Bit(!d.holdsIntegers(r, &asNames))
	}
	first, _ := asNames.cut(nil, edges[0])
	hasWords := !looksNumeric(first[d.tail]) && !looksNumeric(first[d.head])
	isSure := d.chosen && h.isRow() && (!h.mayBeProse || h.roles.hasBothEnds() && len(h.names) == h.below.filled)
	return isSure || !h.mayBeProse && hasWords || 2*named > len(edges) && (hasWords || d.chosen || named > 1)
}

// holdsIntegers reports whether a row's ends were meant as numbers.
func (d *description) holdsIntegers(r row, asNames *description) bool {
	names, _ := asNames.cut(nil, r)
	r.text = bytes.TrimLeft(r.text, "#/") // it may be an edge that has been left out
	cells, separator := d.cut(nil, r)
	for _, column := range [...]int{d.tail, d.head} {
		cell := cellAt(cells, column)
		if _, ok := decimal.Integer(bytes.Replace(cell, []byte(","), []byte("."), 1)); !ok && !errorCell().Match(cell) {
			return false
		}
	}
	return separator == d.separator || d.separator == ' ' || !asNames.fits(names)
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

package table

import (
	"bytes"

	"pathsolvers/internal/text/decimal"
	"pathsolvers/internal/text/records"
)

// Among numbers, any line of words is a title or a comment. This file tells those from an
// edge between two names.

// startsNames reports whether a line is the first edge, and its ends are not both integers.
func (r *reader) startsNames(l line) bool {
	if r.pairs && !r.Names || isRule(l.raw) || isPandasDefault(l) {
		return false
	}
	cells, ofNumbers := r.splitNumbers(l)
	isNumbers := r.layout.holdsNumbers(cells)
	cells, separator := r.splitNames(l)
	if isNumbers && (separator == ofNumbers || r.layout.header == nil || !r.hasShapeOfEdge(cells)) {
		return false
	}
	switch {
	case r.isSurelyComment(l, cells, separator):
		return false
	case r.hasNamesAbove() && r.isEdgeUnderNames(l, cells, separator):
		return true
	case len(cells) <= 2 && r.holdsKnownName(cells) && !r.namesBothEnds(cells): // a query, though it may be faulty
		return true
	}
	return r.Names && r.hasShapeOfEdge(cells) && !r.isAboveEdges(l, cells, separator)
}

// isSurelyComment is for a line above the edges. If it turns out to lie among them, it is read again.
func (r *reader) isSurelyComment(l line, cells [][]byte, separator byte) bool {
	switch {
	case !l.isComment() && !startsWithPercent(l):
		return false
	case separator == ' ' && len(cells[0]) == 1: // the mark is a word by itself
		return true
	case r.pairs:
		return startsAsProse(l.raw) && !r.holdsKnownName(cells[:1])
	}
	return startsAsProse(l.raw) && !(r.Names && r.layout.header != nil)
}

func (r *reader) hasNamesAbove() bool {
	return r.layout.header != nil || r.layout.names != nil && numbersIn(r.layout.names) == nil
}

// holdsNumbers reports whether a row's ends were meant as numbers.
func (l layout) holdsNumbers(cells [][]byte) bool {
	if l.tail >= len(cells) || l.head >= len(cells) {
		return false
	}
	for _, cell := range [][]byte{cells[l.tail], cells[l.head]} {
		if _, ok := decimal.Integer(bytes.Replace(cell, []byte(","), []byte("."), 1)); !ok && !errorCell().Match(cell) {
			return false
		}
	}
	return true
}

// hasShapeOfEdge reports whether a row has two ends, and a number if there are weights.
func (r *reader) hasShapeOfEdge(cells [][]byte) bool {
	l := r.layout
	switch {
	case l.needed() > len(cells) || len(cells[l.tail]) == 0 || len(cells[l.head]) == 0:
		return false
	case !l.settled: // the error for a row that is too wide is better than to skip it
		return numbersIn(cells[2:]) != nil || meantAsNumber(cells[2])
	}
	return l.weight == none || meantAsNumber(cells[l.weight]) || bytes.ContainsAny(cells[l.weight], "0123456789")
}

func (r *reader) isEdgeUnderNames(l line, cells [][]byte, separator byte) bool {
	layout := r.layout
	if !r.hasShapeOfEdge(cells) || r.namesBothEnds(cells) && (layout.header == nil || layout.header.commented) {
		return false
	}
	isSure := r.Names || layout.header != nil && !layout.doubtful
	if r.Columns != nil {
		_, byNumber := r.Columns.among(nil)
		isSure = isSure || !byNumber && layout.settled || r.findRoles(layout.names).hasBothEnds()
	}
	if isSure && separator == layout.separator && (!l.isComment() || r.Names) {
		return true
	}
	// Names that are not the usual ones may be a title, and so may the line under them.
	if layout.header == nil && (separator == ' ' || numbersIn(cells) == nil) {
		return false
	}
	if !layout.settled && (looksNumeric(cells[layout.tail]) || looksNumeric(cells[layout.head])) {
		return false
	}
	next, ok := r.peek(0)
	if !ok || next.isComment() {
		cells[0] = bytes.TrimLeft(cells[0], "#/") // it may be an edge between numbers that has been left out
		return !layout.holdsNumbers(cells)
	}
	cells, _ = r.splitNames(next)
	return r.hasShapeOfEdge(cells) && !layout.holdsNumbers(cells) && !r.namesBothEnds(cells)
}

func (r *reader) namesBothEnds(cells [][]byte) bool {
	return numbersIn(cells) == nil && r.findRoles(cells).hasBothEnds()
}

// isAboveEdges is for a line that has the shape of an edge, with no names above it. It may be
// those names, or a title above them.
func (r *reader) isAboveEdges(l line, cells [][]byte, separator byte) bool {
	if r.namesBothEnds(cells) || r.namesChosen(l) {
		return true
	}
	const lookAhead = 4
	for i := 0; i < lookAhead; i++ {
		next, ok := r.peek(i)
		if !ok {
			break
		}
		nextSeparator := separatorsIn(next.text)[0]
		below := withoutPadding(split(nil, next.text, nextSeparator))
		isAlike := nextSeparator == separator && len(below) == len(withoutPadding(cells))
		if (r.namesBothEnds(below) || r.namesChosen(next)) && (!isAlike || r.layout.weight != none) {
			return true
		}
		if i == 0 && isAlike && len(cells) > 2 && numbersIn(cells) == nil && numbersIn(below) != nil {
			return true
		}
	}
	return r.pairs && r.isNoQuery(l, cells)
}

// isNoQuery reports whether a line above the queries has nothing like the name of a vertex. Only
// one pair is passed over in this way, since it may be a query that is wrong twice.
func (r *reader) isNoQuery(l line, cells [][]byte) bool {
	if _, more := r.peek(0); !more || r.titles >= mostHeadings || len(cells) == 2 && r.Notes != nil {
		return false
	}
	for _, cell := range append(cells, l.raw) {
		name, _ := cleanName(cell)
		if r.Vertices.names.near(name) != nil {
			return false
		}
	}
	if len(cells) == 2 {
		r.noteTitle(l)
	}
	return true
}

func (r *reader) noteTitle(l line) {
	r.note("line %d, %s, is taken for a title", l.number, records.Quote(l.text))
}

// rereadUnderNames puts back what was taken for titles between the names and the first edge.
// Now that vertices are words, those are edges, or mistakes.
func (r *reader) rereadUnderNames() {
	for i := len(r.headings) - 1; i >= 0 && r.layout.names != nil && r.headings[i].number > r.layout.namesLine; i-- {
		h := r.headings[i]
		isOfHeader := h.commented && r.layout.header != nil && r.layout.header.commented
		if !isRule(h.raw) && !isOfHeader && !r.isRowOfUnits(h.line) {
			r.putBack(h.line)
		}
	}
}

// isRowOfUnits reports whether a row has neither end, as ",,dB" under the names of the columns.
func (r *reader) isRowOfUnits(l line) bool {
	cells := cut(nil, l.text, r.layout.separator)
	return r.layout.needed() <= len(cells) && len(cells[r.layout.tail]) == 0 && len(cells[r.layout.head]) == 0
}

// isRemarkAmongNames tells a comment from an edge whose first cell starts with the same mark.
func (r *reader) isRemarkAmongNames(l line) bool {
	cells, separator := r.splitNames(l)
	layout := r.layout
	isProse := startsAsProse(l.raw)
	switch {
	case r.pairs && isProse:
		return !r.holdsKnownName(cells[:1])
	case !layout.fitsNames(cells) || len(cells[layout.tail]) == 0 || len(cells[layout.head]) == 0,
		isProse && separator == ' ',
		isProse && layout.weight != none && !meantAsNumber(cells[layout.weight]):
		return true
	case isProse:
		r.note("line %d starts like a comment, but has the shape of an edge, and is read as one", l.number)
	}
	return false
}

// holdsKnownName reports whether some cell of a query names a vertex.
func (r *reader) holdsKnownName(cells [][]byte) bool {
	for i := 0; r.pairs && i < len(cells); i++ {
		if _, found := r.Vertices.names.find(cells[i]); found {
			return true
		}
	}
	return false
}

// noteOddNames tells of vertices that the user may not have meant.
func (r *reader) noteOddNames() {
	names := r.Vertices.names
	for v := 0; v < names.count(); v++ {
		name := names.name(uint32(v))
		if name[0] != '#' && name[0] != '/' {
			continue
		}
		if errorCell().Match(name) {
			r.note("%s is read as the name of a vertex, though it looks like a formula that has failed", records.Quote(name))
		} else if _, known := names.find(bytes.TrimLeft(name, "#/")); known {
			r.note("%s is read as the name of a vertex; to leave an edge out, delete its row", records.Quote(name))
		}
	}
}

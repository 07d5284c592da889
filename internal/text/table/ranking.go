package table

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// A rank is how good the reason is to take a row for the header.
type rank int

const (
	noHeader   rank = iota
	unlike          // it has words over numbers
	placing         // its names tell where the ends are, in a comment
	placingRow      // or in a row
	certain         // it has the names in -columns, or else the usual ones, over rows that they fit
)

// findHeader takes the best of the rows at the top. To judge one is slow, so of a long preamble it takes
// the first few, the few right above the numbers, and those that have usual names.
func (d *draft) findHeader() {
	const few = 3 * runEnds
	numbers := d.firstOfNumbers
	followsEdge := false
	for i, r := range arrays.First(d.rows, numbers+1) {
		isFar := i >= few && (i < numbers-few || numbers == len(d.rows))
		if isFar && (followsEdge || !d.namesTheEnds(words(r.text))) {
			continue
		}
		h := d.asHeader(r, d.rows[i+1:])
		h.rank = h.rankAfter(followsEdge, d.options)
		if h.rank != noHeader && (d.header == nil || h.isBetterThan(d.header, d.options)) {
			d.header = h
		}
		if h.rank == certain {
			break
		}
		followsEdge = followsEdge || h.isRow() && h.isLikeRows() && countsIn(r) == nil && !plainTitle().Match(r.text)
	}
	if h := d.header; h != nil {
		d.names = h.names
		d.headerLine = h.number
		d.body = h.body
		d.shape = h.below
		return
	}
	d.body = d.rows
	if numbers < len(d.rows) { // titles may be alike too
		d.body = d.rows[numbers:]
	}
	expected, _ := d.options.Columns.among(nil)
	d.shape = shapeOf(d.body, d.separator, expected.needed())
}

func (d *draft) namesTheEnds(names columnNames) bool {
	return findRoles(names, d.options).hasBothEnds() || d.options.Columns.isNamedBy(names)
}

// firstOfNumbers finds the row by which there have been more numbers than the counts, or else the end.
func firstOfNumbers(rows []row) int {
	numbers := 0
	for i, r := range rows {
		if !isMostlyText(r.data) && !startsWithMark(r.text) {
			numbers += len(numbersIn(words(r.data)))
		}
		if numbers > 2 {
			return i
		}
	}
	return len(rows)
}

// rankAfter knows whether a row above was like those below. Then only a row with the usual names can be the header.
func (h *header) rankAfter(followsEdge bool, o Options) rank {
	isChosen := o.Columns.isNamedBy(h.names)
	hasNumbers := numbersIn(h.names) != nil || meantAsNumber(h.overNumbers)
	hasIndex := len(cellAt(h.names, 0)) == 0 && h.below.startsWithRowNumbers()
	isUsual := isChosen || h.places && (h.roles.hasBothEnds() || hasIndex && !hasNumbers)
	switch {
	case isChosen && h.fitsRows() && h.isRow():
		return certain
	case followsEdge && (!isUsual || hasNumbers || h.mayBeEdge() || o.Names && len(o.Columns) == 2):
		return noHeader
	case h.commented && h.places:
		return placing
	case h.commented, hasNumbers && (!isUsual || o.Names || h.mayBeEdge()):
		return noHeader
	case hasNumbers:
		return unlike
	case isUsual && h.fitsRows() && !h.mayBeProse:
		return certain
	case !isUsual && o.Names && (h.overNumbers == nil || h.mayBeEdge()):
		return noHeader // with -names, any words may be an edge
	case isUsual || h.places && !h.mayBeEdge():
		return placingRow
	case h.cutAlike && h.overNumbers != nil && h.below.filled <= len(h.names) && len(h.names) <= h.below.cells:
		return unlike
	}
	return noHeader
}

// isBetterThan goes by rank, and then prefers names that fit their rows, and their separator. After that it
// takes the later row. But above names that may be a faulty edge, so the earlier has to be more like a title.
func (h *header) isBetterThan(earlier *header, o Options) bool {
	merit := func(h *header) int {
		return 8*int(h.rank) + 4*branchless.Bit(h.fitsRows()) + 2*branchless.Bit(h.cutAlike)
	}
	at, _ := o.Columns.among(nil)
	isAboveNumbers := h.below.holdsNumbers(at[tail]) && h.below.holdsNumbers(at[head])
	isNoEdge := isAboveNumbers || h.commented || o.Names && earlier.mayBeProse && !earlier.isPlain()
	return merit(h)+branchless.Bit(isNoEdge) > merit(earlier)
}

package table

import (
	"bytes"
	"fmt"

	"pathsolvers/fastio"
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// A draft is a description in the making, for one separator.
type draft struct {
	description
	options        Options
	rows           []row   // those of the sample, without blank ones and decorations
	firstOfNumbers int     // no header stands below that row
	header         *header // or nil
	body           []row   // those below the header, and in the end those of the table
	shape          shape   // of the body
}

// decide describes a sample with each separator in turn. It keeps the description that suits the
// rows best, and the likelier of two that do as well.
func decide(sample []line, o Options) description {
	var best *draft
	bestScore := -1
	for _, separator := range []byte(separators) {
		if separator != ' ' && !isAnywhere(separator, sample) {
			continue
		}
		d := newDraft(sample, separator, o)
		d.readPublisher()
		d.findHeader()
		d.placeColumns()
		d.named = o.Names || !d.pairs && d.hasNames()
		d.findFirstRow()
		d.findCloser()
		if score := d.score(); score > bestScore {
			best = d
			bestScore = score
		}
	}
	best.weighDoubts()
	return best.description
}

func isAnywhere(separator byte, sample []line) bool {
	for _, l := range sample {
		if bytes.IndexByte(l.raw, separator) >= 0 {
			return true
		}
	}
	return false
}

func newDraft(sample []line, separator byte, o Options) *draft {
	d := &draft{options: o}
	d.separator = separator
	d.pairs = o.queriesOf != nil
	d.isVertex = o.isVertex
	in := rows{lines: &lines{waiting: sample}, separator: separator, named: o.Names}
	for r, ok := in.next(); ok; r, ok = in.next() {
		r.raw = arrays.First(r.raw, longestLook)
		r.text = arrays.First(r.text, longestLook)
		r.data = arrays.First(r.data, longestLook)
		if r.fault != nil || len(r.text) > 0 && !r.isDecoration() {
			d.rows = append(d.rows, r)
		}
	}
	d.firstOfNumbers = firstOfNumbers(d.rows)
	return d
}

// refuse records what is wrong at the top of the table, unless something already is.
func (d *draft) refuse(at line, format string, values ...any) {
	if d.fault == nil {
		d.fault = faultAt(at, format, values...)
	}
}

func faultAt(l line, format string, values ...any) error {
	return &fastio.Error{Line: l.number, Err: fmt.Errorf(format, values...)}
}

// score counts the rows that the separator cuts into edges, and for less those that it only cuts
// alike. It takes the later half of the sample, since titles may look like edges too.
func (d *draft) score() (score int) {
	isCertain := false
	if h := d.header; h != nil && h.places && h.cutAlike {
		score = 3
		isCertain = h.rank == certain
	}
	var rows []row
	for _, r := range d.rows {
		if d.isData(r) && !startsAsProse(r.text) {
			rows = append(rows, r)
		}
	}
	for _, r := range arrays.First(rows[len(rows)/2:], sampleRows) {
		cells, separator := d.cut(nil, r)
		switch {
		case r.number <= d.headerLine || separator != d.separator || len(withoutPadding(cells)) < 2:
		case separator == ' ' && otherSeparator().Match(bytes.TrimRight(r.data, padding)):
		case d.isEdge(cells), isCertain && d.shape.isAsWide(cells): // the second is a faulty edge
			score += 4
		case d.shape.isAsWide(cells):
			score += 2
		}
	}
	return score
}

// otherSeparator matches "a, b, 4" and "Mill Gate,Zoo", in which blanks only seem to separate.
var otherSeparator = pattern(`^\s*(("[^"]*"|[^\s"]+)\s+)?("[^"]*"|[^\s"]*)[,;|]`)

// hasNames goes by the first edge. If the header may be a title, so may the line under it, and most
// of the rows have to agree. With no header, words between blanks could be any prose.
func (d *draft) hasNames() bool {
	h, s := d.header, d.shape
	isWord := func(cell []byte) bool { return !looksNumeric(cell) }
	if h == nil {
		return d.separator != ' ' && s.filled == 3 && s.holdsOnly(d.at[tail], isWord) && s.holdsOnly(d.at[head], isWord) && s.holdsNumbers(d.at[weight])
	}
	asNames := d.description
	asNames.named = true
	isSure := h.rank == certain || h.isFirm() && h.fitsRows() && (h.roles.hasBothEnds() || !d.chosen)
	edges, named := 0, 0
	for _, r := range arrays.First(d.body, sampleRows) {
		cells, _ := asNames.cut(nil, r)
		isAboveEdges := startsAsProse(r.text) || d.isUnits(cells) || len(cells) < s.filled && countsIn(r) != nil
		if isAboveEdges || !asNames.hasEnds(cells) || !d.hasWeight(cells) {
			continue
		}
		isNamed := !d.holdsIntegers(r) && (d.chosen || isWord(cells[d.at[tail]]) && isWord(cells[d.at[head]]))
		if edges == 0 && (isSure || !isNamed) {
			return isNamed
		}
		edges++
		named += branchless.Bit(isNamed)
	}
	return 2*named > edges || edges == 0 && s.holdsOnly(d.at[tail], isWord)
}

// holdsIntegers reports whether a row's ends were meant as numbers.
func (d *draft) holdsIntegers(r row) bool {
	if edgeAfterError().Match(r.text) {
		return true
	}
	r.text = bytes.TrimLeft(r.text, "#/") // it may be an edge that has been left out
	cells, _ := d.cut(nil, r)
	return meantAsInteger(cellAt(cells, d.at[tail])) && meantAsInteger(cellAt(cells, d.at[head]))
}

// findCloser looks for a mark, other than the separator, that ends every row. In a single row it may end a name.
func (d *draft) findCloser() {
	for _, mark := range []byte(";,") {
		closed, open := 0, 0
		for _, r := range arrays.First(d.body, sampleRows) {
			closes := bytes.HasSuffix(r.text, []byte{mark}) || bytes.HasSuffix(bytes.TrimSpace(r.data), []byte{mark})
			closed += branchless.Bit(closes)
			open += branchless.Bit(!closes && d.isData(r))
		}
		endsInName := d.at[tail] == d.shape.cells-1 || d.at[head] == d.shape.cells-1
		if mark != d.separator && open == 0 && (closed > 1 || !endsInName) {
			d.closer = mark
		}
	}
}

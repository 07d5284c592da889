package table

import (
	"bytes"

	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/tidy"
)

// A topRow is a row with no edge above it, as the draft cuts it.
type topRow struct {
	row
	cells    [][]byte
	hasWidth bool // it has the separator of most rows, and as many cells
	below    []row
}

// findFirstRow passes over what stands above the table: comments, titles, the header and the counts.
// The rest is then the body.
func (d *draft) findFirstRow() {
	var formats tidy.Cleaner
	var title *row // the first, or else the header
	counted := 0
	for i, r := range d.rows {
		cells, separator := d.cut(nil, r)
		t := topRow{r, cells, separator == d.separator && d.shape.isAsWide(cells), d.rows[i+1:]}
		switch counts := countsIn(r); {
		case r.fault != nil:
			d.refuse(r.line, "%w", r.fault)
		case r.number == d.headerLine && d.header.isRow() && !d.pairs:
			title = &d.rows[i]
		case r.number == d.headerLine || !d.isData(r) || d.isRemark(t) || d.isUnits(cells):
		case counts != nil && counted+len(counts) <= 2 && d.areCounts(t, counts):
			d.counts = append(d.counts, r)
			counted += len(counts)
		case r.number < d.headerLine || d.isTitle(t):
			d.doubtTitle(r)
			if title == nil {
				title = &d.rows[i]
			}
		default:
			d.startAt(d.rows[i:])
			return
		}
		if err := formats.RefuseOtherFormats(bytes.TrimSpace(r.data), 0); err != nil {
			d.refuse(r.line, "%w", err)
		}
	}
	d.body = nil
	if title != nil && d.counts == nil && !(d.pairs && d.header != nil) {
		d.refuseOnlyText(*title)
	}
}

func (d *draft) startAt(body []row) {
	d.body = body
	d.firstLine = body[0].number
	d.shape = shapeOf(body, d.separator, d.shape.cells)
	d.cells = d.shape.cells
	for column, name := range d.names {
		if d.named && !d.pairs && d.options.Columns == nil && d.at[weight] == none && bareName(name) == "noise" {
			d.at[weight] = column // the last resort
		}
	}
	if d.named && d.width == 0 {
		d.width = len(d.names) // or a comma in a name would shift the columns
	}
	if len(countsIn(body[0])) == 2 && !d.isPublished() && !d.pairs && !d.named && (!d.header.isRow() || d.options.Columns != nil) {
		d.mayBeCounts = &body[0]
	}
}

// isRemark reports whether a row that starts with a comment's mark, which above the table may be %, is no edge.
// Right under a header, it is judged as any row is.
func (d *draft) isRemark(t topRow) bool {
	switch {
	case !startsWithMark(t.text):
		return false
	case !d.named:
		return !t.isComment()
	case d.header.isFirm() && t.number > d.headerLine:
		return !t.isComment() && (startsAsProse(t.text) || !d.fits(t.cells))
	}
	hasNumber := d.at[weight] == none || meantAsNumber(cellAt(t.cells, d.at[weight]))
	return t.number < d.headerLine || !hasNumber || !d.isEdge(t.cells) || startsAsProse(t.text) && !d.isVertex(t.cells[0])
}

// isUnits reports whether a row under the header is the likes of ",,dB" or "-,-,km".
func (d *draft) isUnits(cells [][]byte) bool {
	isBlank := func(end role) bool { return len(bytes.Trim(cells[d.at[end]], "-")) == 0 }
	return d.header != nil && len(cells) >= d.at.needed() && isBlank(tail) && isBlank(head) && numbersIn(cells) == nil
}

// countsIn returns the cells of a row that has only one number or two.
func countsIn(r row) [][]byte {
	cells := withoutPadding(split(nil, r.data, ownSeparator(r.data)))
	if len(cells) > 2 || len(cells) != len(words(r.data)) || isMostlyText(r.data) || numbersIn(cells) == nil {
		return nil
	}
	return cells
}

// nextData returns the first of some rows that is no comment, or nil.
func (d *draft) nextData(rows []row) []byte {
	for _, r := range rows {
		if d.isData(r) {
			return r.text
		}
	}
	return nil
}

// areCounts tells a row of one or two numbers from an edge.
func (d *draft) areCounts(t topRow, counts [][]byte) bool {
	next := d.nextData(t.below)
	switch {
	case d.pairs:
		return len(counts) == 1 && d.counts == nil && !t.hasWidth && !d.isVertex(counts[0])
	case t.number < d.headerLine:
		return true
	case len(t.cells) > 2 && len(t.cells) >= d.at.needed() && d.header.isRow():
		return false // its weight may be empty
	case d.named && t.hasWidth && d.hasEnds(t.cells) && len(numbersIn(t.cells)) < len(t.cells):
		return false // it has a name, which may hold the mark of a comment
	case len(counts) == 1 || d.shape.filled > 2 || d.at.needed() > 2 && (d.chosen || next == nil):
		return true
	}
	// The edges have two cells as well. So the counts can stand only above a title.
	return d.options.Columns != nil && !d.named && next != nil && isMostlyText(next)
}

// isTitle is for a row that has no edge above it. Only one that is unlike an edge is passed over.
func (d *draft) isTitle(t topRow) bool {
	h := d.header
	u, v := cellAt(t.cells, d.at[tail]), cellAt(t.cells, d.at[head])
	switch {
	case !d.named:
		isFaultyEdge := (h.isFirm() || h != nil && d.separator != ' ') && t.hasWidth && hasDigit(t.text)
		hasWords := isMostlyText(t.data) || tidy.IsDimacsComment(t.text) || t.hasWidth && !hasDigit(u) && !hasDigit(v)
		return hasWords && !isFaultyEdge && !t.isComment() && !(d.hasEnds(t.cells) && (d.chosen || t.hasWidth))
	case !t.hasWidth && !hasDigit(t.text) && !d.isVertex(u) && d.shape.holdsOnly(d.at[tail], looksNumeric): // as among numbers
		return true
	case h.isFirm() || h != nil && t.hasWidth:
		return false
	case d.pairs: // only one pair is passed over, and not the last, since it may be wrong twice
		return !d.options.queriesOf.resembleAny(append(t.cells, t.raw)) && !(t.hasWidth && (d.doubts != nil || d.nextData(t.below) == nil))
	}
	hasVertex := d.shape.rowsWith(u, v) > 1
	if d.at[weight] == none {
		return !d.hasEnds(t.cells) || !t.hasWidth && !hasVertex && d.nextData(t.below) != nil
	}
	// An edge has a number for its weight. Failing that, it has a vertex of the others.
	hasNumber := d.hasWeight(t.cells) || !d.chosen && len(t.cells) > 2 && numbersIn(t.cells[2:]) != nil
	return !(d.hasEnds(t.cells) && hasNumber) && !(hasVertex && (t.hasWidth || h != nil || !d.options.Names))
}

var plainTitle = pattern(`(?i)\b(input|sample|example|test|problem|case)\b`)

// doubtTitle notes the first title that has the shape of a row, or stands where -names would have an edge.
func (d *draft) doubtTitle(r row) {
	if d.doubts != nil {
		return
	}
	cells := d.cutAt(nil, r.data, d.separator)
	isAnyPair := d.at[weight] == none && !d.named && d.separator == ' '
	isRowLike := len(withoutPadding(cells)) == d.shape.filled && d.hasWeight(cells) && !isAnyPair && !plainTitle().Match(r.text)
	if isRowLike || d.named && !d.pairs && r.number > d.headerLine && (d.options.Names || d.header != nil) {
		advice := "if it is a row, move it below the others"
		if !d.named && !d.pairs {
			advice = "if it is an edge between names, give -names"
		}
		d.doubt("line %d, %s, is taken for a title; %s", r.number, records.Quote(r.text), advice)
	}
}

// refuseOnlyText is for a file in which no line has been taken for an edge.
func (d *draft) refuseOnlyText(title row) {
	cells := columnNames(withoutPadding(split(nil, title.text, likeliestSeparator(title.text)))).list()
	switch {
	case d.pairs:
		d.refuse(title.line, "the input has only text, and no pair of vertices; this line has %s", cells)
	case d.options.Names:
		d.refuse(title.line, "no line is an edge 'u v w'; choose the columns with -columns TAIL,HEAD[,WEIGHT], by number or among %s", cells)
	default:
		d.refuse(title.line, "the input has only text, and no line of integers; if vertices are names, give -names, or if this line names the columns, choose with -columns among %s", cells)
	}
}

package table

import (
	"bytes"

	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/tidy"
)

// findFirstRow passes over what stands above the table: comments, titles, the header and the counts.
// The rest is then the body.
func (d *draft) findFirstRow() {
	var formats tidy.Cleaner
	var title *row // the first, or else the header
	counted := 0
	for i, r := range d.rows {
		counts := countsIn(r)
		switch {
		case r.fault != nil:
			d.refuse(r.line, "%w", r.fault)
		case r.number == d.headerLine && d.header.isRow() && !d.pairs:
			title = &d.rows[i]
		case r.number == d.headerLine || !d.isData(r) || startsWithMark(r.text) && d.isRemark(r):
		case counts != nil && counted+len(counts) <= 2 && d.areCounts(r, d.rows[i+1:]):
			d.counts = append(d.counts, r)
			counted += len(counts)
		case r.number < d.headerLine || d.isTitle(r, d.rows[i+1:]):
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
	if len(countsIn(body[0])) == 2 && !d.isPublished() && !d.pairs && !d.named && !d.header.isRow() {
		d.mayBeCounts = &body[0]
	}
}

// isRemark is for a row that starts with a comment's mark, which above the table may be %. Right
// under a header, it is judged as any row is.
func (d *draft) isRemark(r row) bool {
	cells, _ := d.cut(nil, r)
	switch {
	case r.number < d.headerLine:
		return true
	case !d.named || d.header.isRow():
		return !r.isComment() && !(d.named && d.fits(cells))
	}
	isEdge := d.hasEnds(cells) && (d.at[weight] == none || meantAsNumber(cellAt(cells, d.at[weight])))
	return !d.options.Names || !isEdge || startsAsProse(r.text) && !d.isVertex(cells[0])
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
func nextData(rows []row) []byte {
	for _, r := range rows {
		if !isEmpty(r.data) {
			return r.data
		}
	}
	return nil
}

// areCounts tells a row of one or two numbers from an edge.
func (d *draft) areCounts(r row, below []row) bool {
	counts, next := countsIn(r), nextData(below)
	cells, _ := d.cut(nil, r)
	switch {
	case d.named && r.number > d.headerLine && d.fits(cells) && d.hasEnds(cells) && (len(cells) > 2 || d.header.isRow()):
		return false // its names hold the mark of a comment
	case d.pairs:
		return len(counts) == 1 && d.counts == nil && !d.isVertex(counts[0])
	case r.number < d.headerLine:
		return true
	case d.header.isRow() && len(cells) >= d.at.needed():
		return false // its weight may be empty
	case len(counts) == 1 || d.shape.filled > 2 || d.at.needed() > 2 && (d.chosen || next == nil):
		return true
	}
	// The edges have two cells as well. So the counts can stand only above a title.
	return d.options.Columns != nil && !d.named && next != nil && isMostlyText(next)
}

// isTitle is for a row that has no edge above it. Only one that is unlike an edge is passed over.
func (d *draft) isTitle(r row, below []row) bool {
	h := d.header
	cells, separator := d.cut(nil, r)
	tailCell, headCell := cellAt(cells, d.at[tail]), cellAt(cells, d.at[head])
	hasWidth := separator == d.separator && d.shape.isAsWide(cells)
	switch {
	case !d.named:
		isFaultyEdge := h.isRow() && !h.mayBeProse && hasWidth && hasDigit(r.text)
		isEdge := d.hasEnds(cells) && (d.chosen || hasWidth)
		return !isEdge && !isFaultyEdge && !r.isComment() && (isMostlyText(r.data) || tidy.IsDimacsComment(r.text))
	case h.isRow() && h.mayBeProse && !h.roles.hasBothEnds() && !hasWidth: // the header may be a title too
		return !hasDigit(r.text) && d.shape.rowsWith(tailCell, headCell) < 2
	case h.isRow(): // only a row of units, such as ",,dB" or "-,-,km"
		hasNoEnds := len(bytes.Trim(tailCell, "-")) == 0 && len(bytes.Trim(headCell, "-")) == 0
		return len(cells) >= d.at.needed() && hasNoEnds && numbersIn(cells) == nil
	case d.pairs: // only one pair is passed over, and not the last, since it may be wrong twice
		return !d.options.queriesOf.resembleAny(append(cells, r.raw)) && !(hasWidth && (d.doubts != nil || nextData(below) == nil))
	}
	// An edge has a number for its weight. Failing that, it has the width of the others and one of their vertices.
	hasVertex := d.shape.rowsWith(tailCell, headCell) > 1
	if d.at[weight] == none {
		return !d.hasEnds(cells) || !hasWidth && !hasVertex && nextData(below) != nil
	}
	hasNumber := d.hasWeight(cells) || !d.chosen && len(cells) > 2 && numbersIn(cells[2:]) != nil
	return !(d.hasEnds(cells) && hasNumber) && !(hasWidth && len(cells) >= d.at.needed() && (h != nil || hasVertex))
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
	if isRowLike || d.options.Names && !d.pairs && d.header == nil {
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

package table

import (
	"bytes"

	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/tidy"
)

// findFirstRow passes over what stands above the table: comments, titles, the header and the counts.
func (d *description) findFirstRow(all []row, h *header, s shape, o Options) error {
	var formats tidy.Cleaner
	var titles []row
	counted := 0
	d.first = never
	for i, r := range all {
		cells, _ := d.cut(nil, r)
		counts := countsIn(r)
		isBelow := r.number > d.header
		isComment := startsWithMark(r.text) && (!isBelow || d.isCommentAbove(r, h, o))
		// Of queries, only one pair is passed over, and not the last, since it may be wrong twice.
		mustBeQuery := d.pairs && (len(d.doubts) > 0 || !hasData(all[i+1:]))
		switch {
		case r.fault != nil:
			return faultAt(r.line, "%w", r.fault)
		case isComment || r.number == d.header || !d.isData(r, o.isVertex):
		case counts != nil && counted+len(counts) <= 2 && d.areCounts(r, all[i+1:], h, o):
			d.counts = append(d.counts, r)
			counted += len(counts)
		case !isBelow || d.isTitle(r, cells, h, s, o, mustBeQuery):
			titles = append(titles, r)
			d.doubtTitle(r, h, o)
		default:
			d.first = r.number
			if len(counts) == 2 && !d.isPublished() && !d.pairs && !d.named && !h.isRow() {
				d.mayBeCounts = &all[i]
			}
			return nil
		}
		if err := formats.RefuseOtherFormats(bytes.TrimSpace(r.data), 0); err != nil {
			return faultAt(r.line, "%w", err)
		}
	}
	if h.isRow() && !d.pairs {
		titles = append([]row{h.row}, titles...)
	}
	if titles == nil || d.counts != nil || d.pairs && h != nil {
		return nil
	}
	return refuseOnlyText(titles[0], o)
}

func hasData(rows []row) bool {
	for _, r := range rows {
		if !isEmpty(r.data) {
			return true
		}
	}
	return false
}

// isCommentAbove is for a row that starts with a comment's mark, which above the table may be %. Right
// under a header, it is left to be judged as any row is.
func (d *description) isCommentAbove(r row, h *header, o Options) bool {
	switch {
	case !d.named:
		return !r.isComment()
	case h.isRow():
		return !r.isComment() && !d.fits(d.cutAt(nil, r.raw, d.separator))
	}
	cells, _ := d.cut(nil, r)
	return startsAsProse(r.text) && !o.isVertex(cells[0]) || !d.hasEnds(cells) || !d.hasWeight(cells) || !o.Names
}

// areCounts tells a row of one or two numbers from an edge.
func (d *description) areCounts(r row, below []row, h *header, o Options) bool {
	counts := countsIn(r)
	cells, _ := d.cut(nil, r)
	switch {
	case d.named && h.isRow() && r.number > d.header && d.fits(cells) && d.hasEnds(cells):
		return false
	case d.pairs:
		return len(counts) == 1 && d.counts == nil && !o.isVertex(counts[0])
	case r.number < d.header || len(counts) == 1 && !(h.isRow() && len(cells) >= d.needed()):
		return true
	case d.attribute != "" && len(cells) == 3 || h.isRow() && len(cells) >= d.needed():
		return false // its weight is a dictionary, or empty
	case d.cells > 2 || d.needed() > 2 && (d.chosen || !hasData(below)):
		return true
	}
	// The edges have two cells as well. So the counts can stand only above a title.
	for _, next := range below {
		if !isEmpty(next.data) {
			return o.Columns != nil && !d.named && tidy.IsTitle(next.data, 0)
		}
	}
	return false
}

// isTitle is for a row that has no edge above it. Only one that is unlike an edge is passed over.
func (d *description) isTitle(r row, cells [][]byte, h *header, s shape, o Options, mustBeQuery bool) bool {
	hasWidth := len(withoutPadding(cells)) == d.cells || len(d.cutAt(nil, r.data, d.separator)) == d.cells
	switch {
	case !d.named && d.hasEnds(cells) && d.chosen:
		return false
	case !d.named:
		isFaultyEdge := h.isRow() && !h.mayBeProse && hasWidth && bytes.ContainsAny(r.text, "0123456789")
		return !isFaultyEdge && !r.isComment() && (tidy.IsTitle(r.data, 0) || tidy.IsDimacsComment(r.text))
	case h.isRow(): // only a row of units, such as ",,dB"
		return len(cells) >= d.needed() && len(cells[d.tail]) == 0 && len(cells[d.head]) == 0
	case d.pairs:
		return !o.queriesOf.resembleAny(append(cells, r.raw)) && !(hasWidth && mustBeQuery)
	}
	// An edge has a number for its weight. Failing that, it has the width of the others, or one of their vertices.
	hasNumber := d.weight != none && d.hasWeight(cells) || !d.chosen && len(cells) > 2 && numbersIn(cells[2:]) != nil
	hasVertex := s.countRowsWith(cellAt(cells, d.tail), cellAt(cells, d.head)) > 1
	if d.weight == none {
		return !d.hasEnds(cells) || !hasWidth && !hasVertex
	}
	return !(d.hasEnds(cells) && hasNumber) && !(hasWidth && len(cells) >= d.needed() && (h != nil || hasVertex))
}

var plainTitle = pattern(`(?i)\b(input|sample|example|test|problem|case)\b`)

// doubtTitle notes a title that has the shape of a row, or stands where -names would have an edge.
func (d *description) doubtTitle(r row, h *header, o Options) {
	cells := d.cutAt(nil, r.data, d.separator)
	hasWidth := len(withoutPadding(cells)) == d.cells
	isRowLike := hasWidth && d.hasWeight(cells) && (d.weight != none || d.named || d.separator != ' ') && !plainTitle().Match(r.text)
	if len(d.doubts) == 0 && (isRowLike || o.Names && !d.pairs && h == nil) {
		advice := "if it is a row, move it below the others"
		if !d.named && !d.pairs {
			advice = "if it is an edge between names, give -names"
		}
		d.doubt("line %d, %s, is taken for a title; %s", r.number, records.Quote(r.text), advice)
	}
}

// refuseOnlyText is for a file in which no line has been taken for an edge.
func refuseOnlyText(title row, o Options) error {
	cells := columnNames(withoutPadding(split(nil, title.text, likeliestSeparator(title.text)))).list()
	switch {
	case o.queriesOf != nil:
		return faultAt(title.line, "the input has only text, and no pair of vertices; this line has %s", cells)
	case o.Names:
		return faultAt(title.line, "no line is an edge 'u v w'; choose the columns with -columns TAIL,HEAD[,WEIGHT], by number or among %s", cells)
	}
	return faultAt(title.line, "the input has only text, and no line of integers; if vertices are names, give -names, or if this line names the columns, choose with -columns among %s", cells)
}

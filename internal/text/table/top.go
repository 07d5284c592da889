package table

import (
	"bytes"
	"strconv"

	"pathsolvers/internal/text/tidy"
)

const (
	mostHeadings = 16     // only the last few lines above the edges can be the names of the columns
	mostTitles   = 10_000 // with more, the file is all words, and to go on would be slow
)

// readTop reads up to the first edge, and settles the layout.
func (r *reader) readTop() {
	var short []line // rows of one or two numbers, which may be the counts
	numbers := 0
	for {
		l, ok := r.nextLine()
		if !ok {
			r.begin(short, nil)
			return
		}
		r.layout = r.chooseLayout(l)
		r.named = r.startsNames(l)
		if !r.named && r.isHeading(l) {
			r.in.Fail(l.fault)
			continue
		}
		cells := len(withoutPadding(l.cells()))
		if r.named || numbers+cells > 2 || r.layout.attribute != "" || r.hasEmptyCell(l) || r.pairs && cells == 2 {
			r.begin(short, &l)
			return
		}
		r.in.Fail(l.fault)
		short = append(short, l)
		numbers += cells
	}
}

// isHeading reports whether a line is a comment or a title, and not numbers. It takes note of it.
func (r *reader) isHeading(l line) bool {
	r.in.Fail(r.lines.cleaner.RefuseOtherFormats(bytes.TrimSpace(l.data), 0))
	commented := r.isRemark(l) || startsWithPercent(l)
	switch cells, _ := r.splitNumbers(l); {
	case commented:
		r.readComment(l)
	case isPandasDefault(l):
	case r.layout.settled && r.layout.holdsEnds(cells), r.isRowUnderNames(l, cells):
		return false
	case !tidy.IsTitle(l.data, 0) && !tidy.IsDimacsComment(l.text) && !r.namesChosen(l):
		return false
	}
	r.headings = append(r.headings, heading{l, commented})
	if len(r.headings) > mostHeadings {
		r.headings = r.headings[1:]
	}
	if !commented {
		r.countTitle(l)
	}
	return true
}

func (r *reader) countTitle(l line) {
	if r.title == nil {
		r.title = &l
	}
	r.titles++
	if r.titles > mostTitles {
		r.refuseOnlyText()
	}
}

// refuseOnlyText is for a file in which no line has been taken for an edge.
func (r *reader) refuseOnlyText() {
	if r.title == nil {
		r.in.FailEmpty()
		return
	}
	cells := columnNames(withoutPadding(split(nil, r.title.text, separatorsIn(r.title.text)[0])))
	switch {
	case r.pairs:
		r.failAt(*r.title, "the input has only text, and no pair of vertices; this line has %s", cells.list())
	case r.Names:
		r.failAt(*r.title, "no line is an edge 'u v w'; choose the columns with -columns TAIL,HEAD[,WEIGHT], by number or among %s", cells.list())
	default:
		r.failAt(*r.title, "the input has only text, and no line of integers; if vertices are names, give -names, or if this line names the columns, choose with -columns among %s", cells.list())
	}
}

// isPandasDefault reports whether a line is what pandas writes for columns that have no names.
func isPandasDefault(l line) bool {
	cells := withoutPadding(split(nil, l.text, separatorsIn(l.text)[0]))
	if len(cells) < 3 || len(cells[0]) > 0 || l.text[0] == '\t' {
		return false
	}
	for i, cell := range cells[1:] {
		if string(cell) != strconv.Itoa(i) {
			return false
		}
	}
	return true
}

// namesChosen reports whether a line holds the names that -columns has.
func (r *reader) namesChosen(l line) bool {
	if _, byNumber := r.Columns.among(nil); byNumber {
		return false
	}
	_, ok := r.Columns.among(split(nil, l.text, separatorsIn(l.text)[0]))
	return ok
}

// isRowUnderNames reports whether a line has the shape of the names above it, and a number.
func (r *reader) isRowUnderNames(l line, cells [][]byte) bool {
	header := r.layout.header
	return header != nil && !header.commented && r.layout.separator != ' ' &&
		len(withoutPadding(cells)) == r.layout.width && bytes.ContainsAny(l.text, "0123456789")
}

// hasEmptyCell reports whether a short row is an edge under named columns, such as "3,2,".
func (r *reader) hasEmptyCell(l line) bool {
	header := r.layout.header
	cells, _ := r.splitNumbers(l)
	return header != nil && !header.commented && r.layout.needed() > 2 && len(cells) >= r.layout.needed()
}

// begin settles the layout and reads the counts. First is the row after the short ones, if any.
func (r *reader) begin(short []line, first *line) {
	isAlone := first == nil
	if !isAlone {
		r.putBack(*first)
	} else if len(short) == 1 {
		first = &short[0]
	} else {
		r.readCounts(short)
		r.layout = r.chooseLayout(line{})
		if r.pairs {
			r.named = r.Names
			r.rereadUnderNames()
		}
		return
	}
	r.layout = r.chooseLayout(*first)
	if r.layout.ambiguous {
		r.failAt(r.layout.header.line, "two columns have names that mean the same, among %s; choose, as with %s", r.layout.names.list(), r.layout.flag())
	}
	if r.Columns != nil && !r.layout.settled {
		r.refuseChoice(*first)
	}
	if r.named || r.pairs {
		r.rereadUnderNames()
	}
	if r.Names && !r.pairs && r.title != nil && r.layout.names == nil { // it may be a faulty edge
		r.noteTitle(*r.title)
	}
	r.named = r.named || r.Names
	cells, separator := r.splitRow(*first)
	r.settleWeight(cells)
	if r.named || r.Columns != nil && separator != ' ' {
		r.layout.separator = separator
	}
	if r.named && r.layout.width == 0 {
		r.layout.width = len(r.layout.names) // or a comma in a name would shift the columns
	}
	if len(short) == 1 && len(withoutPadding(cells)) == 2 && r.isEdge(short[0], isAlone) {
		r.putBack(short...)
		return
	}
	r.readCounts(short)
}

func (r *reader) refuseChoice(first line) {
	if last := len(r.headings) - 1; last >= 0 {
		h := r.headings[last]
		r.failAt(h.line, "%s does not pick different columns among %s", r.Columns.flag(), h.namesOver(first, separatorsIn(h.text)[0]).list())
	}
	r.failAt(first, "no row of names stands above this edge, so %s finds nothing; give numbers, from 1", r.Columns.flag())
}

// isEdge tells whether a short row is an edge, where edges have two fields as "n m" has. The
// counts can then stand only above the names.
func (r *reader) isEdge(short line, isAlone bool) bool {
	header := r.layout.header
	last := len(r.headings) - 1
	titleFollows := last >= 0 && r.headings[last].number > short.number && !r.headings[last].commented
	switch {
	case len(withoutPadding(short.cells())) != 2,
		header != nil && header.number > short.number,
		isAlone && !r.layout.settled,
		r.Columns != nil && titleFollows:
		return false
	case !r.published && (header == nil || header.commented):
		r.doubt = &short
	}
	return true
}

func (r *reader) readCounts(short []line) {
	nextRow := func() [][]byte {
		if len(short) == 0 {
			return nil
		}
		l := short[0]
		short = short[1:]
		r.in.Line = l.number
		counts := withoutPadding(l.cells())
		if bytes.ContainsAny(bytes.Join(counts, nil), " \t") {
			r.in.Fail(tidy.MixedSeparators(l.text))
		}
		return counts
	}
	switch row := nextRow(); {
	case len(row) == 0:
	case r.pairs && len(short) > 0:
		r.failAt(short[0], "a row has 1 field, not the 2 of 'u v'")
	case r.pairs:
		r.ReadCount(row[0])
	default:
		r.ReadCounts(row, nextRow)
	}
}

// checkFirstRow is for the end of the input. It refuses a first edge that fits the rest as "n m" too.
func (r *reader) checkFirstRow() {
	if r.doubt == nil || r.in.Err() != nil || r.Rows == 1 || r.named {
		return
	}
	cells := r.doubt.cells()
	n, err := strconv.Atoi(string(cells[0]))
	if err != nil || string(cells[1]) != strconv.Itoa(r.Rows-1) {
		return
	}
	for _, a := range r.Arcs[1:] {
		if int(a.Tail) >= n || int(a.Head) >= n {
			return
		}
	}
	r.failAt(*r.doubt, "this row may be the counts 'n m' or an edge; to say which, put the names 'u v' right above the first edge, and give no -columns")
}

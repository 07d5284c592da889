package table

import (
	"bytes"
	"strconv"
	"strings"

	"pathsolvers/internal/text/tidy"
)

// A description is all that has been decided about a table. It does not change while rows are read.
type description struct {
	separator byte // ' ' is any run of blanks and tabs
	closer    byte // a mark that ends each row, or 0
	width     int  // the most cells that a row may fill, or 0 for any number
	named     bool // vertices are names
	pairs     bool // the rows are queries

	columns
	chosen    bool   // a flag, the header or a tool has chosen them; otherwise they are 'u v w'
	back      int    // the column of the weight from head to tail, or none
	length    int    // the column of lengths, or none
	direction int    // the column that tells which ways an edge runs, or none
	attribute string // the key of the weight in a dictionary that ends each row, or ""

	names  columnNames // nil without a header
	header int         // its line
	counts []row       // n and m, if they stand above the table
	first  int         // the line of the first row
	cells  int         // how many most rows have
	// mayBeCounts is the first row, if only the rest of the table can tell that it is not "n m".
	mayBeCounts *row

	publisher
	doubts []string
}

// cut returns a row's cells in room, and what separates them. A # or // starts a comment only if the
// row does not fit with it. Numbers can hold no separator, so a row of those may have its own.
func (d *description) cut(room [][]byte, r row) (cells [][]byte, separator byte) {
	text := r.text
	if d.named {
		text = r.raw
	}
	if d.attribute != "" {
		if ends, attributes := cutAttributes(text); attributes != nil {
			return append(d.cutAt(room, ends, d.separator), attributes), d.separator
		}
	}
	cells = d.cutAt(room, text, d.separator)
	if d.fits(cells) {
		return cells, d.separator
	}
	for _, mark := range commentMarks(text) {
		cells = d.cutAt(cells, text[:mark], d.separator)
		if d.fits(cells) {
			return cells, d.separator
		}
	}
	if d.named {
		return d.cutAt(cells, text, d.separator), d.separator
	}
	own := ownSeparator(r.data)
	cells = d.cutAt(cells, r.data, own)
	if d.fits(cells) || len(d.cutAt(nil, r.data, d.separator)) < 2 {
		return cells, own
	}
	return d.cutAt(cells, r.data, d.separator), d.separator
}

// cutAt respells every cell but the two names.
func (d *description) cutAt(room [][]byte, text []byte, separator byte) [][]byte {
	if !d.named {
		return split(room[:0], text, separator)
	}
	if separator == ' ' {
		text = bytes.ReplaceAll(text, []byte("\u00a0"), []byte(" "))
	}
	if d.closer != 0 {
		text = bytes.TrimRight(text, string([]byte{' ', d.closer}))
	}
	cells := cut(room[:0], text, separator)
	for column, cell := range cells {
		if column != d.tail && column != d.head {
			cells[column] = bytes.TrimSpace(tidy.Respell(nil, cell))
		}
	}
	return cells
}

// fits reports whether a row is neither too narrow nor too wide, and each number is one word.
func (d *description) fits(cells [][]byte) bool {
	if len(cells) < d.needed() || d.isTooWide(cells) {
		return false
	}
	for _, column := range [...]int{d.weight, d.back, d.length} {
		if !isOneWord(cellAt(cells, column)) {
			return false
		}
	}
	return d.named || isOneWord(cells[d.tail]) && isOneWord(cells[d.head])
}

func (d *description) isTooWide(cells [][]byte) bool {
	// Between blanks, the text of a last column may be several words.
	endsInText := d.separator == ' ' && d.needed() < d.width && !looksNumeric(cellAt(cells, d.width-1))
	return d.width > 0 && len(withoutPadding(cells)) > d.width && !endsInText
}

// hasEnds reports whether both ends of a row are there, and are numbers unless vertices are names.
func (d *description) hasEnds(cells [][]byte) bool {
	tail, head := cellAt(cells, d.tail), cellAt(cells, d.head)
	if d.named {
		return len(tail) > 0 && len(head) > 0
	}
	return looksNumeric(tail) && looksNumeric(head)
}

// hasWeight reports whether a row has something that was meant as its weight, if it needs one.
func (d *description) hasWeight(cells [][]byte) bool {
	weight := cellAt(cells, d.weight)
	return d.weight == none || d.attribute != "" && bytes.HasPrefix(weight, []byte("{")) || meantAsNumber(weight) || bytes.ContainsAny(weight, "0123456789")
}

var edgeAfterError = pattern(`^"?` + spreadsheetError + `"?[,;|\t ]+"?[-0-9#]`)

// isData reports whether a row is more than a gap, a decoration or a comment. One that starts like a
// comment is data if it has the shape of an edge, since a cell may start with the same mark.
func (d *description) isData(r row, isVertex func([]byte) bool) bool {
	if !r.isComment() && !isEmpty(r.text) {
		return !r.isDecoration()
	}
	if !d.named {
		startsUnread := d.tail > 0 && d.head > 0 && d.separator != ' '
		return startsUnread && d.hasEnds(d.cutAt(nil, r.text, d.separator)) || !startsAsProse(r.text) && edgeAfterError().Match(r.text)
	}
	cells, _ := d.cut(nil, r)
	switch {
	case !d.fits(cells) || !d.hasEnds(cells):
		return d.pairs && len(cells) > 0 && isVertex(cells[0])
	case !startsAsProse(r.raw):
		return true
	case d.pairs:
		return isVertex(cells[0])
	}
	return d.separator != ' ' && (d.weight == none || meantAsNumber(cells[d.weight]))
}

// label returns what messages call a column.
func (d *description) label(column int) string {
	label := "column " + strconv.Itoa(column+1)
	if name := cellAt(d.names, column); len(name) > 0 {
		label += " (" + columnNames{name}.list() + ")"
	}
	return label
}

// facts returns the description as lines "name: value".
func (d *description) facts() []string {
	separators := map[byte]string{' ': "blanks", '\t': "tabs", ',': "commas", ';': "semicolons", '|': "bars"}
	vertices := map[bool]string{false: "numbers", true: "names"}
	facts := []string{"separator: " + separators[d.separator], "vertices: " + vertices[d.named]}
	add := func(isThere bool, name, value string) {
		if isThere {
			facts = append(facts, name+": "+value)
		}
	}
	add(d.counts != nil, "counts", "above the first row")
	add(d.names != nil, "header", "line "+strconv.Itoa(d.header))
	add(d.first != never, "first row", "line "+strconv.Itoa(d.first))
	for i, column := range []int{d.tail, d.head, d.weight, d.back, d.length, d.direction} {
		add(column != none, strings.Split("tail,head,weight,weight back,length,direction", ",")[i], d.label(column))
	}
	add(d.weight == none && !d.pairs, "weight", "1")
	add(d.attribute != "", "attribute", d.attribute)
	return facts
}

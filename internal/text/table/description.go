package table

import (
	"bytes"
	"strconv"

	"pathsolvers/internal/text/tidy"
)

// A description is all that has been decided about a table. It does not change while rows are read.
type description struct {
	separator    byte // ' ' is any run of blanks and tabs
	closer       byte // a mark that ends each row, or 0
	cells        int  // how many most rows have
	width        int  // the most cells that a row may fill, or 0 for any number
	named        bool // vertices are names
	startsInText bool // the first column is not read, and a cell of it may start like a comment
	pairs        bool // the rows are queries
	isVertex     func(cell []byte) bool

	at        columns
	chosen    bool   // a flag, the header or a tool has chosen them; otherwise they are 'u v w'
	ways      ways   // the words of the column of directions
	attribute string // the key of the weight in a dictionary that ends each row, or ""

	names       columnNames // nil without a header
	headerLine  int
	firstLine   int   // 0 if there is no row
	counts      []row // n and m, if they stand above the table
	mayBeCounts *row  // the first row, if only the rest of the table can tell that it is not "n m"

	publisher
	doubts []string
	fault  error // why the table cannot be read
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
	if d.fits(cells) || len(split(nil, r.data, d.separator)) < 2 {
		return cells, own
	}
	return d.cutAt(cells, r.data, d.separator), d.separator
}

// cutAt respells every cell but the two names.
func (d *description) cutAt(room [][]byte, text []byte, separator byte) [][]byte {
	if !d.named {
		return split(room, text, separator)
	}
	if separator == ' ' {
		text = bytes.ReplaceAll(text, []byte("\u00a0"), []byte(" "))
	}
	if d.closer != 0 {
		text = bytes.TrimRight(text, string([]byte{' ', d.closer}))
	}
	cells := tidy.Cut(room[:0], text, separator, mostCells)
	for column, cell := range cells {
		if column != d.at[tail] && column != d.at[head] {
			cells[column] = bytes.TrimSpace(tidy.Respell(nil, cell))
		}
	}
	return cells
}

// fits reports whether a row is neither too narrow nor too wide, and each number is one word.
func (d *description) fits(cells [][]byte) bool {
	for role := tail; role <= length; role++ {
		isText := role <= head && d.named || role == weight && d.attribute != ""
		if !isText && !isOneWord(cellAt(cells, d.at[role])) {
			return false
		}
	}
	return len(cells) >= d.at.needed() && !d.isTooWide(cells)
}

func (d *description) isTooWide(cells [][]byte) bool {
	// Between blanks, the text of a last column may be several words.
	endsInText := d.separator == ' ' && d.at.needed() < d.width && !looksNumeric(cellAt(cells, d.width-1))
	return d.width > 0 && len(withoutPadding(cells)) > d.width && !endsInText
}

// hasEnds reports whether both ends of a row are there, and are numbers unless vertices are names.
func (d *description) hasEnds(cells [][]byte) bool {
	u, v := cellAt(cells, d.at[tail]), cellAt(cells, d.at[head])
	return d.named && len(u) > 0 && len(v) > 0 || looksNumeric(u) && looksNumeric(v)
}

// hasWeight reports whether a row has something that was meant as its weight, if it needs one.
func (d *description) hasWeight(cells [][]byte) bool {
	w := cellAt(cells, d.at[weight])
	return d.at[weight] == none || d.isDictionary(w) || hasDigit(w) || missingNumber().Match(w)
}

// isEdge reports whether a row has the width, the ends and the weight of one.
func (d *description) isEdge(cells [][]byte) bool {
	return len(cells) >= d.at.needed() && !d.isTooWide(cells) && d.hasEnds(cells) && d.hasWeight(cells)
}

var edgeAfterError = pattern(`^"?` + spreadsheetError + `"?[,;|\t ]+"?[-0-9#]`)

// isData reports whether a row is more than a gap or a comment. One that starts like a comment
// is data if it has the shape of an edge, since a cell may start with the same mark.
func (d *description) isData(r row) bool {
	if !r.isComment() && !isEmpty(r.text) {
		return !r.isDecoration()
	}
	if !d.named {
		hidesEdge := edgeAfterError().Match(r.text) || d.startsInText && d.hasEnds(split(nil, r.text, d.separator))
		return hidesEdge && !startsAsProse(r.text)
	}
	cells, _ := d.cut(nil, r)
	hasShape := d.fits(cells) && d.hasEnds(cells)
	switch {
	case hasShape && !startsAsProse(r.raw):
		return true
	case d.pairs:
		return d.isVertex(cellAt(cells, 0))
	}
	return hasShape && d.separator != ' ' && (d.at[weight] == none || meantAsNumber(cells[d.at[weight]]))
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
	add(d.headerLine > 0, "header", "line "+strconv.Itoa(d.headerLine))
	add(d.firstLine > 0, "first row", "line "+strconv.Itoa(d.firstLine))
	for role, column := range d.at {
		add(column != none, roleNames[role], d.label(column))
	}
	add(d.at[weight] == none && !d.pairs, "weight", "1")
	add(d.attribute != "", "attribute", d.attribute)
	return facts
}

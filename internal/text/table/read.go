package table

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"

	"pathsolvers/internal/text/decimal"
	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/tidy"
)

// A reader reads rows under a description. It records its errors in the scanner.
type reader struct {
	Table
	description
	options   Options
	in        *records.Scanner
	rows      rows
	ways      direction // the words of the column that tells them
	shortCut  shortCut
	shortRows int // how many took the short cut

	decimalMark byte            // '.' or ',', once a number between semicolons has had one
	room        [][]byte        // for a row's cells
	noted       map[string]bool // the formats of the notes so far
	advice      string          // what to add to the error
}

func (r *reader) readCounts() {
	counts := r.counts
	nextRow := func() [][]byte {
		if len(counts) == 0 {
			return nil
		}
		first := counts[0]
		counts = counts[1:]
		r.in.Line = first.number
		cells := countsIn(first)
		if bytes.ContainsAny(bytes.Join(cells, nil), " \t") {
			r.in.Fail(tidy.MixedSeparators(first.text))
		}
		return cells
	}
	switch cells := nextRow(); {
	case cells == nil:
	case r.pairs:
		r.ReadCount(cells[0])
	default:
		r.ReadCounts(cells, nextRow)
	}
}

func (r *reader) readRows() {
	for len(r.rows.waiting) > 0 && r.rows.waiting[0].number < r.first {
		r.rows.waiting = r.rows.waiting[1:]
	}
	for r.in.Err() == nil {
		r.takeShortCut()
		next, ok := r.rows.next(r.separator, r.named)
		if !ok {
			break
		}
		if r.isData(next, r.options.isVertex) {
			r.in.Line = next.number
			r.readRow(next)
		}
		if next.fault != nil {
			r.fail(next.line, "%w", next.fault)
		}
	}
	r.CheckCount()
}

func (r *reader) fail(at line, format string, values ...any) {
	r.in.Fail(faultAt(at, format, values...))
}

// note tells the user only of the first case of each kind.
func (r *reader) note(format string, values ...any) {
	if !r.noted[format] {
		r.noted[format] = true
		r.Notes = append(r.Notes, fmt.Sprintf(format, values...))
	}
}

// An edge is what a row says.
type edge struct {
	ends    [2]uint32
	weights [2]int64 // there and back
	closed  [2]bool  // a weight is negative, which beside a way back says that there is no such arc
	length  int64
	ways    []byte // its cell in the column of directions
}

// readRow reads any row, and words the error if it is no edge.
func (r *reader) readRow(at row) {
	cells, separator := r.cut(r.room, at)
	r.room = cells
	switch {
	case at.isComment() && !r.named:
		r.fail(at.line, "the row %s starts like a comment but holds an edge; delete the row or the mark", records.Quote(at.text))
	case startsAsProse(at.raw) && at.isComment() && !r.pairs:
		r.note("line %d starts like a comment, but has the shape of an edge, and is read as one", at.number)
	case !r.named:
		r.in.Fail(at.fault)
	}
	r.in.Fail(r.checkWidth(cells, separator))
	cell := func(what string, column int) []byte {
		if len(cellAt(cells, column)) == 0 {
			r.fail(at.line, "the %s, in column %d of %s, is empty", what, column+1, records.Quote(at.text))
		}
		return cellAt(cells, column)
	}
	number := func(what string, column int) []byte { return r.respellNumber(at, cell(what, column), separator) }

	e := edge{ways: cellAt(cells, r.direction)}
	if r.named {
		e.ends = [2]uint32{r.vertexNamed(cell("tail", r.tail)), r.vertexNamed(cell("head", r.head))}
	} else {
		e.ends = [2]uint32{r.vertexNumbered(number("tail", r.tail)), r.vertexNumbered(number("head", r.head))}
	}
	weights := [2][]byte{[]byte("1"), []byte("1")}
	if attributes := cellAt(cells, 2); r.attribute != "" && r.weight != none && bytes.HasPrefix(attributes, []byte("{")) {
		weights[0] = r.weightAmong(attributes)
	} else if r.weight != none {
		weights[0] = number("weight", r.weight)
	}
	if r.back != none {
		weights[1] = number(string(r.names[r.back]), r.back)
		r.Weight(weights[1]) // this may make the unit smaller, so it comes before the other is taken
	}
	for way, text := range weights {
		e.weights[way] = r.Weight(text)
		e.closed[way] = decimal.IsNegative(text)
	}
	if r.length != none {
		text := number("length", r.length)
		e.length = r.Lengths.Weight(text)
		if decimal.IsNegative(text) {
			r.fail(at.line, "the length %s is negative", records.Quote(text))
		}
	}
	if r.in.Err() == nil {
		r.add(&e)
	}
}

// add adds the arcs of an edge.
func (r *reader) add(e *edge) {
	u, v := e.ends[0], e.ends[1]
	r.BeginRow(u, v)
	bothWays := r.direction != none && r.runsBothWays(e.ways)
	if r.back == none || !e.closed[0] {
		r.addArc(u, v, e.weights[0], e.length)
		if bothWays && !r.options.Noise {
			r.addArc(v, u, e.weights[0], e.length)
		}
	}
	if r.back != none && !e.closed[1] {
		r.addArc(v, u, e.weights[1], e.length)
	}
}

func (r *reader) addArc(u, v uint32, weight, length int64) {
	r.Add(u, v, weight)
	if r.Lengths != nil {
		r.Lengths.Add(u, v, length)
	}
}

func (r *reader) runsBothWays(cell []byte) bool {
	both, known := r.ways.read(cell)
	r.Directed = r.Directed || known && !both
	if !known && len(cell) > 0 && !r.ways.hasOtherUses {
		r.note("line %d has %s in %s, which is neither yes nor no, so its edge runs one way", r.in.Line, records.Quote(cell), r.label(r.direction))
	}
	return both
}

const thousandsAdvice = "if a comma belongs to a number, write it without thousands separators and with a decimal point"

func (r *reader) checkWidth(cells [][]byte, separator byte) error {
	filled := len(withoutPadding(cells))
	tooWide := r.isTooWide(cells)
	tooNarrow := len(cells) < r.needed()
	if !tooWide && !tooNarrow {
		return nil
	}
	message := "a row has " + strconv.Itoa(filled) + " fields, "
	if len(cells) == mostCells {
		message = "a row has over " + strconv.Itoa(mostCells-1) + " fields, "
	}
	switch {
	case r.options.Columns != nil && tooNarrow:
		message += "too few for " + r.options.Columns.flag()
	case r.chosen && r.names != nil:
		message += fmt.Sprintf("and line %d names %d columns", r.header, r.width)
	case r.pairs:
		message += "not the 2 of 'u v'"
	case r.chosen && r.attribute == "":
		message += fmt.Sprintf("and the others have %d", r.width)
	default:
		message += "not the 3 of 'u v w'"
	}
	if filled == r.cells && r.options.Columns == nil && r.attribute == "" {
		message += "; " + r.adviseColumns(cells)
	}
	if tooWide && r.named {
		message += "; a name that holds the separator needs quotes"
	}
	if tooWide && separator == ',' {
		message += "; " + thousandsAdvice
	}
	return errors.New(message)
}

// respellNumber gives a decimal point to a number from between semicolons, where the mark may be a comma.
func (r *reader) respellNumber(at row, cell []byte, separator byte) []byte {
	mark := bytes.IndexAny(cell, ".,")
	switch {
	case !r.chosen && !r.named && bytes.ContainsAny(cell, " \t"):
		r.in.Fail(tidy.MixedSeparators(at.text))
	case separator != ';' && looksNumeric(cell) && bytes.IndexByte(cell, ',') >= 0:
		r.fail(at.line, "%s is not a number; %s", records.Quote(cell), thousandsAdvice)
	case separator != ';' || mark < 0:
	case r.decimalMark != 0 && cell[mark] != r.decimalMark || bytes.ContainsAny(cell[mark+1:], ".,"):
		r.fail(at.line, "%s: the file has both points and commas in its numbers; write them without thousands separators", records.Quote(cell))
	default:
		r.decimalMark = cell[mark]
		return bytes.Replace(cell, []byte(","), []byte("."), 1)
	}
	return cell
}

package table

import (
	"bytes"
	"fmt"

	"pathsolvers/internal/engine/arrays"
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
	shortCut  shortCut
	shortRows int // how many took the short cut

	decimalMark byte            // '.' or ',', once a number between semicolons has had one
	room        [][]byte        // for a row's cells
	noted       map[string]bool // the formats of the notes so far
	advice      string          // what to add to the error
}

func (r *reader) readCounts() {
	rest := r.counts
	nextRow := func() (cells [][]byte) {
		if len(rest) > 0 {
			r.in.Line = rest[0].number
			cells = countsIn(rest[0])
			rest = rest[1:]
		}
		return cells
	}
	if cells := nextRow(); cells != nil && r.pairs {
		r.ReadCount(cells[0])
	} else if cells != nil {
		r.ReadCounts(cells, nextRow)
	}
}

func (r *reader) readRows() {
	r.rows.skipTo(r.firstLine)
	for r.in.Err() == nil {
		r.takeShortCut()
		next, ok := r.rows.next()
		if !ok {
			break
		}
		if r.isData(next) {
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
	numbers  [length + 1]int64 // by role
	negative [length + 1]bool  // before any rounding
	ways     []byte            // its cell in the column of directions
}

// readRow reads any row, and words the error if it is no edge.
func (r *reader) readRow(at row) {
	cells, separator := r.cut(r.room, at)
	r.room = cells
	switch {
	case at.isComment() && !r.named:
		r.fail(at.line, "the row %s starts like a comment but holds an edge; delete the row or the mark", records.Quote(at.text))
	case at.isComment() && startsAsProse(at.raw) && !r.pairs:
		r.note("line %d starts like a comment, but has the shape of an edge, and is read as one", at.number)
	case !r.named:
		r.in.Fail(at.fault)
	}
	r.checkWidth(at, cells, separator)
	e := edge{ways: cellAt(cells, r.at[direction])}
	// The weight back may make the unit smaller, so the weight is taken again after it.
	for _, role := range [...]role{tail, head, weight, back, weight, length} {
		if r.at[role] != none && r.in.Err() == nil {
			e.numbers[role], e.negative[role] = r.readCell(at, role, cellAt(cells, r.at[role]), separator)
		}
	}
	if e.negative[length] {
		r.fail(at.line, "the length %s is negative", records.Quote(cells[r.at[length]]))
	}
	if r.in.Err() == nil {
		r.add(&e)
	}
}

// readCell returns a vertex, or a number in the units of its list.
func (r *reader) readCell(at row, role role, cell []byte, separator byte) (number int64, negative bool) {
	switch {
	case len(cell) == 0:
		r.fail(at.line, "the %s, in column %d of %s, is empty", roleNames[role], r.at[role]+1, records.Quote(at.text))
		return 0, false
	case role <= head && r.named:
		return int64(r.vertexNamed(cell)), false
	case role == weight && r.isDictionary(cell):
		return r.Weight(r.weightAmong(cell)), false
	}
	cell = r.respellNumber(at, cell, separator)
	if role <= head {
		return int64(r.vertexNumbered(cell)), false
	}
	return r.listOf(role).Weight(cell), decimal.IsNegative(cell)
}

// add adds the arcs of an edge. Beside a way back, a negative weight says that there is no such arc.
func (r *reader) add(e *edge) {
	u, v, w := uint32(e.numbers[tail]), uint32(e.numbers[head]), e.numbers[weight]
	if r.at[weight] == none {
		w = powersOfTen[r.Places]
	}
	r.BeginRow(u, v)
	bothWays := r.at[direction] != none && r.runsBothWays(e.ways)
	if r.at[back] == none || !e.negative[weight] {
		r.addArc(u, v, w, e)
		if bothWays && !r.options.Noise {
			r.addArc(v, u, w, e)
		}
	}
	if r.at[back] != none && !e.negative[back] {
		r.addArc(v, u, e.numbers[back], e)
	}
}

func (r *reader) addArc(u, v uint32, w int64, of *edge) {
	r.Add(u, v, w)
	if r.Lengths != nil {
		r.Lengths.Add(u, v, of.numbers[length])
	}
}

const thousandsAdvice = "if a comma belongs to a number, write it without thousands separators and with a decimal point"

func (r *reader) checkWidth(at row, cells [][]byte, separator byte) {
	filled := len(withoutPadding(cells))
	tooWide := r.isTooWide(cells)
	wanted := "not the 3 of 'u v w'"
	switch {
	case !tooWide && len(cells) >= r.at.needed():
		return
	case !tooWide && r.options.Columns != nil:
		wanted = "too few for " + r.options.Columns.flag()
	case r.chosen && r.names != nil:
		wanted = fmt.Sprintf("and line %d names %d columns", r.headerLine, r.width)
	case r.pairs:
		wanted = "not the 2 of 'u v'"
	case r.chosen && r.attribute == "":
		wanted = fmt.Sprintf("and the others have %d", r.width)
	}
	if filled == r.cells && r.options.Columns == nil && r.attribute == "" {
		wanted += "; " + r.adviseColumns(cells)
	}
	if tooWide && r.named {
		wanted += "; a name that holds the separator needs quotes"
	}
	if tooWide && separator == ',' {
		wanted += "; " + thousandsAdvice
	}
	if filled > mostCells {
		r.fail(at.line, "a row has over %d fields, %s", mostCells, wanted)
	}
	r.fail(at.line, "a row has %d fields, %s", filled, wanted)
}

// adviseColumns says how to choose, for a table whose rows do not fit.
func (r *reader) adviseColumns(cells [][]byte) string {
	const advice = "choose the columns with -columns TAIL,HEAD[,WEIGHT]"
	switch numbers := arrays.First(numbersIn(cells), 3); {
	case r.pairs:
		return "name the two columns 'from' and 'to'"
	case r.names != nil:
		return advice + ", among " + r.names.list()
	case len(cells) == 2:
		return "-columns 1,2 reads it as 'u v', with every weight 1"
	case len(numbers) == 3 && !r.named:
		return edgeIn(numbers[0], numbers[1], numbers[2]).flag() + " reads those fields as 'u v w' and ignores the others"
	}
	return advice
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
		return withPoint(cell)
	}
	return cell
}

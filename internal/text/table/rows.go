package table

import (
	"bytes"
	"errors"
	"fmt"

	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/tidy"
)

// splitRow returns a row's cells, valid until the next call, and what separates them.
func (r *reader) splitRow(l line) (cells [][]byte, separator byte) {
	if r.named {
		return r.splitNames(l)
	}
	return r.splitNumbers(l)
}

// splitNumbers prefers the header's separator, and to take a # in a column that is not read as text.
func (r *reader) splitNumbers(l line) (cells [][]byte, separator byte) {
	if cells := r.splitWithAttributes(l.text); cells != nil {
		return cells, r.layout.separator
	}
	separator = r.layout.separator
	if separator == 0 || bytes.IndexByte(l.text, separator) < 0 || r.tabsArePadding(l) {
		separator = l.separator
	}
	if r.layout.settled && separator != ' ' {
		for _, text := range [...][]byte{l.text, l.data} {
			r.cells = split(r.cells[:0], text, separator)
			if r.layout.fitsNumbers(r.cells) {
				return r.cells, separator
			}
		}
	}
	r.cells = split(r.cells[:0], l.data, l.separator)
	return r.cells, l.separator
}

// tabsArePadding reports whether the chosen columns stand between commas or semicolons.
func (r *reader) tabsArePadding(l line) bool {
	if r.Columns == nil || r.layout.separator != '\t' {
		return false
	}
	separator := usualSeparator(l.text)
	return separator != ' ' && r.layout.holdsEnds(split(nil, l.text, separator))
}

// splitNames takes a # or // for a comment only if the row does not fit with it.
func (r *reader) splitNames(l line) (cells [][]byte, separator byte) {
	if cells := r.splitWithAttributes(l.raw); cells != nil {
		return cells, r.layout.separator
	}
	separators := []byte{r.layout.separator}
	if !r.named || r.Rows == 0 { // the first edge fixes the separator
		separators = separatorsIn(l.text)
		if bytes.IndexByte(separators, r.layout.separator) >= 0 {
			separators = append([]byte{r.layout.separator}, separators...)
		}
		if len(separators) > 1 && separators[0] != ' ' {
			separators = separators[:len(separators)-1] // with any other, blanks are part of the names
		}
	}
	for _, separator := range separators {
		if r.layout.fitsNames(r.cutNames(l.raw, separator)) {
			return r.cells, separator
		}
		for _, mark := range commentMarks(l.raw) {
			if r.layout.fitsNames(r.cutNames(l.raw[:mark], separator)) {
				return r.cells, separator
			}
		}
	}
	return r.cutNames(l.raw, separators[0]), separators[0]
}

// cutNames cuts a row into r.cells. It respells all but the two names.
func (r *reader) cutNames(raw []byte, separator byte) [][]byte {
	if separator == ' ' {
		raw = bytes.ReplaceAll(raw, []byte("\u00a0"), []byte(" "))
	}
	r.cells = cut(r.cells[:0], raw, separator)
	for column, cell := range r.cells {
		if column != r.layout.tail && column != r.layout.head {
			r.cells[column] = bytes.TrimSpace(tidy.Respell(nil, cell))
		}
	}
	return r.cells
}

// splitWithAttributes returns the cells of a row from networkx, or nil for any other.
func (r *reader) splitWithAttributes(text []byte) [][]byte {
	if r.layout.attribute == "" {
		return nil
	}
	ends, attributes := cutAttributes(text)
	if attributes == nil {
		return nil
	}
	return append(cut(r.cells[:0], ends, r.layout.separator), r.weightAmong(attributes))
}

// fitsNames reports whether a row is neither too narrow nor too wide, and its weight is one word.
func (l layout) fitsNames(cells [][]byte) bool {
	if l.needed() > len(cells) || l.width > 0 && len(withoutPadding(cells)) > l.width {
		return false
	}
	return l.weight == none || isOneWord(cells[l.weight])
}

func (l layout) fitsNumbers(cells [][]byte) bool {
	return l.fitsNames(cells) && isOneWord(cells[l.tail]) && isOneWord(cells[l.head])
}

func (l layout) holdsEnds(cells [][]byte) bool {
	return l.tail < len(cells) && l.head < len(cells) && looksNumeric(cells[l.tail]) && looksNumeric(cells[l.head])
}

var edgeAfterError = pattern(`^"?#[A-Z/0]+[A!?]"?[,;|\t ]+"?[-0-9#]`)

// isRemark reports whether a line is all comment.
func (r *reader) isRemark(l line) bool {
	if !l.isComment() {
		return false
	}
	if r.named {
		return r.isRemarkAmongNames(l)
	}
	// A first column that is not read may hold any text.
	cells, _ := r.splitNumbers(l)
	hidesEdge := r.layout.settled && r.layout.tail > 0 && r.layout.head > 0 && usualSeparator(l.text) != ' ' && r.layout.holdsEnds(cells)
	if hidesEdge || startsWithError().Match(l.text) && edgeAfterError().Match(l.text) {
		r.in.Begin(r.record(), 0)
		r.failAt(l, "the row %s starts like a comment but holds an edge; delete the row or the mark", records.Quote(l.text))
	}
	return true
}

// readRow reads any row, and words the error if it is no edge.
func (r *reader) readRow(l line) {
	cells, separator := r.splitRow(l)
	r.in.Fail(r.checkWidth(cells, separator))
	cell := func(what string, column int) []byte {
		if r.in.Err() != nil {
			return nil
		}
		if column >= len(cells) || len(cells[column]) == 0 {
			r.failAt(l, "the %s, in column %d of %s, is empty", what, column+1, records.Quote(l.text))
			return nil
		}
		return cells[column]
	}
	number := func(what string, column int) []byte { return r.respellNumber(l, cell(what, column), separator) }

	var u, v uint32
	if r.named {
		u = r.vertexNamed(cell("tail", r.layout.tail))
		v = r.vertexNamed(cell("head", r.layout.head))
	} else {
		r.in.Fail(l.fault)
		u = r.vertexNumbered(number("tail", r.layout.tail))
		v = r.vertexNumbered(number("head", r.layout.head))
	}
	if r.Rows == 0 {
		r.regular = r.regularLike(l, len(cells), separator)
	}
	r.BeginRow(u, v)
	weight := []byte("1")
	if r.layout.weight != none {
		weight = number("weight", r.layout.weight)
	}
	kind := r.layout.kind
	r.addEdge(u, v, r.Weight(weight), kind != none && kind < len(cells) && r.isUndirected(cells[kind]))
	if r.layout.back != none {
		r.addEdge(v, u, r.Weight(number(reverseCost, r.layout.back)), false)
	}
}

func (r *reader) addEdge(u, v uint32, weight int64, bothWays bool) {
	if r.layout.back != none {
		r.Directed = true
		if weight < 0 { // pgRouting's way to say that there is no such arc
			return
		}
	}
	r.Add(u, v, weight)
	if bothWays && !r.Noise {
		r.Add(v, u, weight)
	}
}

func (r *reader) checkWidth(cells [][]byte, separator byte) error {
	l := r.layout
	filled := len(withoutPadding(cells))
	// Between blanks, the text of a last column may be several words.
	endsInText := l.separator == ' ' && l.needed() < l.width && filled >= l.width && !looksNumeric(cells[l.width-1])
	tooWide := l.width > 0 && filled > l.width && !endsInText
	tooNarrow := len(cells) < l.needed() || !l.settled && r.Rows == 0 && filled < 3
	if !tooWide && !tooNarrow {
		return nil
	}
	message := fmt.Sprintf("a row has %d fields, ", filled)
	switch {
	case r.Columns != nil && tooNarrow:
		message += "too few for " + r.Columns.flag()
	case l.settled && l.names != nil:
		message += fmt.Sprintf("and line %d names %d columns", l.namesLine, l.width)
	case r.pairs:
		message += "not the 2 of 'u v'"
	case l.settled && l.attribute == "":
		message += fmt.Sprintf("and the first had %d", l.width)
	default:
		message += "not the 3 of 'u v w'"
	}
	if r.Rows == 0 && r.Columns == nil && l.attribute == "" {
		message += "; " + r.adviseColumns(cells)
	} else if tooWide && r.named {
		message += "; a name that holds the separator needs quotes"
	}
	if tooWide && separator == ',' && l.settled == (l.names != nil) {
		message += "; if a comma belongs to a number, write it without thousands separators and with a decimal point"
	}
	return errors.New(message)
}

// respellNumber gives a decimal point to a number from between semicolons, where the mark may be a comma.
func (r *reader) respellNumber(l line, cell []byte, separator byte) []byte {
	if !r.layout.settled && !r.named && bytes.ContainsAny(cell, " \t") {
		r.in.Fail(tidy.MixedSeparators(l.text))
	}
	at := bytes.IndexAny(cell, ".,")
	if separator != ';' || at < 0 {
		return cell
	}
	if r.decimalMark == 0 {
		r.decimalMark = cell[at]
	}
	if cell[at] != r.decimalMark || bytes.ContainsAny(cell[at+1:], ".,") {
		r.failAt(l, "%s: the file has both points and commas in its numbers; write them without thousands separators", records.Quote(cell))
	}
	return bytes.Replace(cell, []byte(","), []byte("."), 1)
}

package table

import (
	"bytes"
)

// A heading is a line above the first edge that may name the columns.
type heading struct {
	line
	commented bool
}

// A layout says how to read the rows.
type layout struct {
	columns
	dialect
	separator byte     // tried first on each row, unless it is 0
	width     int      // the most cells that a row may have, or 0 for any number
	settled   bool     // a flag or the header has chosen the columns
	header    *heading // the one that has chosen them, or nil
	// names stand above the columns, whether or not they have chosen them.
	names     columnNames
	namesLine int
	ambiguous bool // two names mean the same
	doubtful  bool // the header may be a title, or the first row one of units
}

// chooseLayout returns the layout in which a line would be the first edge.
func (r *reader) chooseLayout(first line) layout {
	found := r.chooseColumns(first)
	if r.pairs {
		found.weight = none
		found.dialect = dialect{kind: none, back: none}
	} else {
		r.findDialect(&found, first)
	}
	return found
}

func (r *reader) chooseColumns(first line) layout {
	if r.Columns != nil {
		return r.chosenLayout(first)
	}
	for _, inComments := range []bool{false, true} {
		for i := len(r.headings) - 1; i >= 0; i-- {
			if h := &r.headings[i]; h.commented == inComments {
				if found := r.layoutUnder(h, first); found.settled {
					return found
				}
			}
		}
	}
	found := r.namesAbove(first)
	found.columns = usualColumns
	found.width = 3
	switch cells := len(withoutPadding(first.cells())); {
	case r.pairs, r.published && cells == 2:
		return layout{columns: onlyEnds, width: 2, settled: true}
	case r.konect && cells == 4: // the last is a time
		return layout{columns: usualColumns, width: 4, settled: true}
	}
	return found
}

// chosenLayout follows -columns. It is not settled if no heading has the chosen names.
func (r *reader) chosenLayout(first line) layout {
	found := r.namesAbove(first)
	found.columns, found.settled = r.Columns.among(found.names)
	for i := len(r.headings) - 1; i >= 0 && !found.settled; i-- {
		h := &r.headings[i]
		for _, separator := range separatorsIn(h.text) {
			names := h.namesOver(first, separator)
			if chosen, ok := r.Columns.among(names); ok {
				return layout{columns: chosen, separator: separator, settled: true, names: names, namesLine: h.number}
			}
		}
	}
	if found.separator == 0 {
		found.separator = '\t'
	}
	return found
}

// namesAbove goes by shape alone: the last title is a row of names if it has no number, and
// as many cells as the first edge.
func (r *reader) namesAbove(first line) layout {
	for i := len(r.headings) - 1; i >= 0; i-- {
		h := &r.headings[i]
		if h.commented || isRule(h.text) {
			continue
		}
		for _, separator := range separatorsIn(h.text) {
			names := h.namesOver(first, separator)
			cells := split(nil, first.text, separator)
			fits := len(withoutPadding(cells)) <= len(names) && len(names) <= len(cells)
			if fits && len(names) > 1 && numbersIn(names) == nil {
				return layout{separator: separator, names: names, namesLine: h.number}
			}
		}
		break
	}
	return layout{}
}

// isRule reports whether a line is drawn, as one under the names may be.
func isRule(text []byte) bool {
	return len(bytes.Trim(text, "-=+:|"+padding)) == 0 && (bytes.Contains(text, []byte("---")) || bytes.Contains(text, []byte("===")))
}

var commentOpening = pattern(`^[ \t"]*(#+|%+|//)([^:]*:)?[ \t]*`)

// cellsUnder splits the first edge as a heading with some separator would have it.
func (h *heading) cellsUnder(first line, separator byte) [][]byte {
	if whole := split(nil, first.text, separator); separator != ' ' && len(whole) == len(split(nil, h.text, separator)) {
		return whole // a # is part of some text
	}
	if cells := split(nil, first.data, separator); len(cells) != 1 {
		return cells
	}
	return first.cells()
}

// namesOver returns the heading's cells, each in the place of its column.
func (h *heading) namesOver(first line, separator byte) columnNames {
	if h.commented {
		names := withoutPadding(split(nil, commentOpening().ReplaceAll(h.text, nil), separator))
		if len(names) > 0 && len(names[0]) == 0 && len(names) > len(withoutPadding(h.cellsUnder(first, separator))) {
			return names[1:] // the comment's mark had a cell to itself, and is not the name of an index
		}
		return names
	}
	names := withoutPadding(split(nil, h.data, separator))
	cells := split(nil, first.text, separator)
	if whole := split(nil, h.text, separator); separator != ' ' && len(whole) == len(cells) && len(whole) > len(split(nil, h.data, separator)) {
		names = withoutPadding(whole) // a # is part of some name
	}
	allQuoted := bytes.Count(first.text, []byte(`"`)) == 2*len(cells)
	if bytes.HasPrefix(first.text, []byte(`"1"`)) && len(cells) == len(names)+1 && !allQuoted {
		return append(columnNames{nil}, names...) // R gives its column of row numbers no name
	}
	return names
}

// layoutUnder returns a layout that is not settled if a heading does not name the row's columns.
func (r *reader) layoutUnder(h *heading, first line) layout {
	for _, separator := range separatorsIn(h.text) {
		if found := r.match(h, h.namesOver(first, separator), h.cellsUnder(first, separator), separator); found.settled {
			return found
		}
	}
	return layout{}
}

// match tells names from a title that happens to hold the likes of "from" and "to".
func (r *reader) match(h *heading, names columnNames, cells [][]byte, separator byte) layout {
	roles := r.findRoles(names)
	filled := len(withoutPadding(cells))
	placed, ok := roles.columns()
	found := layout{columns: placed, separator: separator, width: len(names), settled: true, header: h, names: names, namesLine: h.number}
	if !ok {
		return layout{}
	}
	endsFirst := placed.tail+placed.head == 1
	hasIndex := len(names[0]) == 0
	maybeProse := separator == ' ' || h.commented
	switch {
	case roles.known() == 0 && !hasIndex,
		maybeProse && roles.known() < 2,
		maybeProse && len(names) != filled && !endsFirst,
		h.commented && len(roles[unknown]) > 0 && roles[unknown][0] == 0,
		filled == 3 && placed.needed() > len(cells):
		return layout{}
	case roles.repeatsARole() && roles.hasBothEnds() && (len(names) == filled || !maybeProse):
		found.ambiguous = true
		return found
	case roles.repeatsARole():
		return layout{}
	case r.pairs:
		return found
	}
	found.doubtful = maybeProse && (h.commented || !endsFirst || len(names) != filled)
	return found.fitted(roles, cells)
}

// fitted corrects a layout by the first row.
func (l layout) fitted(roles roles, cells [][]byte) layout {
	// A column of an unknown name is the weight only if it follows the ends and holds no text.
	if len(roles[weight]) == 0 && l.weight != none {
		isText := l.weight < len(cells) && len(cells[l.weight]) > 0 && !meantAsNumber(cells[l.weight])
		if isText || l.weight < l.tail || l.weight < l.head {
			l.weight = none
			l.doubtful = l.doubtful || isText
		}
	}
	// A row of three is "u v w" if the third column has no name, or one of several words.
	filled := len(withoutPadding(cells))
	thirdIsUnnamed := l.width == 2 || l.width > 3 && l.separator == ' ' && l.needed() == 2
	if thirdIsUnnamed && filled == 3 {
		l.weight = 2
		l.width = 3
	}
	// The last columns may have empty names.
	if l.width < filled && filled <= len(split(nil, l.header.data, l.separator)) {
		l.width = filled
	}
	return l
}

// settleWeight deals with weights that may lie in another column than the one that is read.
func (r *reader) settleWeight(cells [][]byte) {
	l := &r.layout
	if l.header == nil || r.pairs {
		return
	}
	if l.weight != none {
		written := split(nil, l.header.data, l.separator)
		isUnnamed := l.weight < len(written) && len(written[l.weight]) == 0
		if isUnnamed && !l.header.commented && l.separator != '\t' {
			r.note("column %d has no name, and is taken for the weight; %s would ignore it", l.weight+1, columns{l.tail, l.head, none}.flag())
		}
		return
	}
	if noise := l.names.findBare("noise"); noise != none && r.named {
		l.weight = noise
		return
	}
	for _, column := range r.findRoles(l.names)[unknown] {
		if column == l.tail || column == l.head || column >= len(cells) || !looksNumeric(cells[column]) {
			continue
		}
		flag := columns{l.tail, l.head, column}.flag()
		if r.named || r.Noise {
			r.failAt(l.header.line, "no column is named as the weight, among %s; choose, as with %s, or with %s for a weight of 1", l.names.list(), flag, l.flag())
		}
		// Scripts rely on an answer for shortest paths between numbers.
		r.note("no column is named as the weight, so every arc weighs 1; %s would take it from column %d", flag, column+1)
	}
}

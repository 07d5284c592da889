package table

import "pathsolvers/internal/engine/branchless"

// placeColumns gives each role its column: by the flags, or else by the header, or else as 'u v w'.
func (d *draft) placeColumns() {
	byNames := d.header != nil && d.header.places
	d.at = edgeIn(0, 1, 2)
	d.chosen = true
	switch filled := d.shape.filled; {
	case !d.pairs && !byNames && d.endsInDictionary():
		d.placeDictionary()
	case d.options.Columns != nil:
		d.placeChoice()
	case byNames:
		d.placeByNames()
	case d.pairs || d.isPublished() && filled == 2:
		d.at[weight] = none
		d.width = 2
	case d.konect && filled == 4: // the last is a time
		d.width = 4
	default:
		d.placeInOrder()
	}
	_, numbersFirst := d.shape.count(0, looksNumeric)
	d.startsInText = d.at.roleOf(0) > head && d.separator != ' ' && numbersFirst == 0
	if d.pairs {
		d.at[weight] = none
		return
	}
	d.at[back] = d.names.wayBack(d.at[weight])
	d.at[direction], d.ways = findDirection(d.names)
	if d.options.Length != "" {
		d.placeLength(d.options.Length)
	}
}

// placeInOrder takes the first three columns that are not left empty, as by an indent or a border.
func (d *draft) placeInOrder() {
	var filled []int
	for column := 0; column < d.shape.filled && len(filled) < 3; column++ {
		if !d.shape.isEmpty(column) {
			filled = append(filled, column)
		}
	}
	if len(filled) == 3 {
		d.at = edgeIn(filled[0], filled[1], filled[2])
	}
	d.width = d.at.needed()
	d.chosen = false
}

func (d *draft) placeChoice() {
	chosen := d.options.Columns
	h := d.header
	at, found := chosen.among(d.names)
	d.at = at
	if found || d.nextData(d.rows) == nil {
		return
	}
	if h == nil {
		h = d.asHeader(d.rows[0], d.rows[1:])
	}
	if h.rank == noHeader && (h.commented || numbersIn(h.names) != nil) {
		d.refuse(d.body[0].line, "no row of names stands above this edge, so %s finds nothing; give numbers, from 1", chosen.flag())
	}
	d.refuse(h.line, "%s does not pick different columns among %s", chosen.flag(), h.names.list())
}

func (d *draft) placeByNames() {
	h, s := d.header, d.shape
	d.at, _ = h.roles.columns()
	d.width = len(h.names)
	if h.roles.repeatsARole() {
		d.refuse(h.line, "two columns have names that mean the same, among %s; choose, as with %s", h.names.list(), d.at.flag())
	}
	// A column of an unknown name is the weight only if it follows the ends and is not text.
	if w := d.at[weight]; w != none && h.roles[weight] == nil {
		isText := !s.isEmpty(w) && !s.holdsNumbers(w) && !s.holdsOnly(w, meantAsNumber)
		if isText || w < d.at[tail] || w < d.at[head] {
			d.at[weight] = none
		}
	}
	// Rows of three are 'u v w' if the third column has no name, or one of several words.
	thirdIsUnnamed := d.width == 2 || d.width > 3 && h.mayBeProse && d.at.needed() == 2 || d.width == 3 && len(h.names[2]) == 0
	if thirdIsUnnamed && s.filled == 3 && !d.pairs {
		d.at[weight] = 2
		d.width = 3
	}
}

func (d *draft) placeLength(word string) {
	column := findColumn(word, d.names)
	at := line{number: branchless.Max(1, d.headerLine)}
	switch {
	case column == none && d.header == nil:
		d.refuse(at, "no row of names stands above the edges, so -length %s finds nothing; give a number, from 1", word)
	case column == none:
		d.refuse(at, "-length %s is not among %s", word, d.names.list())
	case column == d.at[tail] || column == d.at[head]:
		d.refuse(at, "-length %s is a column of vertices", word)
	case !d.chosen && column >= d.width:
		d.width = column + 1
	}
	d.at[length] = column
}

package table

// placeColumns gives each role its column: by the flags, or else by the header, or else as 'u v w'.
func (d *description) placeColumns(h *header, s shape, body, top []row, o Options) (err error) {
	d.chosen = true
	switch {
	case !d.pairs && (h == nil || !h.placesEnds()) && endsInDictionary(body, s, o):
		d.placeDictionary(o)
		return d.placeLength(h, o)
	case o.Columns != nil:
		err = d.placeChoice(h, body, top, o)
	case h != nil && h.placesEnds():
		err = d.placeByNames(h, o)
	case d.pairs || d.isPublished() && s.filled == 2:
		d.columns = onlyEnds
		d.width = 2
	case d.konect && s.filled == 4: // the last is a time
		d.columns = usualColumns
		d.width = 4
	default:
		d.placeInOrder(s)
	}
	if err != nil || d.pairs {
		d.weight = none
		return err
	}
	if d.weight != none {
		d.back = d.names.wayBack(d.weight)
	}
	d.direction = findDirection(d.names)
	return d.placeLength(h, o)
}

// placeInOrder takes the first three columns that are not left empty, as by an indent or a border.
func (d *description) placeInOrder(s shape) {
	var filled []int
	for column := 0; column < s.filled && len(filled) < 3; column++ {
		if !s.isEmpty(column) {
			filled = append(filled, column)
		}
	}
	d.columns = usualColumns
	if len(filled) == 3 {
		d.columns = columns{filled[0], filled[1], filled[2]}
	}
	d.width = d.needed()
	d.chosen = false
}

func (d *description) placeChoice(h *header, body, top []row, o Options) error {
	var ok bool
	d.columns, ok = o.Columns.among(d.names)
	switch {
	case ok || len(body) == 0:
		return nil
	case h == nil && len(top) == 0:
		return faultAt(body[0].line, "no row of names stands above this edge, so %s finds nothing; give numbers, from 1", o.Columns.flag())
	case h == nil:
		guess := asHeader(top[0], body, d.separator, o)
		h = &guess
	}
	return faultAt(h.line, "%s does not pick different columns among %s", o.Columns.flag(), h.names.list())
}

func (d *description) placeByNames(h *header, o Options) error {
	s := h.below
	d.columns, _ = h.roles.columns()
	d.width = len(h.names)
	if h.roles.repeatsARole() {
		return faultAt(h.line, "two columns have names that mean the same, among %s; choose, as with %s", h.names.list(), d.flag())
	}
	// A column of an unknown name is the weight only if it follows the ends and is not text.
	if w := d.weight; w != none && len(h.roles[weight]) == 0 {
		isText := !s.isEmpty(w) && !s.holdsNumbers(w) && !s.holdsOnly(w, meantAsNumber)
		if isText || w < d.tail || w < d.head {
			d.weight = none
		}
	}
	// Rows of three are 'u v w' if the third column has no name, or one of several words.
	thirdIsUnnamed := d.width == 2 || d.width > 3 && h.mayBeProse && d.needed() == 2 || d.width == 3 && len(h.names[2]) == 0
	if thirdIsUnnamed && s.filled == 3 && !d.pairs {
		d.weight = 2
		d.width = 3
	}
	return nil
}

func (d *description) placeLength(h *header, o Options) error {
	if o.Length == "" {
		return nil
	}
	d.length = findColumn(o.Length, d.names)
	at := line{number: 1}
	if h != nil {
		at = h.line
	}
	switch {
	case d.length == none && h == nil:
		return faultAt(at, "no row of names stands above the edges, so -length %s finds nothing; give a number, from 1", o.Length)
	case d.length == none:
		return faultAt(at, "-length %s is not among %s", o.Length, d.names.list())
	case d.length == d.tail || d.length == d.head:
		return faultAt(at, "-length %s is a column of vertices", o.Length)
	case !d.chosen && d.length >= d.width:
		d.width = d.length + 1
	}
	return nil
}

package table

import (
	"bytes"
	"fmt"
	"strings"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/text/records"
)

func (d *draft) doubt(format string, values ...any) {
	d.doubts = append(d.doubts, fmt.Sprintf(format, values...))
}

var (
	yesOrNo = pattern(`^(?i:yes|no|true|false|y|n|t|f)$`)
	idName  = pattern(`^(?i:|#|id|index|key|unnamed: 0|.*[-_ .:]id|[fgo]id|osmid)$|[a-z]I[dD]$`)
	year    = pattern(`^(19|20)[0-9][0-9]$`)
	grouped = pattern(`^-?[1-9][0-9]{0,2}(\.[0-9]{3})?$`)
)

// weighDoubts tells of what may have been meant otherwise, and refuses what most likely was.
func (d *draft) weighDoubts() {
	h, o := d.header, d.options
	if h != nil && h.rowNumbers && (o.Columns == nil || o.Columns.isNamedBy(h.names)) {
		d.doubt("line %d has one name fewer than its rows have cells, so column 1 is taken for row numbers; -columns with numbers would choose otherwise", h.number)
	}
	if d.pairs {
		return
	}
	if h != nil && h.rank < certain && !o.Columns.isNamedBy(h.names) && (d.named && !h.roles.hasBothEnds() && h.mayBeEdge() || o.Names && !d.chosen && !h.isPlain()) {
		d.doubt("line %d, %s, is taken for the names of the columns; if it is, -columns with those names says so", h.number, records.Quote(h.text))
	}
	if w := d.at[weight]; o.Columns == nil && d.chosen && w != none && w < len(d.names) && len(d.names[w]) == 0 {
		d.doubt("column %d has no name, and is taken for the weight; %s would ignore it", w+1, d.withWeight(none))
	}
	if h == nil && d.named && d.body != nil {
		d.doubtYear(d.body[0])
	}
	d.doubtThousands()
	if d.chosen && (h != nil || !d.konect) {
		d.doubtUnread()
	}
}

// doubtYear is for a first edge such as "from,to,2020", whose vertices are in no other.
func (d *draft) doubtYear(first row) {
	cells, _ := d.cut(nil, first)
	if year().Match(cellAt(cells, d.at[weight])) && d.shape.rowsWith(cellAt(cells, d.at[tail]), cellAt(cells, d.at[head])) < 2 {
		d.doubt("line %d, %s, is read as an edge; if it names the columns, give the weight a name that is no number", first.number, records.Quote(first.text))
	}
}

// doubtThousands looks for the likes of 1.200 beside 950, where a comma could have been the decimal mark.
func (d *draft) doubtThousands() {
	if d.separator == ',' || d.separator == ' ' || !d.shape.holdsOnly(d.at[weight], grouped().Match) {
		return
	}
	var example []byte
	filled, pointed := d.shape.count(d.at[weight], func(cell []byte) bool {
		hasPoint := bytes.IndexByte(cell, '.') >= 0
		if hasPoint && bytes.Compare(cell, example) > 0 {
			example = cell
		}
		return hasPoint
	})
	if pointed > 0 && (pointed < filled || d.separator == ';') {
		d.doubt("%s is read as a decimal, but may have a thousands separator; if so, save the file without those", example)
	}
}

// doubtUnread has one note for each kind of column that is not read.
func (d *draft) doubtUnread() {
	s := d.shape
	var answers, numbers, others []int
	for column := 0; column < s.filled || column < len(d.names); column++ {
		name := cellAt(d.names, column)
		role := d.at.roleOf(column)
		_, directed := s.count(column, d.ways.knows)
		switch {
		case role < direction || role == direction && directed > 0 || s.isEmpty(column):
		case s.holdsOnly(column, yesOrNo().Match):
			answers = append(answers, column)
		case d.options.Columns != nil || column >= d.width:
		case s.holdsNumbers(column) && !idName().Match(name):
			numbers = append(numbers, column)
		case len(name) > 0 && string(name) != "#":
			others = append(others, column)
		}
	}
	if answers != nil {
		d.doubt("%s holds yes and no, and is not read; if it tells which edges run both ways, name it directed or is_bidirectional, or give -undirected for all", d.labels(answers))
	}
	if d.at[weight] != none {
		if numbers != nil {
			d.doubt("the weight is %s, and the numbers in %s are not read; %s says so, and %s would take those", d.label(d.at[weight]), d.labels(numbers), d.at.flag(), d.withWeight(numbers[0]))
		}
		return
	}
	for _, column := range numbers {
		// Scripts rely on an answer for shortest paths between numbers.
		if role, _ := d.names.claim(column, d.options); role != ignored && (d.named || d.options.Noise) {
			d.refuse(d.header.line, "no column is named as the weight, among %s; choose, as with %s, or with %s for a weight of 1", d.names.list(), d.withWeight(column), d.at.flag())
		}
	}
	if all := append(numbers, others...); len(all) > 0 {
		d.doubt("no column is named as the weight, so every arc weighs 1, and %s is not read; %s would take it, and %s says not to", d.labels(all), d.withWeight(all[0]), d.at.flag())
	}
}

func (d *draft) withWeight(column int) string { return edgeIn(d.at[tail], d.at[head], column).flag() }

func (d *draft) labels(columns []int) string {
	const most = 8
	var labels []string
	for _, column := range arrays.First(columns, most) {
		labels = append(labels, d.label(column))
	}
	return strings.Join(labels, " and ")
}

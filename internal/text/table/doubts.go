package table

import (
	"bytes"
	"fmt"
	"strings"

	"pathsolvers/internal/text/records"
)

func (d *description) doubt(format string, values ...any) {
	d.doubts = append(d.doubts, fmt.Sprintf(format, values...))
}

var (
	yesOrNo = pattern(`^(?i:yes|no|true|false|y|n|t|f)$`)
	idName  = pattern(`^(?i:|#|id|index|key|unnamed: 0|.*[-_ .:]id|[fgo]id|osmid)$|[a-z]I[dD]$`)
	grouped = pattern(`^-?[1-9][0-9]{0,2}(\.[0-9]{3})?$`)
)

// weighDoubts tells of what may have been meant otherwise, and refuses what most likely was.
func (d *description) weighDoubts(h *header, s shape, o Options) error {
	if h != nil && h.rowNumbers && (o.Columns == nil || o.Columns.hasNames()) {
		d.doubt("line %d has one name fewer than its rows have cells, so column 1 is taken for row numbers; -columns with numbers would choose otherwise", h.number)
	}
	if d.pairs {
		return nil
	}
	if h != nil && o.Names && o.Columns == nil && !d.chosen && !h.isPlainlyNames() {
		d.doubt("line %d, %s, is taken for the names of the columns; if it is, -columns with those names says so", h.number, records.Quote(h.text))
	}
	if h != nil && o.Columns == nil && d.chosen && d.weight == none && d.named {
		d.weight = d.names.findBare("noise")
	}
	if h != nil && o.Columns == nil && d.chosen && d.weight != none && d.weight < len(d.names) && len(d.names[d.weight]) == 0 {
		d.doubt("column %d has no name, and is taken for the weight; %s would ignore it", d.weight+1, columns{d.tail, d.head, none}.flag())
	}
	d.doubtThousands(s)
	return d.doubtUnread(h, s, o)
}

// isPlainlyNames reports whether the names of the ends are alike but for a number, or one is usual.
func (h header) isPlainlyNames() bool {
	stem := func(column int) string { return strings.TrimRight(string(cellAt(h.names, column)), "0123456789") }
	return h.roles.known() > 0 || stem(0) == stem(1)
}

// doubtThousands looks for the likes of 1.200 beside 950, where a comma could have been the decimal mark.
func (d *description) doubtThousands(s shape) {
	if d.separator == ',' || d.separator == ' ' || !s.holdsOnly(d.weight, grouped().Match) {
		return
	}
	var example []byte
	filled, pointed := s.count(d.weight, func(cell []byte) bool {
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

// doubtUnread looks at the columns that are not read. It notes the first of each kind.
func (d *description) doubtUnread(h *header, s shape, o Options) error {
	var answers, numbers, others []int
	for column := 0; column < s.filled || column < len(d.names); column++ {
		name := cellAt(d.names, column)
		switch {
		case d.reads(column, s) || s.isEmpty(column) || !d.chosen || h == nil && d.konect:
		case s.holdsOnly(column, yesOrNo().Match):
			answers = append(answers, column)
		case o.Columns != nil || column >= d.width:
		case s.holdsNumbers(column) && !idName().Match(name):
			numbers = append(numbers, column)
		case len(name) > 0 && string(name) != "#":
			others = append(others, column)
		}
	}
	if answers != nil {
		d.doubt("%s holds yes and no, and is not read; if it tells which edges run both ways, name it directed or is_bidirectional, or give -undirected for all", d.labels(answers))
	}
	if d.weight != none {
		if numbers != nil {
			d.doubt("the weight is %s, and the numbers in %s are not read; %s says so, and %s would take those", d.label(d.weight), d.labels(numbers), d.flag(), d.withWeight(numbers[0]))
		}
		return nil
	}
	for _, column := range numbers {
		// Scripts rely on an answer for shortest paths between numbers.
		if role, _ := roleOf(d.names[column]); role != ignored && (d.named || o.Noise) {
			return faultAt(h.line, "no column is named as the weight, among %s; choose, as with %s, or with %s for a weight of 1", d.names.list(), d.withWeight(column), d.flag())
		}
	}
	if unread := append(numbers, others...); len(unread) > 0 {
		d.doubt("no column is named as the weight, so every arc weighs 1, and %s is not read; %s would take it, and %s says not to", d.labels(unread), d.withWeight(unread[0]), d.flag())
	}
	return nil
}

func (d *description) reads(column int, s shape) bool {
	if column == d.direction {
		_, known := s.count(column, directionIn(d.names[column]).knows)
		return known > 0
	}
	return column == d.tail || column == d.head || column == d.weight || column == d.back || column == d.length
}

func (d *description) withWeight(column int) string { return columns{d.tail, d.head, column}.flag() }

func (d *description) labels(columns []int) string {
	const most = 8
	var labels []string
	for i := 0; i < len(columns) && i < most; i++ {
		labels = append(labels, d.label(columns[i]))
	}
	return strings.Join(labels, " and ")
}

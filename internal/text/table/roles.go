package table

import (
	"bytes"
	"strings"
	"unicode"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/text/records"
)

// A role is what a column's name says that it holds.
type role int

const (
	unknown role = iota
	tail
	head
	weight
	ignored // it is known to be none of the three
)

var roleOfName = map[string]role{
	"source": tail, "from": tail, "src": tail, "u": tail, "tail": tail,
	"target": head, "to": head, "dst": head, "v": head, "head": head,
	"weight": weight, "cost": weight, "length": weight, "distance": weight, "w": weight,
	"": ignored, "#": ignored, "id": ignored, "index": ignored, "unnamed: 0": ignored, "key": ignored,
	"name": ignored, "label": ignored, "type": ignored, "date": ignored, "year": ignored, "timestamp": ignored,
}

// These words have other uses too, so they count only where no usual name does.
var roleOfRareName = map[string]role{"origin": tail, "destination": head}

// columnNames are the names in a header, as they were written.
type columnNames [][]byte

// find returns the first column that has a name, in any letter case, or none.
func (names columnNames) find(name string) int {
	for column, written := range names {
		if strings.EqualFold(string(written), name) {
			return column
		}
	}
	return none
}

// wayBack returns the column reverse_X beside the column X, or none.
func (names columnNames) wayBack(column int) int {
	if name := cellAt(names, column); len(name) > 0 {
		return names.find("reverse_" + string(name))
	}
	return none
}

// findBare is find for the names as bareName reduces them.
func (names columnNames) findBare(name string) int {
	for column, written := range names {
		if bareName(string(bytes.ToLower(written))) == name {
			return column
		}
	}
	return none
}

// list shows the names in a message.
func (names columnNames) list() string {
	const longest = 400
	list := ""
	for _, name := range names {
		if len(list) > longest {
			return list + "..."
		}
		list += records.Quote(name) + ", "
	}
	return strings.TrimSuffix(list, ", ")
}

// bareName reduces the likes of "FromNodeId", "source_id" and "Length (km)" to a usual name.
func bareName(name string) string {
	if unit := strings.IndexAny(name, "(["); unit > 0 {
		name = name[:unit]
	}
	name = strings.Join(strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "")
	for _, suffix := range []string{"id", "node", "vertex"} {
		name = strings.TrimSuffix(name, suffix)
	}
	return name
}

// roles lists the columns that have each role.
type roles [ignored + 1][]int

// How sure a name is of its role.
const (
	rare = iota + 1
	bare
	exact
	preferred
)

func roleOf(name []byte) (r role, sureness int) {
	const longestName = 200 // of those that may have a role
	lower := string(bytes.ToLower(arrays.First(name, longestName)))
	if r := roleOfName[lower]; r != unknown {
		return r, exact
	}
	if r := roleOfName[bareName(lower)]; r != unknown && r != ignored {
		return r, bare
	}
	return roleOfRareName[bareName(lower)], rare
}

// findRoles gives each role to the columns that are surest of it.
func findRoles(names columnNames, o Options) (found roles) {
	ownWeight := none // the column that the problem, or the tool that wrote the table, has for the weight
	if cost := names.find("cost"); cost != none && names.wayBack(cost) != none {
		ownWeight = cost
	}
	if noise := names.findBare("noise"); o.Noise && noise != none {
		ownWeight = noise
	}
	length := findColumn(o.Length, names)
	claim := func(column int) (role, int) {
		if column == ownWeight {
			return weight, preferred
		}
		claimed, sureness := roleOf(names[column])
		isLength := o.Length != "" && column == length && claimed != tail && claimed != head
		if isLength && len(names) > 3 { // it is not the weight too, unless it is the only one
			return ignored, exact
		}
		return claimed, sureness
	}
	var surest [ignored + 1]int
	for column := range names {
		if claimed, sureness := claim(column); sureness > surest[claimed] {
			surest[claimed] = sureness
		}
	}
	for column := range names {
		claimed, sureness := claim(column)
		if sureness < surest[claimed] {
			claimed = unknown
		}
		found[claimed] = append(found[claimed], column)
	}
	return found
}

func (n roles) hasBothEnds() bool { return len(n[tail]) > 0 && len(n[head]) > 0 }

// known counts the roles of an edge that some column has.
func (n roles) known() (count int) {
	for _, columns := range n[tail : weight+1] {
		if len(columns) > 0 {
			count++
		}
	}
	return count
}

func (n roles) repeatsARole() bool { return len(n[tail]) > 1 || len(n[head]) > 1 || len(n[weight]) > 1 }

// columns places the roles. Columns of unknown names fill the missing ones in order, if
// there are no more of them than that takes. It is not ok if an end stays missing.
func (n roles) columns() (c columns, ok bool) {
	spare := n[unknown]
	if len(spare) > 3-n.known() {
		spare = nil
	}
	place := func(r role) (column int) {
		switch {
		case len(n[r]) > 0:
			return n[r][0]
		case len(spare) == 0:
			return none
		}
		column = spare[0]
		spare = spare[1:]
		return column
	}
	c = columns{place(tail), place(head), place(weight)}
	return c, c.tail != none && c.head != none
}

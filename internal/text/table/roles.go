package table

import (
	"sort"
	"strings"
	"unicode"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/text/records"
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
func bareName(written []byte) string {
	const longest = 200 // of the names that may have a role
	name := strings.ToLower(string(arrays.First(written, longest)))
	if unit := strings.IndexAny(name, "(["); unit > 0 {
		name = name[:unit]
	}
	name = strings.Join(strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "")
	for _, suffix := range []string{"id", "node", "vertex"} {
		name = strings.TrimSuffix(name, suffix)
	}
	return name
}

// How sure a name is of its role.
const (
	rare = iota + 1
	bare
	exact
	preferred // the problem, or the tool that wrote the table, has it for the weight
)

func (names columnNames) claim(column int, o Options) (r role, sureness int) {
	lower := strings.ToLower(string(names[column]))
	bared := bareName(names[column])
	if o.Noise && bared == "noise" {
		return weight, preferred + 1
	}
	if lower == "cost" && names.wayBack(column) != none {
		return weight, preferred
	}
	if r, found := roleOfName[lower]; found {
		return r, exact
	}
	if r, found := roleOfName[bared]; found && r != ignored {
		return r, bare
	}
	if r, found := roleOfRareName[bared]; found {
		return r, rare
	}
	return unread, rare
}

// roles lists the columns whose names give them each role.
type roles [ignored + 1][]int

// findRoles gives each role to the columns that are surest of it.
func findRoles(names columnNames, o Options) (found roles) {
	var surest [ignored + 1]int
	lengths := none
	if o.Length != "" && len(names) > 3 { // they are not the weights too, unless there are no others
		lengths = findColumn(o.Length, names)
	}
	for column := range names {
		switch claimed, sureness := names.claim(column, o); {
		case column == lengths && claimed > head && sureness < preferred:
		case sureness < surest[claimed]:
			found[unread] = append(found[unread], column)
		case sureness > surest[claimed] && claimed != unread:
			found[unread] = append(found[unread], found[claimed]...)
			found[claimed] = []int{column}
			surest[claimed] = sureness
		default:
			found[claimed] = append(found[claimed], column)
		}
	}
	sort.Ints(found[unread])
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
	spare := n[unread]
	if len(spare) > 3-n.known() {
		spare = nil
	}
	c = edgeIn(none, none, none)
	for r := tail; r <= weight; r++ {
		if len(n[r]) > 0 {
			c[r] = n[r][0]
		} else if len(spare) > 0 {
			c[r] = spare[0]
			spare = spare[1:]
		}
	}
	return c, c[tail] != none && c[head] != none
}

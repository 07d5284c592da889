package table

import (
	"bytes"
	"strings"

	"pathsolvers/internal/text/records"
)

// This file has what well-known tools add to "u v w".

// A direction is a column that tells which ways an edge runs.
type direction struct {
	name             string
	bothWays, oneWay []string
	hasOtherUses     bool // other tables have kinds of road under the same name
}

var (
	yes = []string{"1", "true", "yes", "t", "y"}
	no  = []string{"0", "false", "no", "f", "n"}

	directions = []direction{
		{"directed", no, yes, false},                                           // GMNS
		{"is_bidirectional", yes, no, false},                                   // GTFS
		{"type", []string{"undirected", "mutual"}, []string{"directed"}, true}, // Gephi
	}
)

func findDirection(names columnNames) int {
	for _, each := range directions {
		if column := names.find(each.name); column != none {
			return column
		}
	}
	return none
}

// directionIn returns the direction that has a name, or one that knows no words.
func directionIn(name []byte) direction {
	for _, each := range directions {
		if strings.EqualFold(each.name, string(name)) {
			return each
		}
	}
	return direction{}
}

func (d direction) read(cell []byte) (bothWays, known bool) {
	isAmong := func(words []string) bool {
		for _, word := range words {
			if len(word) == len(cell) && strings.EqualFold(word, string(cell)) {
				return true
			}
		}
		return false
	}
	bothWays = isAmong(d.bothWays)
	return bothWays, bothWays || isAmong(d.oneWay)
}

func (d direction) knows(cell []byte) bool {
	_, known := d.read(cell)
	return known
}

// A publisher is what the comments of SNAP or KONECT say of a file.
type publisher struct{ undirected, directed, konect bool }

// isPublished reports whether the file is one of those, which have no counts.
func (p publisher) isPublished() bool { return p.undirected || p.directed }

// What the comment that opens a KONECT file says of it, if no format reads it.
var refusedKonect = map[string]string{
	"bip":     "this is a bipartite KONECT file, whose two columns number different vertices; no format reads it",
	"dynamic": "this is a KONECT file of the type dynamic, whose +1 and -1 add and remove edges, and are no weights; no format reads it",
}

// readPublisher goes by the first such comment. Later ones describe the data in free words.
func readPublisher(comments []row) (publisher, error) {
	for _, r := range comments {
		all := words(bytes.ToLower(bytes.TrimLeft(r.text, "#%/ \t\"")))
		first := string(cellAt(all, 0))
		second := string(bytes.TrimRight(cellAt(all, 1), ":."))
		hasPercent := bytes.HasPrefix(bytes.TrimLeft(r.text, " \t\""), []byte("%"))
		isKonect := hasPercent && second != "" && len(all) <= 3 && (first == "sym" || first == "asym" || first == "bip")
		isSnap := second == "graph" && (first == "undirected" || first == "directed")
		if !isKonect && !isSnap {
			continue
		}
		for _, word := range []string{first, second} {
			if cause, refused := refusedKonect[word]; refused {
				return publisher{}, faultAt(r.line, "%s", cause)
			}
		}
		undirected := first == "sym" || first == "undirected"
		return publisher{undirected, !undirected, isKonect}, nil
	}
	return publisher{}, nil
}

// endsInDictionary reports whether rows are two ends and their attributes, as networkx writes them.
func endsInDictionary(body []row, s shape, o Options) bool {
	for _, r := range body {
		if ends, attributes := cutAttributes(r.text); attributes != nil {
			return (s.filled == 3 || len(words(ends)) == 2) && (o.Columns == nil || o.Columns[0] == "1" && o.Columns[1] == "2")
		}
	}
	return false
}

func (d *description) placeDictionary(o Options) {
	d.columns = usualColumns
	d.width = 3
	d.attribute = "weight"
	if len(o.Columns) == 2 {
		d.weight = none
	} else if o.Columns != nil && o.Columns[2] != "3" {
		d.attribute = o.Columns[2]
	}
}

var dictionary = pattern(`^([^{]*[^ \t,;|{])([ \t,;|]+)(\{(?:['"].*)?\})[ \t]*(?:#.*)?$`)

// cutAttributes splits a row such as "0 1 {'weight': 3}". Without a dictionary, attributes is nil.
func cutAttributes(text []byte) (ends, attributes []byte) {
	if bytes.IndexByte(text, '{') < 0 || bytes.IndexByte(text, '}') < 0 {
		return text, nil
	}
	parts := dictionary().FindSubmatch(text)
	if parts == nil || len(words(parts[1])) < 2 {
		return text, nil
	}
	return parts[1], parts[3]
}

var numpyNumber = pattern(`^np\.[a-z]+[0-9]*\((.*)\)$`)

// weightAmong returns the text of the weight in a dictionary. As in networkx, a missing one is 1.
func (r *reader) weightAmong(attributes []byte) []byte {
	var other []byte // a key that has a number
	for _, entry := range splitEntries(bytes.TrimSuffix(attributes[1:], []byte("}"))) {
		key, value, _ := bytes.Cut(entry, []byte(":"))
		key = bytes.Trim(key, `'" `)
		value = bytes.Trim(value, `' `)
		if parts := numpyNumber().FindSubmatch(value); parts != nil {
			value = parts[1]
		}
		if bytes.EqualFold(key, []byte(r.attribute)) {
			return value
		}
		if looksNumeric(value) {
			other = key
		}
	}
	if other != nil {
		r.note("line %d has no %q, so its edge weighs 1; -columns 1,2,KEY would take another attribute, such as %s", r.in.Line, r.attribute, records.Quote(other))
	}
	return []byte("1")
}

// splitEntries splits Python's text at the commas outside strings and brackets.
func splitEntries(text []byte) (entries [][]byte) {
	var quote byte // that opened the string which is being passed, or 0
	depth, start := 0, 0
	for i := 0; i < len(text); i++ {
		switch b := text[i]; {
		case b == '\\':
			i++
		case quote != 0 && b == quote:
			quote = 0
		case quote != 0:
		case b == '\'' || b == '"':
			quote = b
		case b == '(' || b == '[' || b == '{':
			depth++
		case b == ')' || b == ']' || b == '}':
			depth--
		case b == ',' && depth == 0:
			entries = append(entries, text[start:i])
			start = i + 1
		}
	}
	return append(entries, text[start:])
}

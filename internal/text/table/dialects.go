package table

import (
	"bytes"
	"strings"

	"pathsolvers/internal/text/records"
)

// This file has what well-known tools add to "u v w".

// ways knows, of the words in a column, whether each says that an edge runs both ways.
type ways map[string]bool

func yesMeans(both bool) ways {
	return ways{"1": both, "true": both, "yes": both, "t": both, "y": both, "0": !both, "false": !both, "no": !both, "f": !both, "n": !both}
}

// gephiType is the name of a column that other tables have too, for kinds of road.
const gephiType = "type"

// findDirection returns the column that tells which ways an edge runs, or none, and its words.
func findDirection(names columnNames) (column int, words ways) {
	for _, each := range []struct {
		name  string
		words ways
	}{
		{"directed", yesMeans(false)},        // GMNS
		{"is_bidirectional", yesMeans(true)}, // GTFS
		{gephiType, ways{"undirected": true, "mutual": true, "directed": false}},
	} {
		if column := names.find(each.name); column != none {
			return column, each.words
		}
	}
	return none, nil
}

func (w ways) knows(cell []byte) bool {
	_, known := w[strings.ToLower(string(cell))]
	return known
}

func (r *reader) runsBothWays(cell []byte) bool {
	both, known := r.ways[strings.ToLower(string(cell))]
	r.Directed = r.Directed || known && !both
	if !known && len(cell) > 0 && r.names.find(gephiType) != r.at[direction] {
		r.note("line %d has %s in %s, which is neither yes nor no, so its edge runs one way", r.in.Line, records.Quote(cell), r.label(r.at[direction]))
	}
	return both
}

// A publisher is what the comments of SNAP or KONECT say of a file.
type publisher struct{ undirected, directed, konect bool }

// isPublished reports whether the file is one of those, which have no counts.
func (p publisher) isPublished() bool { return p.undirected || p.directed }

var (
	snapComment   = pattern(`(?i)^[ \t"]*[#%/][#%/ \t",;|]*(un)?directed[ \t",;|]+graph[:.]*([ \t",;|]|$)`)
	konectComment = pattern(`(?i)^[ \t"]*%[% \t",;|]*(sym|asym|bip)[ \t",;|]+([^ \t",;|]+)[ \t",;|]*[^ \t",;|]*[ \t",;|]*$`)
)

// readPublisher goes by the first such comment above the numbers. Later ones describe the data in free words.
func (d *draft) readPublisher() {
	for _, r := range d.rows[:d.firstOfNumbers] {
		if !startsWithMark(r.text) {
			continue
		}
		if said := snapComment().FindSubmatch(r.text); said != nil {
			d.publisher = publisher{undirected: said[1] != nil, directed: said[1] == nil}
			return
		}
		if said := konectComment().FindSubmatch(bytes.ToLower(r.text)); said != nil {
			kind := string(said[1])
			d.publisher = publisher{undirected: kind == "sym", directed: kind != "sym", konect: true}
			if kind == "bip" {
				d.refuse(r.line, "this is a bipartite KONECT file, whose two columns number different vertices; no format reads it")
			} else if string(said[2]) == "dynamic" {
				d.refuse(r.line, "this is a KONECT file of the type dynamic, whose +1 and -1 add and remove edges, and are no weights; no format reads it")
			}
			return
		}
	}
}

// endsInDictionary reports whether rows are two ends and their attributes, as networkx writes them.
func (d *draft) endsInDictionary() bool {
	chosen := d.options.Columns
	_, dictionaries := d.shape.count(2, func(cell []byte) bool { return cell[0] == '{' && cell[len(cell)-1] == '}' })
	return dictionaries > 0 && d.shape.filled <= 3 && (chosen == nil || chosen[0] == "1" && chosen[1] == "2")
}

func (d *draft) placeDictionary() {
	d.width = 3
	d.attribute = "weight"
	if chosen := d.options.Columns; len(chosen) == 2 {
		d.at[weight] = none
	} else if chosen != nil && chosen[2] != "3" {
		d.attribute = chosen[2]
	}
}

func (d *description) isDictionary(cell []byte) bool {
	return d.attribute != "" && bytes.HasPrefix(cell, []byte("{"))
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

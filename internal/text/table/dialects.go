package table

import (
	"bytes"

	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/tidy"
)

// A dialect is what a well-known tool adds to "u v w".
type dialect struct {
	kind      int    // Gephi: the column that says Directed or Undirected, or none
	back      int    // pgRouting: the column of the cost from head to tail, or none
	attribute string // networkx: the key of the weight in the dictionary that ends each row, or ""
}

const reverseCost = "reverse_cost"

func (r *reader) findDialect(l *layout, first line) {
	l.dialect = dialect{kind: l.names.find("type"), back: none}
	if l.weight != none && l.weight == l.names.find("cost") {
		l.back = l.names.find(reverseCost)
	}
	ends, attributes := cutAttributes(first.text)
	if attributes == nil || l.names != nil {
		return
	}
	separator := separatorsIn(ends)[0]
	if len(cut(nil, ends, separator)) != 2 || r.Columns != nil && (r.Columns[0] != "1" || r.Columns[1] != "2") {
		return
	}
	*l = layout{columns: usualColumns, dialect: dialect{none, none, "weight"}, separator: separator, width: 3, settled: true}
	if len(r.Columns) == 2 {
		l.weight = none
	} else if r.Columns != nil && r.Columns[2] != "3" {
		l.attribute = r.Columns[2]
	}
}

// isUndirected reads a cell of Gephi's column. Other tables have kinds of road under the same name.
func (r *reader) isUndirected(kind []byte) bool {
	r.Directed = r.Directed || bytes.EqualFold(kind, []byte("directed"))
	return bytes.EqualFold(kind, []byte("undirected")) || bytes.EqualFold(kind, []byte("mutual"))
}

// What the comment that opens a KONECT file says of it, if no format reads it.
var refusedKonect = map[string]string{
	"bip":     "this is a bipartite KONECT file, whose two columns number different vertices; no format reads it",
	"dynamic": "this is a KONECT file of the type dynamic, whose +1 and -1 add and remove edges, and are no weights; no format reads it",
}

// readComment takes note of the header of SNAP or KONECT.
func (r *reader) readComment(l line) {
	words := tidy.Words(bytes.ToLower(bytes.TrimLeft(l.text, "#%/ \t\"")))
	if len(words) < 2 {
		return
	}
	first := string(words[0])
	second := string(bytes.TrimRight(words[1], ":."))
	isKonect := startsWithPercent(l) && len(words) <= 3 && (first == "sym" || first == "asym" || first == "bip")
	isSnap := second == "graph" && (first == "undirected" || first == "directed")
	if !isKonect && !isSnap {
		return
	}
	r.published = true
	r.konect = r.konect || isKonect
	r.Undirected = first == "sym" || first == "undirected"
	r.Directed = !r.Undirected
	for _, word := range []string{first, second} {
		if cause, refused := refusedKonect[word]; refused {
			r.failAt(l, "%s", cause)
		}
	}
}

func startsWithPercent(l line) bool {
	return bytes.HasPrefix(bytes.TrimLeft(l.text, " \t\""), []byte("%"))
}

// checkKonectBase refuses to start from the vertex 0 that a KONECT file does not have.
func (r *reader) checkKonectBase() {
	if !r.konect || r.named || r.Base.Given || !r.FromFirst || len(r.Arcs) == 0 {
		return
	}
	for _, a := range r.Arcs {
		if a.Tail == 0 || a.Head == 0 {
			return
		}
	}
	r.in.Begin("header", 0)
	r.failAt(line{number: 1}, "this is a KONECT file, which numbers vertices from 1, so the source 0 has no edges; give -base 1")
}

var dictionary = pattern(`^([^{]*[^ \t,;|{])([ \t,;|]+)(\{(?:['"].*)?\})[ \t]*(?:#.*)?$`)

// cutAttributes splits a row such as "0 1 {'weight': 3}". Without a dictionary, attributes is nil.
func cutAttributes(text []byte) (ends, attributes []byte) {
	if bytes.IndexByte(text, '{') < 0 {
		return text, nil
	}
	parts := dictionary().FindSubmatch(text)
	if parts == nil || len(tidy.Words(parts[1])) < 2 && !bytes.ContainsAny(parts[1], "|") {
		return text, nil
	}
	return parts[1], parts[3]
}

var numpyNumber = pattern(`^np\.[a-z]+[0-9]*\((.*)\)$`)

// weightAmong returns the text of the weight in a dictionary. As in networkx, a missing one is 1.
func (r *reader) weightAmong(attributes []byte) []byte {
	var other []byte // a key that has a number
	for _, entry := range splitEntries(attributes[1 : len(attributes)-1]) {
		key, value, _ := bytes.Cut(entry, []byte(":"))
		key = bytes.Trim(key, `'" `)
		value = bytes.Trim(value, `' `)
		if parts := numpyNumber().FindSubmatch(value); parts != nil {
			value = parts[1]
		}
		if bytes.EqualFold(key, []byte(r.layout.attribute)) {
			return value
		}
		if looksNumeric(value) {
			other = key
		}
	}
	if other != nil && r.layout.weight != none {
		r.note("line %d has no %q, so its edge weighs 1; -columns 1,2,KEY would take another attribute, such as %s", r.in.Line, r.layout.attribute, records.Quote(other))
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

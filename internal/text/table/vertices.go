package table

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"unicode"
	"unicode/utf8"

	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/spelling"
)

// Vertices know how the input spells each vertex: by a name, or by a number from Base.
type Vertices struct {
	N, Base int
	names   *nameSet // nil for numbers
}

// Named reports whether the vertices have names.
func (v Vertices) Named() bool { return v.names != nil }

// Spelling returns the way to write the vertices.
func (v Vertices) Spelling() spelling.Spelling {
	if v.Named() {
		return spelling.Spelling{Name: func(vertex int) string { return string(v.names.name(uint32(vertex))) }}
	}
	return spelling.Spelling{Base: v.Base}
}

// Find returns the vertex that a flag gives, or the first if it is not given.
func (v Vertices) Find(flag string, text *string) (int, error) {
	if text == nil {
		return 0, nil
	}
	if v.Named() {
		name, _ := cleanName([]byte(*text))
		vertex, found := v.names.find(name)
		if !found {
			return 0, fmt.Errorf("%s: %w", flag, v.unknown(name))
		}
		return int(vertex), nil
	}
	number, err := strconv.ParseInt(*text, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%s %q is not an integer that fits in 64 bits; for a table whose vertices are names, give -format edges -names", flag, *text)
	}
	return int(number) - v.Base, records.Vertex(flag, v.N, v.Base).Check(number)
}

func (v Vertices) unknown(name []byte) error {
	message := "no vertex is named " + records.Quote(name)
	if near := v.names.near(name); near != nil {
		message += "; is it " + records.Quote(near) + "?"
		if hasLooseAccent(near) != hasLooseAccent(name) {
			message += " One of the two stores its accents apart from their letters (Unicode NFD)"
		}
	}
	return errors.New(message)
}

func hasLooseAccent(name []byte) bool { return bytes.IndexFunc(name, unicode.IsMark) >= 0 }

func (r *reader) vertexNumbered(cell []byte) uint32 {
	if r.in.Err() != nil {
		return 0
	}
	vertex := r.Number(cell)
	if r.in.Err() != nil && !r.pairs {
		r.advice = r.in.AdviceWithBase()
		if r.advice == "" {
			r.advice = "; if vertices are names or large ids, give -names"
		}
	}
	return vertex
}

// vertexNamed returns the vertex of a name. A new name gets the next number.
func (r *reader) vertexNamed(cell []byte) uint32 {
	if r.in.Err() != nil {
		return 0
	}
	names := r.Vertices.names
	name, recoded := cleanName(cell)
	if recoded {
		r.note("line %d is not UTF-8, and is read as Windows-1252; if names look wrong, save the file as UTF-8", r.in.Line)
	}
	if vertex, found := names.find(name); found {
		return vertex
	}
	switch hasControl := bytes.IndexFunc(name, unicode.IsControl) >= 0; {
	case hasControl && recoded:
		r.in.Fail(errors.New("the name " + records.Quote(cell) + " is neither UTF-8 nor Windows-1252; save the file as UTF-8"))
	case hasControl:
		r.in.Fail(errors.New("the name " + records.Quote(name) + " holds a tab, a line break or another control character"))
	case len(name) == 0:
		r.in.Fail(errors.New("a name is blank"))
	case r.pairs:
		r.in.Fail(r.Vertices.unknown(name))
	case r.isFull():
		r.in.Fail(fmt.Errorf("%s is one more than the %d vertices that there may be", records.Quote(name), names.count()))
	default:
		return names.add(name)
	}
	return 0
}

func (r *reader) isFull() bool { return int64(r.Vertices.names.count()) > r.Vertex.Max-r.Vertex.Min }

// windows1252 has the characters of the bytes from 0x80 to 0x9f. Each later byte is its own code.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ")

// cleanName returns a name in UTF-8, without what cannot be seen: blanks around it, the
// difference that a no-break space makes, and marks of no width. It reports whether the
// name had another encoding.
func cleanName(cell []byte) (name []byte, recoded bool) {
	recoded = !utf8.Valid(cell)
	for len(cell) > 0 {
		char, size := utf8.DecodeRune(cell)
		if recoded {
			char, size = rune(cell[0]), 1
		}
		cell = cell[size:]
		switch {
		case recoded && 0x80 <= char && char < 0xa0:
			name = utf8.AppendRune(name, windows1252[char-0x80])
		case char == '\u00a0' || char == '\u202f':
			name = append(name, ' ')
		case char != '\ufeff' && char != '\u200b':
			name = utf8.AppendRune(name, char)
		}
	}
	return bytes.Trim(name, " "), recoded
}

// isPlainName is a quick test for most names that cleanName leaves as they are, and that may be added.
func isPlainName(name []byte) bool {
	for _, char := range string(name) {
		if char < ' ' || char > '~' && (char == utf8.RuneError || !unicode.IsPrint(char)) {
			return false
		}
	}
	return len(name) > 0 && name[0] != ' ' && name[len(name)-1] != ' '
}

// resembleAny reports whether some cell is the name of a vertex, or near one.
func (v *Vertices) resembleAny(cells [][]byte) bool {
	for _, cell := range cells {
		name, _ := cleanName(cell)
		if _, found := v.names.find(name); found || v.names.near(name) != nil {
			return true
		}
	}
	return false
}

// noteOddNames tells of vertices that the user may not have meant.
func (r *reader) noteOddNames() {
	names := r.Vertices.names
	for _, name := range []string{"NA", "N/A", "NaN", "nan", "NULL", "null", "None", "<NA>"} {
		if _, found := names.find([]byte(name)); found {
			r.note("%s is taken for the name of a vertex; if it stands for a missing one, delete its rows", name)
		}
	}
	for v := 0; v < names.count(); v++ {
		name := names.name(uint32(v))
		if name[0] != '#' && name[0] != '/' {
			continue
		}
		if errorCell().Match(name) {
			r.note("%s is read as the name of a vertex, though it looks like a formula that has failed", records.Quote(name))
		} else if _, known := names.find(bytes.TrimLeft(name, "#/")); known {
			r.note("%s is read as the name of a vertex; to leave an edge out, delete its row", records.Quote(name))
		}
	}
}

package table

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"
	"unicode"

	"pathsolvers/internal/text/names"
	"pathsolvers/internal/text/records"
	"pathsolvers/internal/text/spelling"
)

// Vertices know how the input spells each vertex: by a name, or by a number from Base.
type Vertices struct {
	N, Base int
	names   *names.Set // nil for numbers
}

// Named reports whether the vertices have names.
func (v Vertices) Named() bool { return v.names != nil }

// Spelling returns the way to write the vertices.
func (v Vertices) Spelling() spelling.Spelling {
	if v.Named() {
		return spelling.Spelling{Name: func(vertex int) string { return string(v.names.Name(uint32(vertex))) }}
	}
	return spelling.Spelling{Base: v.Base}
}

// Find returns the vertex that a flag gives, or the first if it is not given.
func (v Vertices) Find(flag string, text *string) (int, error) {
	if text == nil {
		return 0, nil
	}
	if v.Named() {
		name, _ := names.Clean([]byte(*text))
		vertex, found := v.names.Find(name)
		if !found {
			return 0, fmt.Errorf("%s: %w", flag, v.names.Unknown(name))
		}
		return int(vertex), nil
	}
	number, err := strconv.ParseInt(*text, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("%s %q is not an integer that fits in 64 bits; for a table whose vertices are names, give -format edges -names", flag, *text)
	}
	return int(number) - v.Base, records.Vertex(flag, v.N, v.Base).Check(number)
}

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
	known := r.Vertices.names
	name, recoded := names.Clean(cell)
	if recoded {
		r.note("line %d is not UTF-8, and is read as Windows-1252; if names look wrong, save the file as UTF-8", r.in.Line)
	}
	if vertex, found := known.Find(name); found {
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
		r.in.Fail(known.Unknown(name))
	case int64(known.Count()) > r.Vertex.Max-r.Vertex.Min:
		r.in.Fail(fmt.Errorf("%s is one more than the %d vertices that there may be", records.Quote(name), known.Count()))
	default:
		return known.Add(name)
	}
	return 0
}

// resembleAny reports whether some cell is the name of a vertex, or near one.
func (v *Vertices) resembleAny(cells [][]byte) bool {
	for _, cell := range cells {
		name, _ := names.Clean(cell)
		if _, found := v.names.Find(name); found || v.names.Near(name) != nil {
			return true
		}
	}
	return false
}

// noteOddNames tells of vertices that the user may not have meant.
func (r *reader) noteOddNames() {
	all := r.Vertices.names
	for _, name := range []string{"NA", "N/A", "NaN", "nan", "NULL", "null", "None", "<NA>"} {
		if _, found := all.Find([]byte(name)); found {
			r.note("%s is taken for the name of a vertex; if it stands for a missing one, delete its rows", name)
		}
	}
	for v := 0; v < all.Count(); v++ {
		name := all.Name(uint32(v))
		if name[0] != '#' && name[0] != '/' {
			continue
		}
		if errorCell().Match(name) {
			r.note("%s is read as the name of a vertex, though it looks like a formula that has failed", records.Quote(name))
		} else if _, known := all.Find(bytes.TrimLeft(name, "#/")); known {
			r.note("%s is read as the name of a vertex; to leave an edge out, delete its row", records.Quote(name))
		}
	}
}

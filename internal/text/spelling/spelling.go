// Package spelling writes vertices as the input has them.
package spelling

import (
	"strconv"

	"pathsolvers/fastio"
)

// A Spelling writes vertices as the input has them. Engines know only their numbers from 0.
type Spelling struct {
	Base int              // the number of the first vertex in the text
	Name func(int) string // nil unless vertices are names
}

// Named reports whether vertices are names.
func (s Spelling) Named() bool { return s.Name != nil }

// Vertex spells a vertex.
func (s Spelling) Vertex(v int) string {
	if s.Named() {
		return s.Name(v)
	}
	return strconv.Itoa(v + s.Base)
}

// BeginLine starts the line of a vertex with its name, if it has one.
func (s Spelling) BeginLine(out *fastio.Writer, v int) {
	if s.Named() {
		out.Text(s.Name(v))
		out.Byte('\t')
	}
}

// WriteWalk writes a route or a cycle, and ends the line.
func (s Spelling) WriteWalk(out *fastio.Writer, walk []int) {
	for _, v := range walk[:len(walk)-1] {
		if s.Named() {
			out.Text(s.Name(v) + " -> ")
		} else {
			out.Int(v+s.Base, ' ')
		}
	}
	out.Text(s.Vertex(walk[len(walk)-1]))
	out.Byte('\n')
}

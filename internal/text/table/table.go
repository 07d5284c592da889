// Package table reads a graph from a table as people publish it: under titles, among other
// columns, with vertices that are numbers or names.
//
// Bytes become lines, and lines cells (lines.go, cells.go). The top of the file settles which
// columns hold what (top.go, named.go, layout.go, dialects.go). Then each row gives two
// vertices and a weight (rows.go, vertices.go). Rows that are plainly like the first take a
// short cut (regular.go).
package table

import (
	"fmt"

	"pathsolvers/internal/sys"
	"pathsolvers/internal/text/edgelist"
	"pathsolvers/internal/text/records"
)

// A Table is a graph that has been read. An edge that its own row calls undirected is two arcs.
type Table struct {
	*edgelist.List
	Vertices   Vertices
	Undirected bool     // the header says that each edge runs both ways
	Directed   bool     // the table says of some edge that it runs one way
	Notes      []string // what the user should know of how it was read
}

// A reader records its errors in the scanner.
type reader struct {
	Options
	Table
	in     *records.Scanner
	memory *sys.Workspace
	lines  *lines
	pairs  bool // the rows are queries: they have no weights, and bring no new vertices

	headings  []heading // the last comments and titles above the edges
	title     *line     // the first of the titles
	titles    int
	published bool // the header is SNAP's or KONECT's, so the file has no counts
	konect    bool
	layout    layout
	regular   regular
	named     bool  // vertices are names
	doubt     *line // a first edge that might be the counts

	decimalMark byte            // '.' or ',', once a number between semicolons has had one
	cells       [][]byte        // of the last row
	noted       map[string]bool // the formats of the notes so far
	advice      string          // what to add to the error
}

func newReader(in *records.Scanner, memory *sys.Workspace, options Options, base int) *reader {
	r := &reader{Options: options, in: in, memory: memory, lines: newLines(in.Source()), noted: map[string]bool{}}
	r.List = edgelist.New(in, memory, base)
	r.Vertices.Base = base
	return r
}

// Read reads a table of edges.
func Read(in *records.Scanner, memory *sys.Workspace, options Options) (Table, error) {
	r := newReader(in, memory, options, options.Base.Int())
	r.List.Places = options.Places.Int()
	r.Rounded = options.Places.Given
	r.read()
	if r.Rows == 0 && !r.Counted {
		r.refuseOnlyText()
	}
	if r.Noise {
		r.CheckWeights(9e18, "it")
	} else {
		r.CheckSums()
	}
	r.Vertices.N = r.N
	if r.Vertices.Named() {
		r.N = r.Vertices.names.count()
		r.Vertices.N = r.N
		r.noteOddNames()
	}
	r.checkFirstRow()
	r.checkKonectBase()
	return r.Table, r.finish()
}

// ReadPairs reads a table of queries about some vertices. Each becomes an arc.
func ReadPairs(in *records.Scanner, memory *sys.Workspace, of Vertices) (Table, error) {
	r := newReader(in, memory, Options{Names: of.Named()}, of.Base)
	r.pairs = true
	r.Vertices = of
	r.Vertex = records.Vertex("vertex", of.N, of.Base)
	r.read()
	if r.Rows == 0 && r.titles > 0 && r.layout.header == nil {
		r.refuseOnlyText()
	}
	return r.Table, r.finish()
}

func (r *reader) read() {
	r.in.Begin("counts", 0)
	r.readTop()
	if r.named && !r.pairs {
		r.Vertices.names = newNameSet(r.memory)
	}
	r.in.Begin(r.record(), 0)
	for r.in.Err() == nil {
		r.readRegularRows()
		l, ok := r.nextLine()
		if !ok {
			break
		}
		if !r.isRemark(l) {
			r.readRow(l)
		}
		r.in.Fail(l.fault)
	}
	r.CheckCount()
}

// record returns what messages call a row.
func (r *reader) record() string {
	switch {
	case r.pairs:
		return "query"
	case r.Noise:
		return "edge"
	}
	return "arc"
}

func (r *reader) finish() error {
	if err := r.in.Err(); err != nil {
		return fmt.Errorf("%w%s", err, r.advice)
	}
	r.in.Finished = true
	return nil
}

func (r *reader) failAt(l line, format string, values ...any) {
	if r.in.Err() == nil {
		r.in.Line = l.number
		r.in.Fail(fmt.Errorf(format, values...))
	}
}

// note tells the user only of the first case of each kind.
func (r *reader) note(format string, values ...any) {
	if !r.noted[format] {
		r.noted[format] = true
		r.Notes = append(r.Notes, fmt.Sprintf(format, values...))
	}
}

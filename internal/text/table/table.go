// Package table reads a graph from a table as people publish it: under titles, among other
// columns, with vertices that are numbers or names. docs/tables.md gives its rules.
//
// It works in three steps, and each knows only the one before.
//
//  1. Sample: take a bounded number of lines from the top (sample.go).
//  2. Decide: make a description of them, with no other state (decide.go). For each separator that finds
//     the header (ranking.go), each column's role (placing.go) and the first row (top.go). The draft that
//     suits the rows best is kept, with what is in doubt (doubts.go).
//  3. Read: cut each row as the description says (description.go), and add its edge (read.go). Most rows
//     take a short cut that does the same (shortcut.go).
package table

import (
	"errors"
	"fmt"
	"strconv"

	"pathsolvers/internal/sys"
	"pathsolvers/internal/text/edgelist"
	"pathsolvers/internal/text/names"
	"pathsolvers/internal/text/records"
)

// A Table is a graph that has been read. An edge that its own row calls undirected is two arcs.
type Table struct {
	*edgelist.List
	Lengths    *edgelist.List // the same arcs with their lengths for weights, if those were asked for
	Vertices   Vertices
	Undirected bool     // the header says that each edge runs both ways
	Directed   bool     // the table says of some edge that it runs one way
	Notes      []string // what the user should know of how it was read
	Facts      []string // all that was decided, as lines "name: value"
}

// Read reads a table of edges.
func Read(in *records.Scanner, memory *sys.Workspace, o Options) (Table, error) {
	return read(in, memory, o, sampleLines).finishEdges()
}

// finishEdges makes the checks that need all the rows.
func (r *reader) finishEdges() (Table, error) {
	in := r.in
	if r.Vertices.Named() {
		r.N = r.Vertices.names.Count()
		r.noteOddNames()
	}
	r.Vertices.N = r.N
	switch {
	case in.Err() != nil:
	case r.Rows == 0 && !r.Counted:
		in.FailEmpty()
	case r.N == 0:
		in.Fail(errors.New("there is no edge, and so with -names no vertex"))
	case r.options.Noise:
		r.CheckWeights(9e18, "it")
	default:
		r.CheckSums()
	}
	if r.Lengths != nil {
		r.Lengths.N = r.N
		r.Lengths.CheckSums()
	}
	r.checkFirstRow()
	r.checkSource()
	return r.Table, r.finish()
}

// ReadPairs reads a table of queries about some vertices. Each becomes an arc.
func ReadPairs(in *records.Scanner, memory *sys.Workspace, of Vertices) (Table, error) {
	r := read(in, memory, Options{Base: of.Base, Names: of.Named(), queriesOf: &of}, sampleLines)
	return r.Table, r.finish()
}

// read takes the three steps, with a sample of at most so many lines.
func read(in *records.Scanner, memory *sys.Workspace, o Options, sampled int) *reader {
	source := newLines(in.Source())
	sample := source.takeSample(sampled, o.Names)
	d := decide(sample, o)

	r := newReader(in, memory, d, o)
	r.rows = rows{lines: source, separator: d.separator, named: d.named}
	in.Begin("header", 0)
	if d.fault != nil {
		in.Fail(d.fault)
		return r
	}
	if len(sample) > 1 || len(sample[0].raw) > 0 {
		in.Line = 1 // the input is not empty
	}
	in.Begin("counts", 0)
	r.readCounts()
	in.Begin(o.record(), 0)
	r.shortCut.prepare(&d)
	r.readRows()
	return r
}

func newReader(in *records.Scanner, memory *sys.Workspace, d description, o Options) *reader {
	r := &reader{description: d, options: o, in: in, noted: map[string]bool{}}
	newList := func() *edgelist.List {
		list := edgelist.New(in, memory, o.Base)
		list.Places = o.Places
		list.Rounded = o.Rounded
		return list
	}
	r.Table = Table{List: newList(), Undirected: d.undirected, Directed: d.directed || d.at[back] != none, Notes: d.doubts, Facts: d.facts()}
	if d.at[length] != none {
		r.Lengths = newList()
		r.Lengths.What = "length"
	}
	r.Vertices.Base = o.Base
	if o.queriesOf != nil {
		r.Vertices = *o.queriesOf
		r.Vertex = records.Vertex("vertex", r.Vertices.N, o.Base)
	} else if d.named {
		r.Vertices.names = names.NewSet(memory)
	}
	return r
}

// listOf returns the list that has a role's numbers.
func (t *Table) listOf(r role) *edgelist.List {
	if r == length {
		return t.Lengths
	}
	return t.List
}

func (r *reader) finish() error {
	if err := r.in.Err(); err != nil {
		return fmt.Errorf("%w%s", err, r.advice)
	}
	r.in.Finished = true
	return nil
}

// checkFirstRow refuses a first edge that fits the rest as "n m" too.
func (r *reader) checkFirstRow() {
	if r.mayBeCounts == nil || r.in.Err() != nil || r.Rows == 1 || r.Counted {
		return
	}
	cells := countsIn(*r.mayBeCounts)
	n, err := strconv.Atoi(string(cells[0]))
	if err != nil || string(cells[1]) != strconv.Itoa(r.Rows-1) {
		return
	}
	for _, a := range r.Arcs[1:] {
		if int(a.Tail) >= n || int(a.Head) >= n {
			return
		}
	}
	r.fail(r.mayBeCounts.line, "this row may be the counts 'n m' or an edge; to say which, put the names 'u v' right above the first edge, and give no -columns")
}

// checkSource looks for a search from a vertex 0 that the table does not have.
func (r *reader) checkSource() {
	if r.named || r.options.BaseGiven || !r.options.FromFirst || len(r.Arcs) == 0 {
		return
	}
	for _, a := range r.Arcs {
		if a.Tail == 0 || a.Head == 0 {
			return
		}
	}
	if r.konect {
		r.in.Begin("header", 0)
		r.fail(line{number: 1}, "this is a KONECT file, which numbers vertices from 1, so the source 0 has no edges; give -base 1")
	} else if !r.Counted {
		r.note("the source, vertex 0, has no edges; if the table numbers vertices from 1, give -base 1")
	}
}

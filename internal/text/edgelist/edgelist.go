// Package edgelist collects edges that come as text, one a row, with decimal weights. It is
// all that a bundle has of -format edges. Package table finds the rows in people's files.
package edgelist

import (
	"errors"
	"strconv"

	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/sys"
	"pathsolvers/internal/text/decimal"
	"pathsolvers/internal/text/records"
)

// MostPlaces is the most decimal places that a weight can have.
const MostPlaces = 9

// A List is a list of edges that is being read. It records its errors in the scanner.
type List struct {
	N       int
	Arcs    []digraph.Arc
	What    string        // messages call a weight so
	Places  int           // weights are in units of 10^-Places
	Rounded bool          // weights are rounded to Places, which then stays as it is
	Vertex  records.Field // the numbers that vertices may have in the text
	Rows    int           // how many have been read
	Counted bool          // the text has said how many there are
	Most    int           // the most that there may be

	in           *records.Scanner
	memory       *sys.Workspace
	heaviest     int64 // the largest size of a weight
	heaviestLine int
}

// New returns an empty list, whose vertices count from base in the text.
func New(in *records.Scanner, memory *sys.Workspace, base int) *List {
	return &List{What: "weight", Vertex: records.Vertex("vertex", records.MaxVertices, base), Most: records.MaxRecords, in: in, memory: memory}
}

// ReadPlain reads rows "u v w" between blanks, perhaps under the counts n and m.
func (l *List) ReadPlain() error {
	in := l.in
	in.Begin("counts", 0)
	row := in.Row()
	if len(row) == 0 {
		in.FailEmpty()
	} else if len(row) < 3 {
		l.ReadCounts(row, in.Row)
		row = in.Row()
	}
	in.Begin("arc", 0)
	for ; len(row) == 3; row = in.Row() {
		u := l.Number(row[0])
		v := l.Number(row[1])
		l.BeginRow(u, v)
		l.Add(u, v, l.Weight(row[2]))
	}
	if len(row) > 0 {
		in.Fail(errors.New("a row has " + strconv.Itoa(len(row)) + " fields, not the 3 of 'u v w'"))
	}
	l.CheckCount()
	l.CheckSums()
	return in.Finish()
}

// ReadCounts reads n and m, which may have a row each.
func (l *List) ReadCounts(row [][]byte, nextRow func() [][]byte) {
	l.N = l.integer(records.VertexCount(), row[0])
	l.Vertex = records.Vertex("vertex", l.N, int(l.Vertex.Min))
	row = row[1:]
	if len(row) == 0 {
		row = nextRow()
	}
	if len(row) != 1 {
		l.in.Fail(errors.New("n must be followed by m"))
		return
	}
	l.ReadCount(row[0])
}

// ReadCount reads how many rows there are.
func (l *List) ReadCount(text []byte) {
	l.Most = l.integer(records.Count("m"), text)
	l.Counted = true
}

// Number reads the number of a vertex, and counts it from 0.
func (l *List) Number(text []byte) uint32 {
	return uint32(l.integer(l.Vertex, text) - int(l.Vertex.Min))
}

func (l *List) integer(f records.Field, text []byte) int {
	if x, ok := decimal.Integer(text); ok && f.Check(x) == nil {
		return int(x)
	}
	return int(l.in.Parse(f, text)) // this words the error
}

// Weight reads a weight. If that has more places, it makes the unit smaller for the arcs so far.
func (l *List) Weight(text []byte) int64 {
	d, ok := decimal.Parse(text)
	if d.Places > MostPlaces {
		d = d.Shortest()
	}
	switch {
	case !ok:
		l.in.Fail(errors.New(records.Quote(text) + " is not a number"))
		return 0
	case l.Rounded:
	case d.Places > MostPlaces:
		l.in.Fail(errors.New(records.Quote(text) + " has more than nine decimal places; -places K rounds weights to K places, as in -places 9"))
		return 0
	default:
		for l.Places < d.Places {
			l.addPlace()
		}
	}
	return d.InUnits(l.Places)
}

func (l *List) addPlace() {
	l.Places++
	l.heaviest = decimal.AppendDigit(l.heaviest, 0)
	for i := range l.Arcs {
		l.Arcs[i].Weight *= 10
	}
}

// BeginRow counts a row and its two vertices. The row may then add any number of arcs.
func (l *List) BeginRow(u, v uint32) {
	if l.Rows == l.Most {
		l.in.Fail(errors.New("there are more than " + strconv.Itoa(l.Most) + " arcs; is the count too small?"))
	}
	l.Rows++
	if last := int(branchless.Max(u, v)); last >= l.N {
		l.N = last + 1
	}
}

// Add adds an arc.
func (l *List) Add(u, v uint32, weight int64) {
	const short = 1024 // so many are left to append
	if count := len(l.Arcs); count == cap(l.Arcs) && count > short {
		l.Arcs = records.Grow(l.memory, l.Arcs, 2*records.MaxRecords+2)[:count]
	}
	l.Arcs = append(l.Arcs, digraph.Arc{Tail: u, Head: v, Weight: weight})
	if size := branchless.Max(weight, -weight); size > l.heaviest {
		l.heaviest = size
		l.heaviestLine = l.in.Line
	}
}

// CheckCount is for the end of the input. It refuses too few rows.
func (l *List) CheckCount() {
	if l.Counted && l.Rows < l.Most {
		l.in.Fail(errors.New("the input ends early, after " + strconv.Itoa(l.Rows) + " of " + strconv.Itoa(l.Most) + " arcs"))
	}
}

// CheckSums refuses weights of which N could overflow.
func (l *List) CheckSums() {
	if l.in.Err() == nil {
		l.CheckWeights(digraph.WeightLimit/int64(l.N), "a sum")
	}
}

// CheckWeights refuses a weight beyond a limit, and says what could then overflow.
func (l *List) CheckWeights(limit int64, what string) {
	if l.heaviest <= limit {
		return
	}
	message := "the " + l.What + " is beyond ±" + decimal.Format(limit, l.Places) + ", so " + what + " could overflow 64 bits"
	if l.Places > 0 {
		message += "; fewer decimal places, with -places K, allow larger weights"
	}
	l.in.Line = l.heaviestLine
	l.in.Fail(errors.New(message))
}

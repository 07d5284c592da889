package minimax

import (
	"sync"

	"pathsolvers/internal/engine/edgestore"
	"pathsolvers/internal/engine/rooting"
	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/misuse"
)

// A Forest is a minimum spanning forest. It stays valid whatever happens to its graph,
// and many goroutines may read it.
type Forest struct {
	n      int             // the number of vertices
	edges  edgestore.Edges // the graph's, as they were
	has    []bool          // which of them are in the forest
	weight int64           // their sum
	least  int64           // of the graph's weights
	wide   bool            // some weight is 2^32 or more above that

	// A mark in the row is a pair of an edge's weight above the least and its number, so a query
	// need look no further. Where weights are wide, its rank stands in for its weight.
	laying  sync.Once
	row     row.Row  // made for the first call that needs it
	joining *joining // which uses this up

	rooting   sync.Once
	rooted    rooting.Forest // made for the first Route
	recording sync.Once
	history   *history // made for the first Within
}

// laidOut returns the row.
func (f *Forest) laidOut() *row.Row {
	f.laying.Do(f.layOut)
	return &f.row
}

// Has reports whether an edge is in the forest.
//
// Constraints: 0 ≤ edge < m, as m was when the forest was made. Cost: O(1).
func (f *Forest) Has(edge int) bool { return f.has[misuse.Index("minimax: edge", edge, len(f.has))] }

// Weight returns the sum over the forest's edges.
//
// Constraints: the sum fits an int64. Cost: O(1).
func (f *Forest) Weight() int64 { return f.weight }

// Connected reports whether a path joins u and v. A vertex is connected to itself.
//
// Constraints: 0 ≤ u, v < n. Cost: O(1), and O(n) once.
func (f *Forest) Connected(u, v int) bool {
	_, _, ok := f.Heaviest(u, v)
	return ok || u == v
}

// Heaviest returns the heaviest edge on the forest's path from u to v; of equal ones,
// the last added. It is not ok, and the edge is -1, if u = v or there is no path.
//
// Constraints: 0 ≤ u, v < n. Cost: O(1), and O(n) once.
func (f *Forest) Heaviest(u, v int) (weight int64, edge int, ok bool) {
	a := vertex(u, f.n)
	b := vertex(v, f.n)
	if a == b {
		return 0, -1, false
	}
	mark := f.laidOut().Largest(a, b)
	if mark == row.Apart {
		return 0, -1, false
	}
	return f.weightOf(pair(mark)), int(pair(mark).low()), true
}

func (f *Forest) weightOf(edge pair) int64 {
	if f.wide {
		return f.edges.At(int(edge.low())).Weight
	}
	return f.least + int64(edge.high())
}

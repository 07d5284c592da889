// Package row finds the largest mark between two vertices that stand in a row, in O(1).
//
// It is a sparse table over blocks, so it takes little memory. A range is the end of one
// block, some whole blocks, and the start of another. The table answers for the whole
// blocks, and each vertex knows the answers for the two parts of its own. Only a range
// inside one block is scanned.
package row

import (
	"math"
	"math/bits"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// Apart is larger than any other mark.
const Apart = math.MaxUint64

const blockSize = 128 // large enough that the spans stay in a small cache

// A Row is read-only once it is made.
type Row struct {
	Place []uint32   // by vertex
	Gaps  []uint64   // the mark after each place; the last is Apart
	sides []Sides    // by vertex, so that a query waits for them while it waits for its places
	spans [][]uint64 // spans[k][b] is the largest mark in 2^k blocks from b
}

// Sides are the largest marks from the start of a vertex's block, and to its end.
type Sides struct{ before, after uint64 }

// New takes over place, gaps and room for the sides. VertexAt is the inverse of place.
func New(place, vertexAt []uint32, gaps []uint64, room []Sides) Row {
	r := Row{Place: place, Gaps: gaps, sides: room}
	var level []uint64
	for start := 0; start < len(gaps); start += blockSize {
		largest := r.fillSides(arrays.First(gaps[start:], blockSize), vertexAt[start:])
		if start+blockSize < len(gaps) { // the last block lies between no others, so a short row needs no table
			level = append(level, largest)
		}
	}
	r.spans = arrays.SparseTable(level, branchless.Max[uint64])
	return r
}

// fillSides does one block, and returns its largest mark.
func (r *Row) fillSides(gaps []uint64, vertices []uint32) uint64 {
	var before, after uint64
	for i, gap := range gaps {
		r.sides[vertices[i]].before = before
		before = branchless.Max(before, gap)
	}
	for i := len(gaps) - 1; i >= 0; i-- {
		after = branchless.Max(after, gaps[i])
		r.sides[vertices[i]].after = after
	}
	return after
}

// Largest returns the largest mark between two different vertices.
func (r *Row) Largest(u, v uint32) uint64 {
	a, b := r.sides[u], r.sides[v]
	ends := branchless.Max(a.after, b.before)
	backwards := branchless.Max(b.after, a.before)
	if r.Place[v] < r.Place[u] { // this becomes a conditional move
		ends = backwards
	}
	first, last := branchless.Ordered(r.Place[u], r.Place[v])
	from := first/blockSize + 1 // the whole blocks between
	to := last / blockSize
	if from < to {
		k := bits.Len32(to-from) - 1
		return branchless.Max(ends, branchless.Max(r.spans[k][from], r.spans[k][to-1<<k]))
	}
	if from == to {
		return ends
	}
	var largest uint64
	for _, gap := range r.Gaps[first:last] {
		largest = branchless.Max(largest, gap)
	}
	return largest
}

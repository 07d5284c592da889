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
const Apart = math.MaxUint32

const blockSize = 128 // large enough that the spans stay in a small cache

// A Row is read-only once it is made.
type Row struct {
	Seats []Seat     // by vertex
	Gaps  []uint32   // the mark after each place; the last is Apart
	spans [][]uint32 // spans[k][b] is the largest mark in 2^k blocks from b
}

// A Seat is all that a query needs of a vertex, so it waits for memory once.
type Seat struct {
	Place         uint32
	before, after uint32 // the largest marks from the start of its block, and to its end
}

// New takes over gaps, and room for the seats.
func New(vertexAt, gaps []uint32, seats []Seat) Row {
	r := Row{Seats: seats, Gaps: gaps}
	var level []uint32
	for start := 0; start < len(gaps); start += blockSize {
		largest := r.seatBlock(vertexAt, start)
		if start+blockSize < len(gaps) { // the last block lies between no others, so a short row needs no table
			level = append(level, largest)
		}
	}
	r.spans = arrays.SparseTable(level, branchless.Max[uint32])
	return r
}

// seatBlock does the block that starts at a place, and returns its largest mark.
func (r *Row) seatBlock(vertexAt []uint32, start int) uint32 {
	gaps := arrays.First(r.Gaps[start:], blockSize)
	vertices := vertexAt[start:]
	var before, after uint32
	for i, gap := range gaps {
		r.Seats[vertices[i]] = Seat{Place: uint32(start + i), before: before}
		before = branchless.Max(before, gap)
	}
	for i := len(gaps) - 1; i >= 0; i-- {
		after = branchless.Max(after, gaps[i])
		r.Seats[vertices[i]].after = after
	}
	return after
}

// Largest returns the largest mark between two different vertices.
func (r *Row) Largest(u, v uint32) uint32 {
	a, b := &r.Seats[u], &r.Seats[v]
	swapped := branchless.MaskBelow(b.Place, a.Place)
	first, last := branchless.SwapIf(swapped, a.Place, b.Place)
	ends, _ := branchless.SwapIf(swapped, branchless.Max(a.after, b.before), branchless.Max(b.after, a.before))
	from := first/blockSize + 1 // the whole blocks between
	to := last / blockSize
	if from < to {
		k := bits.Len32(to-from) - 1
		return branchless.Max(ends, branchless.Max(r.spans[k][from], r.spans[k][to-1<<k]))
	}
	if from == to {
		return ends
	}
	var largest uint32
	for _, gap := range r.Gaps[first:last] {
		largest = branchless.Max(largest, gap)
	}
	return largest
}

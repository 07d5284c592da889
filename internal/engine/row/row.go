// Package row finds the largest mark between two vertices that stand in a row, in O(1).
//
// It is a sparse table over blocks, so it takes little memory. A range is the end of one
// block, some whole blocks, and the start of another. The table answers for the whole
// blocks, and each vertex knows the answers for the two parts of its own. Only a range
// inside one block is scanned.
package row

import (
	"math/bits"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// A Mark stands in the gap between two vertices. Its high half orders it, and its low half
// says what it stands for.
type Mark uint64

// Apart is larger than any other mark.
const Apart = ^Mark(0)

// NewMark returns the mark that has these halves.
func NewMark(high, low uint32) Mark { return Mark(high)<<32 | Mark(low) }

// High returns the high half.
func (m Mark) High() uint32 { return uint32(m >> 32) }

// Low returns the low half.
func (m Mark) Low() uint32 { return uint32(m) }

const blockSize = 128 // large enough that the spans stay in a small cache

// A Row is read-only once it is made.
type Row struct {
	Place []uint32 // each vertex's, from 0
	Gaps  []Mark   // the mark after each place; the last is Apart
	// Vertex v has the largest mark from the start of its block at 2v, and the largest
	// to its end at 2v+1. A query loads them beside its places, so the waits overlap.
	sides []Mark
	spans [][]Mark // spans[k][b] is the largest mark in 2^k blocks from b
}

// New takes over place, gaps, and room for 2n marks. VertexAt is the inverse of place.
func New(place, vertexAt []uint32, gaps, room []Mark) Row {
	r := Row{Place: place, Gaps: gaps, sides: room}
	level := make([]Mark, (len(place)+blockSize-1)/blockSize)
	for b := range level {
		level[b] = r.fillSides(arrays.First(gaps[b*blockSize:], blockSize), vertexAt[b*blockSize:])
	}
	r.spans = append(r.spans, level)
	for half := 1; half < len(level); half *= 2 {
		longer := make([]Mark, len(level)-half)
		for b := range longer {
			longer[b] = branchless.Max(level[b], level[b+half])
		}
		r.spans = append(r.spans, longer)
		level = longer
	}
	return r
}

// fillSides does one block, and returns its largest mark.
func (r *Row) fillSides(gaps []Mark, vertices []uint32) Mark {
	var before, after Mark
	for i, gap := range gaps {
		r.sides[2*vertices[i]] = before
		before = branchless.Max(before, gap)
	}
	for i := len(gaps) - 1; i >= 0; i-- {
		after = branchless.Max(after, gaps[i])
		r.sides[2*vertices[i]+1] = after
	}
	return after
}

// Largest returns the largest mark between two different vertices.
func (r *Row) Largest(u, v uint32) Mark {
	a, b := r.Place[u], r.Place[v]
	ends := branchless.Max(r.sides[2*u+1], r.sides[2*v])
	backwards := branchless.Max(r.sides[2*u], r.sides[2*v+1])
	if a > b {
		ends = backwards
	}
	first, last := branchless.Ordered(a, b)
	from := first/blockSize + 1 // the whole blocks between
	to := last / blockSize
	if from < to {
		k := bits.Len32(to-from) - 1
		return branchless.Max(ends, branchless.Max(r.spans[k][from], r.spans[k][to-1<<k]))
	}
	if from == to {
		return ends
	}
	var largest Mark
	for _, gap := range r.Gaps[first:last] {
		largest = branchless.Max(largest, gap)
	}
	return largest
}

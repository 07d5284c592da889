package minimax

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/sys"
)

// layOut puts the vertices in a row so that each of Kruskal's sets is a run. Joining two
// sets puts their runs end to end, and marks the gap between them with the edge's rank. So
// the heaviest edge between two vertices is the largest mark between their places.
func (f *Forest) layOut() {
	sets, joins := f.sets, f.joins
	room := sys.Reuse[uint32](f.byRank[f.n : 3*f.n]) // the joins may lie in its second half
	gaps := room[:f.n]

	// One array serves three steps. First each root has its set's size. When it goes under
	// another, that becomes its offset from the other's place.
	size := sys.Large[uint32](f.n)
	offset := size
	arrays.Fill(size, 1)
	for _, join := range joins {
		upper := join.high()
		lower := join.low()
		before := size[upper]
		size[upper] += size[lower]
		offset[lower] = before
	}

	// The trees stand one after another.
	place := size
	next := uint32(0)
	for v, above := range sets {
		if above == uint32(v) {
			start := next
			next += size[v]
			place[v] = start
			gaps[next-1] = row.Apart
		}
	}

	// Undoing the joins gives the other vertices their places.
	for rank := len(joins) - 1; rank >= 0; rank-- {
		upper := joins[rank].high()
		lower := joins[rank].low()
		place[lower] = place[upper] + offset[lower]
		gaps[place[lower]-1] = uint32(rank)
	}

	vertexAt := sets // the sets are no longer needed
	for v, at := range place {
		vertexAt[at] = uint32(v)
	}
	f.row = row.New(vertexAt, gaps, sys.Reuse[row.Seat](room[f.n:]))
	f.sets = nil
}

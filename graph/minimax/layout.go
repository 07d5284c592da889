package minimax

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/sys"
)

// A joining is what Kruskal's algorithm leaves.
type joining struct {
	sets   forest.Sets
	byRank []pair // the forest's edges from the lightest, at the start of an array of 3n or more
	joins  []pair // at its end: for each of them the root that stayed, and the one that went under it
}

// layOut puts the vertices in a row so that each of Kruskal's sets is a run. Joining two
// sets puts their runs end to end, and marks the gap between them with the edge. So
// the heaviest edge between two vertices is the largest mark between their places.
func (f *Forest) layOut() {
	sets := f.joining.sets
	byRank := f.joining.byRank
	joins := f.joining.joins
	f.joining = nil
	memory := sys.Reuse[uint64](byRank[:3*f.n])
	gaps := memory[f.n : 2*f.n] // between the two lists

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
		mark := byRank[rank]
		if f.wide {
			mark = newPair(uint32(rank), mark.low())
		}
		gaps[place[lower]-1] = uint64(mark)
	}

	vertexAt := sets // the sets are no longer needed
	for v, at := range place {
		vertexAt[at] = uint32(v)
	}
	copy(memory, gaps) // over the lists, which leaves the rest in one piece
	f.row = row.New(place, vertexAt, memory[:f.n], sys.Reuse[row.Sides](memory[f.n:]))
}

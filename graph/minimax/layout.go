package minimax

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/sys"
)

// kruskalsWork is what Kruskal's algorithm leaves behind.
type kruskalsWork struct {
	sets   forest.Sets
	memory []row.Mark // at least 3n
	count  int        // of the forest's edges
}

// edges returns those of the forest, in order. They lie after the first n marks.
func (w kruskalsWork) edges() []row.Mark { return w.memory[len(w.sets):][:w.count] }

// joins has, for each edge, the root that stayed in the high half, and the root that went under it in the low.
func (w kruskalsWork) joins() []row.Mark { return w.memory[len(w.memory)-len(w.sets):] }

// layOut puts the vertices in a row so that each of Kruskal's sets is a run. Joining two
// sets puts their runs end to end, and marks the gap between them with the edge. So
// the heaviest edge between two vertices is the largest mark between their places.
func (f *Forest) layOut() {
	sets, edges, joins := f.kruskal.sets, f.kruskal.edges(), f.kruskal.joins()[:f.kruskal.count]
	gaps := f.kruskal.memory[:f.n]

	// One array serves three steps. First each root has its set's size. When it goes under
	// another, that becomes its offset from the other's place.
	size := sys.Large[uint32](f.n)
	offset := size
	arrays.Fill(size, 1)
	for _, join := range joins {
		upper := join.High()
		lower := join.Low()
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
	for i := len(joins) - 1; i >= 0; i-- {
		upper := joins[i].High()
		lower := joins[i].Low()
		place[lower] = place[upper] + offset[lower]
		gaps[place[lower]-1] = edges[i]
	}

	vertexAt := sets // the sets are no longer needed
	for v, at := range place {
		vertexAt[at] = uint32(v)
	}
	f.row = row.New(place, vertexAt, gaps, f.kruskal.memory[f.n:3*f.n])
	f.kruskal = kruskalsWork{}
}

package shortest

import (
	"sync"

	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/edgestore"
)

// A layout is the arcs as a search needs them: grouped by tail, with the vertices
// renumbered so that neighbours lie close. It serves every search until an arc is added.
// Only weights and heads change in it, and no result reads those, so results can share it.
type layout struct {
	*digraph.Graph
	added  edgestore.Edges // the graph's own list, of which only the tails are read
	number []uint32        // each vertex's number in Graph
	places []uint32        // each arc's index in Arcs, if weights may change

	// The first Between sets these, so a solution that does not call it has none of its code.
	between func(source, target int) (int64, []int)
	changed func(arc int, now digraph.Arc)

	once sync.Once
	arcs []uint32 // the inverse of places, made when a route or cycle needs it
}

// newLayout numbers the vertices from root on. In plain memory a second copy of the arcs
// costs more than grouping them twice in one array: as given, and then by the new numbers.
func newLayout(n int, added edgestore.Edges, root uint32, changing bool) *layout {
	l := &layout{Graph: digraph.New(nil, n, added.Len), added: added}
	given := groupHeads(n, &added, l.Arcs)
	l.number = numberBreadthFirst(&given, root, l.First)
	if changing {
		l.places = make([]uint32, added.Len)
	}
	next := l.starts(given.First)
	out := l.Arcs
	buffer := make([]digraph.Arc, readAhead)
	var places [readAhead]uint32
	for arc := 0; arc < added.Len; {
		batch := added.Read(arc, buffer)
		for i, a := range batch {
			places[i] = next[a.Tail]
			next[a.Tail]++
			batch[i].Head, batch[i].Weight = l.searched(a)
		}
		for i, a := range batch { // a loop of its own, so that more cache misses overlap
			out[places[i]].Set(a.Head, a.Weight)
		}
		if changing {
			copy(l.places[arc:], places[:len(batch)])
		}
		arc += len(batch)
	}
	return l
}

// starts fills room with the index of each given vertex's first arc.
func (l *layout) starts(room []uint32) []uint32 {
	for v, number := range l.number {
		room[v] = l.First[number]
	}
	return room
}

// searched returns an arc as a search sees it. A closed one is a loop of weight 0, which
// never lowers a label.
func (l *layout) searched(a digraph.Arc) (head uint32, weight int64) {
	if a.Weight == Closed {
		return l.number[a.Tail], 0
	}
	return l.number[a.Head], a.Weight
}

// arcAt returns the number of the arc at an index in Arcs.
func (l *layout) arcAt(place uint32) int {
	l.once.Do(func() {
		l.arcs = make([]uint32, l.added.Len)
		next := l.starts(make([]uint32, l.Size()))
		for arc := range l.arcs {
			place := &next[l.added.Tail(arc)]
			l.arcs[*place] = uint32(arc)
			*place++
		}
	})
	return int(l.arcs[place])
}

// arcsAlong returns the lightest arc for each step of a walk.
func (l *layout) arcsAlong(walk []uint32) (arcs []int) {
	for i := 1; i < len(walk); i++ {
		best := -1
		out := l.From(walk[i-1])
		for j := range out {
			if out[j].Head == walk[i] && (best < 0 || out[j].Weight() < out[best].Weight()) {
				best = j
			}
		}
		arcs = append(arcs, l.arcAt(l.First[walk[i-1]]+uint32(best)))
	}
	return arcs
}

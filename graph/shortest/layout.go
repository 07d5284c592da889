package shortest

import (
	"sync"

	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/edgestore"
	"pathsolvers/internal/sys"
)

// A layout is the arcs as a search needs them: grouped by tail, with the vertices renumbered so that
// neighbours lie close. It serves every search until an arc is added. Only weights and heads change
// in it, and no result reads those, so results can share it.
type layout struct {
	*digraph.Graph
	added  edgestore.Edges // the graph's own list, of which results read only the tails
	number []uint32        // each vertex's number in Graph
	places []uint32        // each arc's index in Arcs, if weights may change

	plain    *plainArcs // in place of Arcs and number, or nil
	reversed *layout    // the same backwards, once Between has paid for it
	explored int64      // Between's work in this layout

	backwards bool // each arc leads from its head to its tail
	once      sync.Once
	arcs      []uint32 // the inverse of places; From's layout makes it when a route or cycle needs it
}

// newLayout numbers the vertices from root on. In plain memory a second copy of the arcs
// costs more than grouping them twice in one array: as given, and then by the new numbers.
func newLayout(n int, added edgestore.Edges, root uint32, changing bool) *layout {
	l := &layout{Graph: digraph.New(nil, n, added.Len), added: added}
	given := groupHeads(n, &added, l.Arcs)
	l.number = numberBreadthFirst(&given, root, l.First)
	l.fill(l.starts(given.First), changing)
	return l
}

// reverse makes l.reversed, from the same arcs with their weights as they are now.
func (l *layout) reverse(added edgestore.Edges) {
	r := &layout{Graph: digraph.New(nil, l.Size(), added.Len), added: added, number: l.number, backwards: true}
	r.arcs = sys.Large[uint32](l.added.Len)
	next := l.added.Starts(true, sys.Large[uint32](l.Size()+1))
	for v, number := range l.number {
		r.First[number+1] = next[v+1] - next[v]
	}
	for v := range l.number {
		r.First[v+1] += r.First[v]
	}
	r.fill(r.starts(next), l.places != nil)
	l.reversed = r
}

// fill puts each arc in the next free place of its tail.
func (l *layout) fill(next []uint32, changing bool) {
	if changing {
		l.places = sys.Large[uint32](l.added.Len)
	}
	out := l.Arcs
	buffer := make([]digraph.Arc, readAhead)
	var places [readAhead]uint32
	for arc := 0; arc < l.added.Len; {
		batch := l.added.Read(arc, buffer)
		for i, a := range batch {
			if l.backwards {
				a.Tail, a.Head = a.Head, a.Tail
			}
			places[i] = next[a.Tail]
			next[a.Tail]++
			batch[i].Head, batch[i].Weight = l.searched(a)
		}
		for i, a := range batch { // a loop of its own, so that more cache misses overlap
			out[places[i]].Set(a.Head, a.Weight)
		}
		if arcs := l.arcs; arcs != nil {
			for i, place := range places[:len(batch)] {
				arcs[place] = uint32(arc + i)
			}
		}
		if changing {
			copy(l.places[arc:], places[:len(batch)])
		}
		arc += len(batch)
	}
}

func (l *layout) numberOf(v uint32) uint32 {
	if l.isPlain() {
		return v
	}
	return l.number[v]
}

func (l *layout) degree(v uint32) uint32 { return l.First[v+1] - l.First[v] }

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
		return l.numberOf(a.Tail), 0
	}
	return l.numberOf(a.Head), a.Weight
}

// set changes an arc, in a layout that has places.
func (l *layout) set(arc int, a digraph.Arc) {
	l.Arcs[l.places[arc]].Set(l.searched(a))
	if l.reversed != nil {
		a.Tail, a.Head = a.Head, a.Tail
		l.reversed.set(arc, a)
	}
}

// arcAt returns the number of the arc at an index in Arcs.
func (l *layout) arcAt(place uint32) int {
	if l.isPlain() {
		return int(l.plain.byTail[place].arc)
	}
	l.once.Do(func() {
		if l.arcs == nil {
			l.arcs = l.added.ByTail(l.starts(sys.Large[uint32](l.Size())))
		}
	})
	return int(l.arcs[place])
}

// lightestArc returns the number of the lightest arc from u to v. There must be one.
func (l *layout) lightestArc(u, v uint32) int {
	best := -1
	out := l.out(u)
	for i := range out {
		if out[i].Head == v && (best < 0 || out[i].Weight() < out[best].Weight()) {
			best = i
		}
	}
	return l.arcAt(l.First[u] + uint32(best))
}

// arcsAlong returns the lightest arc for each step of a walk.
func (l *layout) arcsAlong(walk []uint32) (arcs []int) {
	for i := 1; i < len(walk); i++ {
		arcs = append(arcs, l.lightestArc(walk[i-1], walk[i]))
	}
	return arcs
}

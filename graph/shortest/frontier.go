package shortest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/heap"
	"pathsolvers/internal/misuse"
	"pathsolvers/internal/sys"
)

// A Frontier is Dijkstra's algorithm for a graph that is never stored. The caller takes the nearest
// vertex, and offers distances to its neighbours. It is for one goroutine at a time.
type Frontier struct {
	best   []int64  // by vertex, its best offer or Unreached
	parent []uint32 // who made that offer, or noVertex

	// The current vertex. There is none before the first turn, and after the last.
	vertex   uint32
	distance int64

	// The textbook has one heap. But a search spends most of its time waiting for a vertex's arcs.
	// Meanwhile the processor can start to fetch those of the next few, if it can tell which they
	// are, and little other work stands in between. So the nearest vertices take their turns from
	// a sorted list, and offers are only noted until one of them is due.
	round   []heap.Label
	turn    uint       // the next vertex's index in round
	further heap.Radix // no distance here is below one in round

	// A small search keeps all its offers, so that Reset need not clear every vertex. Their parents wait
	// until the list is long or a route is wanted, which keeps that array out of the cache.
	offers  []heap.Label
	sorted  int   // how many of them have gone to round or further
	due     int64 // the least distance of the others
	filed   int   // how many of them are in parent
	isLarge bool  // offers have been dropped from the list
}

const noVertex = 1<<32 - 1

// NewFrontier returns a search of n vertices, of which none has an offer.
//
// Constraints: 0 ≤ n ≤ 2^29. Cost: O(n), and 13 bytes a vertex.
func NewFrontier(n int) *Frontier {
	misuse.Index("shortest: n", n, misuse.MaxVertices+1)
	f := &Frontier{best: sys.Large[int64](n), parent: sys.Large[uint32](n)}
	f.offers = make([]heap.Label, 0, n/16)
	f.isLarge = true // so that Reset goes over all
	f.Reset()
	return f
}

// Offer gives v this distance if it is lower than what v has, and reports whether it was. Offers
// before the first Next are the sources. After that, to lower a vertex to below the current
// distance is misuse: negative arcs need a Graph.
//
// Constraints: 0 ≤ v < n; distance > Unbounded. Cost: amortized O(1).
func (f *Frontier) Offer(v int, distance int64) (lower bool) {
	// This is just short enough to be inlined. A call would make it too long.
	if uint(v) >= uint(len(f.best)) {
		panic(misuse.OutOfRange{What: "shortest: vertex", Value: int64(v), High: int64(len(f.best) - 1)})
	}
	if distance >= f.best[v] {
		return false
	}
	if distance < f.due {
		if distance < f.distance {
			panic(misuse.OutOfRange{What: "shortest: negative arcs need a Graph: distance", Value: distance, Low: f.distance, High: Unreached})
		}
		f.due = distance
	}
	f.best[v] = distance
	f.offers = append(f.offers, heap.Label{Key: distance, Vertex: uint32(v), Parent: f.vertex})
	return true
}

// Next moves to the nearest vertex that has not had its turn, and reports whether there is one.
//
// Constraints: none. Cost: amortized O(1), since an offer moves at most 10 times in the heap.
func (f *Frontier) Next() bool {
	for {
		for f.turn < uint(len(f.round)) && f.round[f.turn].Key <= f.due {
			next := f.round[f.turn]
			f.turn++
			if f.best[next.Vertex] == next.Key { // it has not been beaten
				f.vertex = next.Vertex
				f.distance = next.Key
				return true
			}
		}
		f.sortOffers()
		if len(f.round) == 0 {
			f.stop(f.distance)
			return false
		}
	}
}

// sortOffers moves the recent offers to the round or the heap. It leaves the round empty only if no offer is left.
func (f *Frontier) sortOffers() {
	recent := f.offers[f.sorted:]
	bound := f.makeRoom(len(recent))
	round := f.round
	for _, offer := range recent {
		if offer.Key <= bound {
			round = append(round, offer)
		} else {
			f.further.Push(offer)
		}
	}
	if len(round) == 0 {
		round = f.further.TakeLeast(round)
	}
	heap.Sort(round, len(f.round))
	f.round = round
	f.due = Unreached

	if len(f.offers) > len(f.best)/32 {
		f.parents()
		f.offers = f.offers[:0]
		f.filed = 0
		f.isLarge = true
	}
	f.sorted = len(f.offers)
}

// makeRoom prepares the round for so many offers, and returns the greatest distance that may join it.
func (f *Frontier) makeRoom(offers int) (bound int64) {
	const few = 64 // to sort more would be slow
	waiting := f.round[f.turn:]
	switch {
	case len(waiting) == 0 && !f.further.IsEmpty():
		bound = f.distance
	case len(waiting)+offers > few:
		bound = f.due // so breadth-first search needs no heap
		for _, offer := range waiting {
			f.further.Push(offer)
		}
		waiting = nil
	case f.further.IsEmpty():
		bound = Unreached
	default:
		bound = waiting[len(waiting)-1].Key
	}
	if len(waiting) == 0 || f.turn > few { // those that have had their turn can go
		f.round = append(f.round[:0], waiting...)
		f.turn = 0
	}
	return bound
}

// stop drops the offers that wait. New ones may be as low as least.
func (f *Frontier) stop(least int64) {
	f.vertex = noVertex
	f.distance = least
	f.round = f.round[:0]
	f.turn = 0
	f.due = Unreached
	f.further.Clear()
}

// Current returns the vertex that Next has moved to, and its distance, which is final.
//
// Constraints: the last Next returned true, with no Reset since. Cost: O(1).
func (f *Frontier) Current() (v int, distance int64) {
	if f.vertex == noVertex {
		panic("shortest: Next has not moved to a vertex")
	}
	return int(f.vertex), f.distance
}

// Distance returns the best offer so far, or Unreached.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (f *Frontier) Distance(v int) int64 {
	return f.best[misuse.Index("shortest: vertex", v, len(f.best))]
}

// Route returns the vertices from a source to v, both included, or nothing if v is unreached.
// Each was current when the next got its best offer.
//
// Constraints: 0 ≤ v < n. Cost: amortized O(the route's length).
func (f *Frontier) Route(v int) (vertices []int) {
	if f.Distance(v) == Unreached {
		return nil
	}
	for u := uint32(v); u != noVertex; u = f.parents()[u] {
		vertices = append(vertices, int(u))
	}
	arrays.Reverse(vertices)
	return vertices
}

// parents returns parent, up to date.
func (f *Frontier) parents() []uint32 {
	for _, offer := range f.offers[f.filed:] {
		f.parent[offer.Vertex] = offer.Parent
	}
	f.filed = len(f.offers)
	return f.parent
}

// Reset starts afresh.
//
// Constraints: none. Cost: O(the offers that were taken since the last Reset).
func (f *Frontier) Reset() {
	best := f.best
	for _, offer := range f.offers {
		best[offer.Vertex] = Unreached
	}
	if f.isLarge { // there were so many that to clear all costs no more
		for v := range best {
			best[v] = Unreached
		}
	}
	f.offers = f.offers[:0]
	f.sorted = 0
	f.filed = 0
	f.isLarge = false
	f.stop(Unbounded + 1)
}

// startAt is Reset, Offer and Next in fewer steps. A search between near vertices has little else to do.
func (f *Frontier) startAt(v uint32, distance int64) {
	f.Reset()
	f.Offer(int(v), distance)
	f.vertex = v
	f.distance = distance
	f.sorted = 1
	f.due = Unreached
}

package shortest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/heap"
	"pathsolvers/internal/misuse"
	"pathsolvers/internal/sys"
)

// A Frontier is Dijkstra's algorithm for a graph that is never stored. The caller takes the nearest
// vertex, and offers distances to its neighbours. It is for one goroutine at a time.
type Frontier struct {
	// By vertex.
	nearness []uint64 // Unreached less its distance, so fresh memory says that none has an offer
	parent   []uint32 // who made its best offer, or noVertex

	current heap.Entry // with no vertex before the first turn, and after the last

	// The textbook has one heap. But a search spends most of its time waiting for a vertex's arcs.
	// Meanwhile the processor can start to fetch those of the next few, if it can tell which they
	// are, and little other work stands in between. So the nearest vertices take their turns from
	// a sorted list, and offers are only noted until one of them is due.
	round   []heap.Entry
	turn    int          // the next vertex's index in round
	bound   int64        // the last distance of round, or Unreached; none in further is below it
	recent  []heap.Entry // offers
	due     int64        // the least of those, while there is a round
	further heap.Radix

	// A small search is only listed here, so that Reset need not clear every vertex. Its parents wait until
	// a route is wanted, which saves a cache miss for each offer.
	taken []step // the offers, until it is full
	filed int    // how many of them are in parent
}

type step struct{ from, to uint32 }

const (
	noVertex     = 1<<32 - 1
	longestQueue = 1 << 14 // a round keeps those that have had their turn
)

// NewFrontier returns a search of n vertices, of which none has an offer.
//
// Constraints: 0 ≤ n ≤ 2^29. Cost: O(n), and 12 bytes a vertex.
func NewFrontier(n int) *Frontier {
	misuse.Index("shortest: n", n, misuse.MaxVertices+1)
	f := &Frontier{nearness: sys.Large[uint64](n), parent: sys.Large[uint32](n), taken: make([]step, 0, n/32)}
	f.Reset()
	return f
}

// Offer gives v this distance if it is lower than what v has, and reports whether it was. Offers
// before the first Next are the sources. After that, to lower a vertex to below the current
// distance is misuse: negative arcs need a Graph.
//
// Constraints: 0 ≤ v < n; distance > Unbounded. Cost: amortized O(1).
func (f *Frontier) Offer(v int, distance int64) (lower bool) {
	// Most offers fail, so this one expression is kept short enough to be inlined.
	return (uint(v) >= uint(len(f.nearness)) || uint64(Unreached-distance) > f.nearness[v]) && f.accept(v, distance)
}

// accept checks an offer and takes it. It returns true.
func (f *Frontier) accept(v int, distance int64) bool {
	offer := heap.Entry{Key: distance, Vertex: misuse.Index("shortest: vertex", v, len(f.nearness))}
	if distance < f.current.Key {
		panic(misuse.OutOfRange{What: "shortest: negative arcs need a Graph: distance", Value: distance, Low: f.current.Key, High: Unreached})
	}
	f.nearness[v] = uint64(Unreached - distance)
	if len(f.taken) < cap(f.taken) {
		f.taken = append(f.taken, step{f.current.Vertex, offer.Vertex})
	} else {
		f.parents()[v] = f.current.Vertex
	}
	if distance == f.bound && len(f.round) < longestQueue { // so with arcs of weight 0 the round is a plain queue
		f.round = append(f.round, offer)
	} else {
		f.due = branchless.Min(f.due, distance)
		f.recent = append(f.recent, offer)
	}
	return true
}

// Next moves to the nearest vertex that has not had its turn, and reports whether there is one.
//
// Constraints: none. Cost: amortized O(1), since an offer moves at most 10 times in the heap.
func (f *Frontier) Next() bool {
	for {
		if f.turn == len(f.round) || f.round[f.turn].Key > f.due {
			f.sortRecent()
			if len(f.round) == 0 {
				f.stop(f.current.Key)
				return false
			}
			f.bound = f.round[len(f.round)-1].Key
		}
		offer := f.round[f.turn]
		f.turn++
		if f.nearness[offer.Vertex] == uint64(Unreached-offer.Key) { // it has not been beaten
			f.current = offer
			return true
		}
	}
}

// sortRecent moves the recent offers to the round or the heap. It leaves the round empty only if no offer is left.
func (f *Frontier) sortRecent() {
	const few = 32 // to sort more would be slow
	takesAll := f.further.IsEmpty()
	if f.turn == len(f.round) || len(f.round)+len(f.recent) > 2*few {
		f.recent = append(f.recent, f.round[f.turn:]...)
		f.round = f.round[:0]
		f.turn = 0
	}
	if len(f.round) == 0 && len(f.recent) > few {
		// Many offers go to the heap, unless they are all there is and have one distance, as in breadth-first search.
		f.bound = f.current.Key
		for _, offer := range f.recent {
			takesAll = takesAll && offer.Key == f.recent[0].Key
		}
	}
	for _, offer := range f.recent {
		if offer.Key <= f.bound || takesAll {
			f.round = heap.Insert(f.round, offer)
		} else {
			f.further.Push(offer)
		}
	}
	f.recent = f.recent[:0]
	f.due = Unreached
	if len(f.round) == 0 {
		f.round = f.further.TakeLeast(f.round)
	}
}

// stop drops the offers that wait. New ones may be as low as least.
func (f *Frontier) stop(least int64) {
	f.current = heap.Entry{Key: least, Vertex: noVertex}
	f.round = f.round[:0]
	f.turn = 0
	f.bound = Unreached
	f.recent = f.recent[:0]
	f.further.Clear()
}

// Current returns the vertex that Next has moved to, and its distance, which is final.
//
// Constraints: the last Next returned true, with no Reset since. Cost: O(1).
func (f *Frontier) Current() (v int, distance int64) {
	if f.current.Vertex == noVertex {
		panic("shortest: Next has not moved to a vertex")
	}
	return int(f.current.Vertex), f.current.Key
}

// Distance returns the best offer so far, or Unreached.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (f *Frontier) Distance(v int) int64 {
	return Unreached - int64(f.nearness[misuse.Index("shortest: vertex", v, len(f.nearness))])
}

// Route returns the vertices from a source to v, both included, or nothing if v is unreached.
// Each was current when the next got its best offer.
//
// Constraints: 0 ≤ v < n. Cost: O(the route's length).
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
	for ; f.filed < len(f.taken); f.filed++ {
		f.parent[f.taken[f.filed].to] = f.taken[f.filed].from
	}
	return f.parent
}

// Reset starts afresh.
//
// Constraints: none. Cost: O(the offers that were taken since the last Reset).
func (f *Frontier) Reset() {
	for _, offer := range f.taken {
		f.nearness[offer.to] = 0
	}
	if len(f.taken) == cap(f.taken) { // there were so many that to clear all costs no more
		for v := range f.nearness {
			f.nearness[v] = 0
		}
	}
	f.taken = f.taken[:0]
	f.filed = 0
	f.stop(Unbounded + 1)
}

// startAt is Reset, Offer and Next in fewer steps. A search between near vertices has little else to do.
func (f *Frontier) startAt(v uint32, distance int64) {
	f.Reset()
	f.accept(int(v), distance)
	f.current = f.recent[0]
	f.recent = f.recent[:0]
}

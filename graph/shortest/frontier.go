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
	// By vertex.
	nearness []uint64 // Unreached less its distance, so fresh memory says that none has an offer
	parent   []int32  // who made its best offer, or -1

	// The textbook has one heap. But a search spends most of its time waiting for a vertex's arcs.
	// Meanwhile the processor can start to fetch those of the next few, if it can tell which they
	// are, and little other work stands in between. So the nearest vertices take their turns from
	// a sorted list, and most offers are only noted until that has run out.
	round   []heap.Entry // none of these has been beaten
	turn    int          // the current vertex's index in round
	bound   int64        // the last distance of round; no offer that waits elsewhere is below it
	recent  []heap.Entry // offers
	further heap.Radix

	touched []uint32 // the vertices that have offers, until it is full
}

// NewFrontier returns a search of n vertices, of which none has an offer.
//
// Constraints: 0 ≤ n ≤ 2^29. Cost: O(n), and 12 bytes a vertex.
func NewFrontier(n int) *Frontier {
	misuse.Index("shortest: n", n, misuse.MaxVertices+1)
	return &Frontier{
		nearness: sys.Large[uint64](n),
		parent:   sys.Large[int32](n),
		bound:    Unbounded + 1,
		touched:  make([]uint32, 0, n/32),
	}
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
	beaten := f.Distance(v)
	offer := heap.Entry{Key: distance, Vertex: uint32(v)}
	parent := -1
	least := f.bound
	if f.hasCurrent() {
		parent, least = f.Current()
	}
	if distance < least {
		panic(misuse.OutOfRange{What: "shortest: negative arcs need a Graph: distance", Value: distance, Low: least, High: Unreached})
	}
	if distance < f.bound {
		f.cutRound(distance, beaten)
	}
	// An offer at the bound goes to the end, so with arcs of weight 0 the round is a plain queue.
	if distance < f.bound || distance == f.bound && f.hasCurrent() && len(f.round) < longestQueue {
		f.round = heap.Insert(f.round, offer)
	} else {
		f.recent = append(f.recent, offer)
	}
	f.nearness[v] = uint64(Unreached - distance)
	f.parent[v] = int32(parent)
	if len(f.touched) < cap(f.touched) {
		f.touched = append(f.touched, offer.Vertex)
	}
	return true
}

const longestQueue = 1 << 14 // a round keeps those that have had their turn

func (f *Frontier) hasCurrent() bool { return uint(f.turn) < uint(len(f.round)) }

// cutRound lowers the bound to an offer, if the round is long or holds the offer that this one beats.
func (f *Frontier) cutRound(distance, beaten int64) {
	const longest = 64 // to insert into more would be slow
	mustCut := len(f.round) > longest || beaten <= f.bound
	for last := len(f.round) - 1; mustCut && f.bound > distance; last-- {
		f.recent = append(f.recent, f.round[last])
		f.round = f.round[:last]
		f.bound = f.round[last-1].Key
	}
}

func (f *Frontier) isBest(offer heap.Entry) bool {
	return f.nearness[offer.Vertex] == uint64(Unreached-offer.Key)
}

// Next moves to the nearest vertex that has not had its turn, and reports whether there is one.
//
// Constraints: none. Cost: amortized O(1), since an offer moves at most 10 times in the heap.
func (f *Frontier) Next() bool {
	f.turn++
	return f.hasCurrent() || f.startRound()
}

// startRound reports whether any vertex is left.
func (f *Frontier) startRound() bool {
	// Offers at the bound need no heap. Nor do those that are all there is, if they are few or have one
	// distance, as in breadth-first search.
	takesAll := f.further.IsEmpty()
	for i := 1; takesAll && i < len(f.recent); i++ {
		takesAll = len(f.recent) <= heap.Few || f.recent[i].Key == f.recent[0].Key
	}
	round := f.round[:0]
	for _, offer := range f.recent {
		if offer.Key > f.bound && !takesAll {
			f.further.Push(offer)
		} else if f.isBest(offer) {
			round = heap.Insert(round, offer)
		}
	}
	f.recent = f.recent[:0]
	for len(round) == 0 && !f.further.IsEmpty() {
		least := f.further.TakeLeast(round)
		round = least[:0]
		for _, offer := range least {
			if f.isBest(offer) {
				round = append(round, offer)
			}
		}
	}
	f.round = round
	f.turn = 0
	if len(round) == 0 {
		f.further.Clear() // beaten offers may have taken it beyond the current distance
		return false
	}
	f.bound = round[len(round)-1].Key
	return true
}

// Current returns the vertex that Next has moved to, and its distance, which is final.
//
// Constraints: the last Next returned true, with no Reset since. Cost: O(1).
func (f *Frontier) Current() (v int, distance int64) {
	if !f.hasCurrent() {
		panic("shortest: Next has not moved to a vertex")
	}
	return int(f.round[f.turn].Vertex), f.round[f.turn].Key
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
	for ; v >= 0; v = int(f.parent[v]) {
		vertices = append(vertices, v)
	}
	arrays.Reverse(vertices)
	return vertices
}

// Reset starts afresh.
//
// Constraints: none. Cost: O(the offers that were taken since the last Reset).
func (f *Frontier) Reset() {
	for _, v := range f.touched {
		f.nearness[v] = 0
	}
	if len(f.touched) == cap(f.touched) { // so many were touched that to clear all costs no more
		for v := range f.nearness {
			f.nearness[v] = 0
		}
	}
	f.round = f.round[:0]
	f.bound = Unbounded + 1
	f.recent = f.recent[:0]
	f.touched = f.touched[:0]
	f.further.Clear()
}

// startAt is Reset, Offer and Next in fewer steps. A search between near vertices has little else to do.
func (f *Frontier) startAt(v uint32, distance int64) {
	f.Reset()
	f.round = append(f.round, heap.Entry{Key: distance, Vertex: v})
	f.turn = 0
	f.bound = distance
	f.nearness[v] = uint64(Unreached - distance)
	f.parent[v] = -1
	if cap(f.touched) > 0 {
		f.touched = append(f.touched, v)
	}
}

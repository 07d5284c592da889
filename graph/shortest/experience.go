package shortest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/heap"
	"pathsolvers/internal/engine/search"
)

// experience is what a graph has learnt from its searches. It rests on counted work and
// never on time, so the same calls give the same routes on every run.
//
// A search of the whole graph gives every vertex the best potential, unless it meets a negative
// cycle. There is no telling whether that will repay it, so other work must pay for it first.
type experience struct {
	potentials
	work      int64 // of all searches so far
	renewable int64 // the work from which another search of the whole graph is paid for

	disassembly, dijkstra tally
	heap                  *heap.Heap // kept from one use of Dijkstra's algorithm to the next
}

// search takes its sources by the layout's numbers. A whole one starts from every vertex, and
// ends at the first negative cycle.
func (e *experience) search(l *layout, sources []uint32, whole bool) *search.Search {
	e.work += e.mend(l)
	wantsDijkstra := e.values != nil && e.prefersDijkstra(l)
	if wantsDijkstra && !whole && !e.covers(sources...) && e.mayRenew(l) {
		e.searchWhole(l) // this saves learning them one source at a time
	}

	s := search.New(nil, l.Graph, sources, !whole)
	if e.covers(sources...) {
		s.Potential = e.values
	}
	used := &e.disassembly
	unused := &e.dijkstra
	if wantsDijkstra && s.Potential != nil {
		used, unused = unused, used
		if e.heap == nil {
			e.heap = heap.New(nil, l.Size())
		}
		search.Dijkstra{Search: s, Heap: e.heap, Potential: e.values}.Settle(sources)
	} else {
		spfa := search.NewDisassembly(s)
		inBudget := spfa.Settle(sources)
		if !inBudget {
			spfa.GiveUp()
		}
	}
	e.work += s.Work() + int64(l.Size())
	if s.Cycle == nil {
		vertices, arcs := reachedBy(s)
		used.record(s.Work(), vertices+arcs)
		unused.fade()
		e.learn(s, vertices, whole)
	}
	return s
}

func (e *experience) searchWhole(l *layout) *search.Search {
	const price = 3 // times its own work
	before := e.work
	found := e.search(l, arrays.Identity(make([]uint32, l.Size())), true)
	e.renewable = e.work + price*(e.work-before)
	return found
}

func (e *experience) mayRenew(l *layout) bool { return e.work > e.renewable+int64(l.ArcCount()) }

// potentialsFor returns potentials for a search for one target, or nil if the source has none.
func (e *experience) potentialsFor(l *layout, source uint32) []int64 {
	e.work += e.mend(l)
	if !e.largest && e.mayRenew(l) {
		e.searchWhole(l)
	}
	e.pinned = e.pinned || e.largest
	if !e.covers(source) {
		return nil
	}
	return e.values
}

func reachedBy(s *search.Search) (vertices, arcs int64) {
	first := s.First
	for v, distance := range s.Distance {
		if distance != Unreached {
			vertices++
			arcs += int64(first[v+1] - first[v])
		}
	}
	return vertices, arcs
}

package search

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/heap"
	"pathsolvers/internal/sys"
)

// Segments is a search that settles the strong components one at a time, in topological
// order. Every path into a component comes from earlier ones, which are final, so a
// correction never chases a stale label beyond one component. Arcs that leave
// it are relaxed, but their heads wait for their own turn.
type Segments struct {
	*Search
	Parts    digraph.Components
	dijkstra Dijkstra // a vertex has no potential until its component's turn
}

// NewSegments returns one in which no component is settled.
func NewSegments(s *Search, parts digraph.Components) *Segments {
	potential := sys.Room[int64](s.Memory, s.Size())
	arrays.Fill(potential, Unreached)
	return &Segments{s, parts, Dijkstra{s, heap.New(s.Memory, s.Size()), potential}}
}

// NeedsSettling reports whether the sources reach a component, and no negative cycle does.
func (s *Segments) NeedsSettling(members []uint32) bool {
	for _, v := range members {
		if s.Distance[v] != Unreached {
			return s.Distance[v] != Unbounded // a cycle that reaches one member reaches all
		}
	}
	return false
}

// HasNegativeArc reports whether a negative arc joins two members of a component.
func (s *Segments) HasNegativeArc(members []uint32) bool {
	for _, u := range members {
		for _, a := range s.From(u) {
			if a.Weight() < 0 && s.Parts.Of[a.Head] == s.Parts.Of[u] {
				return true
			}
		}
	}
	return false
}

// SettleByDijkstra settles a component that has no negative arc.
func (s *Segments) SettleByDijkstra(members []uint32) {
	for _, v := range members {
		s.dijkstra.Potential[v] = 0
	}
	s.dijkstra.Settle(members)
}

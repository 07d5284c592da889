package main

import (
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/search"
	"pathsolvers/internal/sys"
)

// tuned settles the strong components one at a time, as textbook.go does.
//
// Invariant: when a component's turn comes, all earlier ones are final, and the arcs
// that leave them have been relaxed.
//
// It differs from the textbook form in what settles a component, and in how the
// components are found: without recursion, and with a head start from waysBack.
func tuned(s *search.Search) {
	// 1. Find the components, in topological order.
	parts := findComponents(s)

	// 2. All components share one tree and one queue. An arc that leaves a component
	// lowers its head's label, but that vertex waits for its own component's turn.
	spfa := search.NewDisassembly(s)
	spfa.HoldAll()
	segments := search.NewSegments(s, parts)

	inBudget := true
	parts.Each(func(members []uint32) bool {
		switch {
		case !segments.NeedsSettling(members):
			// 3. Pass over one that is out of reach, or behind a negative cycle.
		case segments.HasNegativeArc(members):
			// 4. Run SPFA inside it, with subtree disassembly to find a negative cycle.
			inBudget = spfa.Settle(members)
		default:
			// 5. With no negative arc, each member needs only one scan.
			segments.SettleByDijkstra(members)
		}
		return inBudget && !s.Stopped()
	})

	// 6. If a component has defeated SPFA, the guard finishes the search within a proven bound.
	if !inBudget {
		s.Guard()
	}
}

func findComponents(s *search.Search) digraph.Components {
	together := waysBack(s)
	parts := digraph.FindComponents(s.Memory, s.Graph, together)
	sys.Free(s.Memory, together)
	s.Components = int64(parts.Count)
	return parts
}

// waysBack returns a lone source, vertex 0, and vertices that lead back to it. The source
// reaches every vertex, so these share its component. A few sweeps find most, where a
// depth-first search would wait for memory at every step.
func waysBack(s *search.Search) []uint32 {
	const mostSweeps = 8
	if len(s.Sources) > 1 {
		return nil
	}
	leadsBack := sys.Make[uint8](s.Memory, s.Size())
	found := sys.Make[uint32](s.Memory, s.Size()+1)
	leadsBack[0] = 1
	count := 1
	for i := 0; i < mostSweeps; i++ {
		upwards := i%2 == 0
		added := sweep(s.Graph, leadsBack, found[count:], upwards)
		count += added
		left := s.Size() - count
		if left == 0 || 2*added < count && added < left { // neither doubling, nor near the end
			break
		}
	}
	return found[:count]
}

// sweep marks, lists and counts the vertices that have an arc to a marked one. A mark is
// 0 or 1, so that it can be added in place of a branch.
func sweep(g *digraph.Graph, marks []uint8, found []uint32, upwards bool) (count int) {
	v, step := 0, 1
	if !upwards {
		v, step = len(marks)-1, -1
	}
	for ; 0 <= v && v < len(marks); v += step {
		if marks[v] != 0 {
			continue
		}
		var mark uint8
		for i, end := g.First[v], g.First[v+1]; i < end; i++ {
			mark |= marks[g.Arcs[i].Head]
		}
		marks[v] = mark
		found[count] = uint32(v)
		count += int(mark)
	}
	return count
}

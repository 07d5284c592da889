package main

import (
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/search"
	"pathsolvers/internal/sys"
)

// waysBack returns a lone source, vertex 0, and vertices that lead back to it. The source
// reaches every vertex, so these share its component. A few sweeps find most, where a
// depth-first search would wait for memory at every step.
//
// A sweep marks, lists and counts the vertices that have an arc to a marked one. A mark is
// 0 or 1, so that it can be added in place of a branch.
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
		sweep := sweepUp
		if i > 0 && count < s.Size()/16 {
			sweep = sweepDown
		}
		added := sweep(s.Graph, leadsBack, found[count:])
		count += added
		left := s.Size() - count
		if left == 0 || 2*added < count && added < left { // neither doubling, nor near the end
			break
		}
	}
	return found[:count]
}

// sweepUp goes away from the source. Where arcs run both ways, it marks every vertex.
func sweepUp(g *digraph.Graph, marks []uint8, found []uint32) (count int) {
	for v := range marks {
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

// sweepDown goes towards the source, and is quicker while marks are few. It takes all arcs
// in one loop, since a loop for each vertex has a length that cannot be predicted.
func sweepDown(g *digraph.Graph, marks []uint8, found []uint32) (count int) {
	first := g.First
	arcs := g.Arcs[:g.ArcCount()]
	tail := len(marks) - 1
	for i := len(arcs) - 1; i >= 0; i-- {
		if marks[arcs[i].Head] == 0 {
			continue
		}
		for int(first[tail]) > i {
			tail--
		}
		found[count] = uint32(tail)
		count += int(1 - marks[tail])
		marks[tail] = 1
		i = int(first[tail]) // its other arcs can add nothing
	}
	return count
}

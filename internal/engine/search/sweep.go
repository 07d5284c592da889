package search

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// A sweeper has the admissible arcs of a pass, and room to search them. Those from u lead
// to heads[first[u]:first[u+1]]. To pick them out first lets the cache misses overlap, where
// a depth-first search would wait for each.
type sweeper struct {
	first, heads []uint32
	path         []frame
}

// A frame is a vertex on the depth-first path, and the next of its arcs to follow.
type frame struct{ vertex, arc uint32 }

func newSweeper(s *Search) sweeper {
	return sweeper{sys.Make[uint32](s.Memory, s.Size()+1), sys.Room[uint32](s.Memory, s.ArcCount()+1), sys.Room[frame](s.Memory, s.Size())}
}

// sweep is a pass of Goldberg and Radzik. It takes all that admissible arcs reach from the
// vertices that can lower a label, and scans it in topological order.
func (g *greedy) sweep() {
	g.selectAdmissible()
	order := g.room[:0]
	for root, marks := range g.marks {
		if marks == stale|gaining {
			order = g.appendPostorder(order, uint32(root))
		} else if marks == stale {
			g.marks[root] = 0
		}
	}
	arrays.Reverse(order)
	var gainers []uint32
	for len(order) > 0 {
		batch := arrays.First(order, batchSize)
		order = order[len(batch):]
		g.PrefetchLabels(batch, g.Distance)
		for _, u := range batch {
			gainers = g.scanIfStale(u, gainers[:0])
		}
	}
}

func (g *greedy) selectAdmissible() {
	potential := g.potential
	heads := g.heads
	count := 0
	for u, own := range potential {
		arcs, _ := g.scan(uint32(u))
		var least int64
		for i := range arcs {
			cost := arcs[i].Weight() + own - potential[arcs[i].Head]
			least = branchless.Min(least, cost)
			// Every head is written, and the next one overwrites it unless it counts.
			heads[count] = arcs[i].Head
			count += branchless.Bit(cost <= 0)
		}
		g.first[u+1] = uint32(count)
		g.marks[u] |= gaining * uint8(branchless.Bit(least < 0))
	}
}

// appendPostorder searches the admissible arcs depth first.
func (g *greedy) appendPostorder(order []uint32, root uint32) []uint32 {
	marks := g.marks
	first := g.first
	marks[root] |= sorted
	path := append(g.path[:0], frame{root, first[root]})
	for len(path) > 0 {
		at := &path[len(path)-1]
		if at.arc == first[at.vertex+1] {
			order = append(order, at.vertex)
			path = path[:len(path)-1]
			continue
		}
		v := g.heads[at.arc]
		at.arc++
		if marks[v]&sorted == 0 {
			marks[v] |= sorted
			path = append(path, frame{v, first[v]})
		}
	}
	return order
}

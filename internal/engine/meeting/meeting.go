// Package meeting finds one shortest path, by Dijkstra's algorithm from both of its ends.
//
// It works on costs, weight + potential[tail] - potential[head], none of which is negative. A
// vertex that has a label from both sides gives a path. Any better path would have to join two
// vertices that are still in the heaps, so the search stops when their least keys add up to the
// best so far. It then clears only the labels that it has set.
package meeting

import (
	"math"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/heap"
)

// The two sides.
const (
	forward = iota
	backward
)

const unreached = math.MaxInt64

// A Search serves any number of pairs.
type Search struct {
	// Reversed has each arc backwards. While it is nil, only the source's side moves.
	Reversed *digraph.Graph
	Scans    int64 // arcs looked at

	graph   *digraph.Graph
	nodes   []node
	heaps   [2]*heap.Heap
	touched []uint32 // the vertices that have labels
	best    uint64   // the cost of the best path so far; two labels may not fit an int64
	middle  uint32   // a vertex on it that has both labels
	route   []uint32

	// See potentials.go for these.
	broken []uint32
	credit int
}

// A node is all that a relaxation needs to know of a vertex.
type node struct {
	label     [2]int64 // the cost of the best path from the source, and to the target
	potential int64
	from, arc [2]uint32 // the vertex that has set each label, and the index of its arc
}

// New returns a search of a graph whose weights may change, if Check is told of it.
func New(g *digraph.Graph) *Search {
	s := &Search{graph: g, nodes: make([]node, g.Size()), credit: -1}
	s.heaps[forward] = heap.New(nil, g.Size())
	s.heaps[backward] = heap.New(nil, g.Size())
	for v := range s.nodes {
		s.nodes[v].label = [2]int64{unreached, unreached}
	}
	var least int64
	for i := range g.Arcs {
		least = branchless.Min(least, g.Arcs[i].Weight())
	}
	if least == 0 {
		s.renewCredit()
	}
	return s
}

// Run returns the distance, or math.MaxInt64. It also returns a simple route, valid until the next
// call: indices of arcs in the graph, and then in Reversed. Mend must have said that it may run.
func (s *Search) Run(source, target uint32) (distance int64, first, second []uint32) {
	s.best = math.MaxUint64
	s.setLabel(forward, source, 0)
	s.setLabel(backward, target, 0)
	ahead, behind := s.heaps[forward], s.heaps[backward]
	for ahead.Len() > 0 && behind.Len() > 0 && uint64(ahead.LeastKey())+uint64(behind.LeastKey()) < s.best {
		if s.Reversed == nil || ahead.Len() <= behind.Len() {
			s.scan(forward, s.graph)
		} else {
			s.scan(backward, s.Reversed)
		}
	}
	ahead.Clear()
	behind.Clear()
	for _, v := range s.touched {
		s.nodes[v].label = [2]int64{unreached, unreached}
	}
	s.touched = s.touched[:0]
	if s.best == math.MaxUint64 {
		return unreached, nil, nil
	}

	s.route = s.route[:0]
	s.trace(forward, source)
	arrays.Reverse(s.route)
	half := len(s.route)
	s.trace(backward, target)
	return int64(s.best) - s.nodes[source].potential + s.nodes[target].potential, s.route[:half], s.route[half:]
}

// scan relaxes the arcs of the vertex that has the least label on one side.
func (s *Search) scan(side int, g *digraph.Graph) {
	side &= 1 // this only saves bounds checks
	sign := int64(1 - 2*side)
	nodes := s.nodes
	u := s.heaps[side].Pop()
	own := nodes[u].label[side] + sign*nodes[u].potential
	first := g.First[u]
	arcs := g.From(u)
	s.Scans += int64(len(arcs))
	for i := range arcs {
		v := arcs[i].Head
		head := &nodes[v]
		offer := own + arcs[i].Weight() - sign*head.potential
		if offer < head.label[side] {
			head.from[side] = u
			head.arc[side] = first + uint32(i)
			s.setLabel(side, v, offer)
		}
	}
}

// setLabel takes a path only if it is better than the best. One that met itself would be no
// better than the path through that vertex, which was seen before. So the route is simple.
func (s *Search) setLabel(side int, v uint32, label int64) {
	own := &s.nodes[v]
	own.label[side&1] = label
	s.touched = append(s.touched, v)
	s.heaps[side&1].Lower(v, label)
	if other := own.label[^side&1]; other != unreached && uint64(label)+uint64(other) < s.best {
		s.best = uint64(label) + uint64(other)
		s.middle = v
	}
}

// trace adds the arcs from the middle to one end.
func (s *Search) trace(side int, end uint32) {
	for v := s.middle; v != end; v = s.nodes[v].from[side] {
		s.route = append(s.route, s.nodes[v].arc[side])
	}
}

// Package shortest finds shortest paths. A Frontier serves a graph that is never stored, such as
// a grid. A Graph holds arcs, which may be negative, and also finds potentials and negative
// cycles. It runs the engine of spfa_tarjan: SPFA with subtree disassembly, under a guard with
// a proven bound. There is no method to choose.
//
// Vertices count from 0, and arcs from 0 in the order of adding. Below, m is the
// number of arcs and -N the least weight. A call outside its constraints panics.
package shortest

import (
	"math"

	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/edgestore"
	"pathsolvers/internal/misuse"
)

const (
	Unreached = math.MaxInt64 // a distance: no path
	Unbounded = math.MinInt64 // a distance: a negative cycle lies on the way
	Closed    = math.MaxInt64 // a weight: the arc is not there for now
)

// A Graph may change between searches. It is for one goroutine at a time.
type Graph struct {
	n        int             // the number of vertices
	heaviest int64           // the largest size of a weight
	arcs     edgestore.Edges // as they were added, with their weights as they are now
	negative int             // how many of those are negative
	layout   *layout         // nil until the next search
	changing bool            // a weight has been set, so layouts must know their arcs' places
	learnt   experience      // from earlier searches

	// The first Between sets this, so a solution that does not call it has none of its code.
	between func(source, target int) (int64, []int)
}

// New returns a graph of n vertices and no arcs.
//
// Constraints: 0 ≤ n ≤ 2^29. Cost: O(1).
func New(n int) *Graph {
	g := &Graph{n: int(misuse.Index("shortest: n", n, misuse.MaxVertices+1)), arcs: edgestore.NewEdges(n)}
	if n > 0 {
		g.heaviest = digraph.WeightLimit / int64(n)
	}
	return g
}

// AddArc adds an arc and returns its number. Loops and parallel arcs are ordinary.
//
// Constraints: 0 ≤ from, to < n; n × |weight| ≤ 4e18, or Closed. Cost: amortized O(1).
func (g *Graph) AddArc(from, to int, weight int64) (arc int) {
	a := digraph.Arc{Tail: g.vertex(from), Head: g.vertex(to), Weight: g.checked(weight)}
	g.layout = nil
	g.negative += branchless.Bit(weight < 0)
	if g.learnt.values != nil {
		g.learnt.noteChange(a)
	}
	return g.arcs.Add(a.Tail, a.Head, a.Weight)
}

// AddEdge adds the arc from u to v, and then the arc back, whose number is one more. It
// returns the first. With a negative weight the two are a negative cycle.
//
// Constraints: those of AddArc. Cost: amortized O(1).
func (g *Graph) AddEdge(u, v int, weight int64) (arc int) {
	arc = g.AddArc(u, v, weight)
	g.AddArc(v, u, weight)
	return arc
}

// Arc returns an arc as it is now.
//
// Constraints: 0 ≤ arc < m. Cost: O(1).
func (g *Graph) Arc(arc int) (from, to int, weight int64) {
	a := g.arcs.At(g.arc(arc))
	return int(a.Tail), int(a.Head), a.Weight
}

// SetWeight changes an arc's weight, which closes or opens it too.
//
// Constraints: 0 ≤ arc < m; n × |weight| ≤ 4e18, or Closed. Cost: O(1).
func (g *Graph) SetWeight(arc int, weight int64) {
	a := g.arcs.At(g.arc(arc))
	g.arcs.SetWeight(arc, g.checked(weight))
	g.changing = true
	g.negative += branchless.Bit(weight < 0) - branchless.Bit(a.Weight < 0)
	a.Weight = weight
	if g.learnt.values != nil {
		g.learnt.noteChange(a)
	}
	if g.layout != nil && g.layout.places != nil {
		g.layout.set(arc, a)
	} else {
		g.layout = nil
	}
}

// From finds the shortest paths from the nearest of some sources.
//
// The graph remembers the potentials that its searches find, for as long as they can be mended
// after changes, and uses Dijkstra's algorithm if that has been less work. Searches from
// many sources therefore cost no more than Johnson's algorithm does.
//
// Constraints: 0 ≤ source < n. Cost: usually O(n + m); O(n + m log n) while potentials are
// known or no arc is negative; at worst O(n + √n · m · log n · log(N + 2)).
func (g *Graph) From(sources ...int) *Paths {
	var root uint32
	if len(sources) > 0 {
		root = g.vertex(sources[0])
	}
	l := g.laidOut(root)
	numbers := make([]uint32, len(sources))
	for i, v := range sources {
		numbers[i] = l.number[g.vertex(v)]
	}
	return newPaths(l, g.learnt.search(l, numbers, false))
}

// Potentials returns the largest values, none above 0, with p[to] - p[from] ≤ weight
// on every open arc. If there are none, it returns nil and the arcs of a simple
// negative cycle, in order, as soon as it meets one.
//
// Constraints: none. Cost: that of From.
func (g *Graph) Potentials() (potentials []int64, cycle []int) {
	l := g.laidOut(0)
	found := g.learnt.searchWhole(l)
	if found.Cycle != nil {
		return nil, l.arcsAlong(found.Cycle)
	}
	potentials = make([]int64, g.n)
	for v, number := range l.number {
		potentials[v] = found.Distance[number]
	}
	return potentials, nil
}

// laidOut returns a layout that is not plain. If it has to make one, root comes first in it.
func (g *Graph) laidOut(root uint32) *layout {
	if g.layout == nil || g.layout.isPlain() {
		g.layout = newLayout(g.n, g.arcs, root, g.changing)
		g.learnt.renumber(g.layout.number)
	}
	return g.layout
}

func (g *Graph) vertex(v int) uint32 { return misuse.Index("shortest: vertex", v, g.n) }

func (g *Graph) arc(arc int) int { return int(misuse.Index("shortest: arc", arc, g.arcs.Len)) }

func (g *Graph) checked(weight int64) int64 {
	if (weight > g.heaviest || weight < -g.heaviest) && weight != Closed {
		panic(misuse.OutOfRange{What: "shortest: weight", Value: weight, Low: -g.heaviest, High: g.heaviest})
	}
	return weight
}

// Package minimax finds a minimum spanning forest, and the heaviest edge on the path
// between any two vertices: the least possible maximum over all paths of the graph.
// For the widest path, negate the weights.
//
// Vertices count from 0, and edges from 0 in the order of adding. Below, m is the
// number of edges. A call outside its constraints panics.
package minimax

import (
	"math"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/edgestore"
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/misuse"
	"pathsolvers/internal/sys"
)

// A Graph is undirected. It is for one goroutine at a time.
type Graph struct {
	n     int             // the number of vertices
	least int64           // of the weights
	edges edgestore.Edges // as they were added
}

// New returns a graph of n vertices and no edges.
//
// Constraints: 0 ≤ n ≤ 2^29. Cost: O(1).
func New(n int) *Graph {
	return &Graph{n: int(misuse.Index("minimax: n", n, misuse.MaxVertices+1)), least: math.MaxInt64, edges: edgestore.NewEdges(n)}
}

// AddEdge adds an edge and returns its number. Loops and parallel edges are ordinary.
//
// Constraints: 0 ≤ u, v < n; any weight. Cost: amortized O(1).
func (g *Graph) AddEdge(u, v int, weight int64) (edge int) {
	if weight < g.least {
		g.least = weight
	}
	return g.edges.Add(vertex(u, g.n), vertex(v, g.n), weight)
}

// Edge returns an edge.
//
// Constraints: 0 ≤ edge < m. Cost: O(1).
func (g *Graph) Edge(edge int) (u, v int, weight int64) {
	e := g.edges.At(int(misuse.Index("minimax: edge", edge, g.edges.Len)))
	return int(e.Tail), int(e.Head), e.Weight
}

// Forest returns a minimum spanning forest. Of equal weights, the earlier edge wins.
//
// Constraints: none. Cost: near O(n + m), by a radix sort and disjoint sets.
func (g *Graph) Forest() *Forest {
	n, m := g.n, g.edges.Len
	f := &Forest{edges: g.edges, least: g.least, has: sys.Large[bool](m), n: n}
	// First touching memory costs more than the work in it, so one array serves the
	// sort, then Kruskal's two lists, and then the row.
	memory := sys.Large[pair](branchless.Max(2*m, 3*n))
	sorted := memory[:m]
	joins := memory[len(memory)-n:]
	f.sortByWeight(sorted, memory[m:2*m])

	sets := forest.NewSets(nil, n)
	count := g.kruskal(sets, sorted, joins)
	f.joining = &joining{sets, sorted[:count], joins[:count]}
	for _, edge := range sorted[:count] {
		f.has[edge.low()] = true
		f.weight += f.weightOf(edge)
	}
	return f
}

// kruskal moves the edges that join two sets to the start of sorted, lists the roots of
// those sets in joins, and returns their count.
func (g *Graph) kruskal(sets forest.Sets, sorted, joins []pair) (kept int) {
	var located [forest.BatchSize]*edgestore.Word
	var words [forest.BatchSize]edgestore.Word
	var ends [forest.BatchSize]forest.Edge
	var roots [forest.BatchSize]forest.Roots
	for done := 0; done < len(sorted) && kept < g.n-1; done += forest.BatchSize {
		batch := arrays.First(sorted[done:], forest.BatchSize)
		for i, edge := range batch {
			located[i] = g.edges.Locate(int(edge.low()))
		}
		for i, at := range located[:len(batch)] { // a loop of its own, so that more cache misses overlap
			words[i] = *at
		}
		for i, word := range words[:len(batch)] {
			ends[i].U, ends[i].V = g.edges.Ends(word)
		}
		for i, r := range sets.Join(ends[:len(batch)], &roots) {
			sorted[kept] = batch[i]
			joins[kept] = newPair(r.Upper, r.Lower)
			kept += branchless.Bit(r.Upper != r.Lower)
		}
	}
	return kept
}

func vertex(v, n int) uint32 { return misuse.Index("minimax: vertex", v, n) }

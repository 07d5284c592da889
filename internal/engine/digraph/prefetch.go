package digraph

// A search knows its next few dozen vertices, so it asks for their memory in advance. The
// cache misses then overlap. None of this changes a result.
//
// Go has no call for it. So amd64 has assembly, and its portable twin makes plain loads,
// which help less: the processor must wait for each before it can get far ahead.

// Prefetch asks for the arcs of some vertices.
func (g *Graph) Prefetch(vertices []uint32) { prefetchArcs(g, vertices) }

// PrefetchLabels asks for the arcs of some vertices, and then for the labels of their heads.
func (g *Graph) PrefetchLabels(vertices []uint32, labels []int64) {
	prefetchArcs(g, vertices)
	prefetchHeads(g, vertices, labels)
}

// Only so many heads of a vertex are asked for. A longer scan has many loads under way by itself.
const mostHeads = 32

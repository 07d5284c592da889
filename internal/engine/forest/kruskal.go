package forest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// An Edge joins two vertices, counted from 0.
type Edge struct{ U, V, Noise uint32 }

// Apart is the noise between vertices that no path joins.
const Apart = ^uint32(0)

// Kruskal takes over the edges, and returns a minimum spanning forest on n vertices: in
// order of noise, each edge that joins two trees. After them comes an edge of noise Apart
// from each tree to an extra vertex, n, which makes n edges in all: no method needs a
// special case for vertices in different trees.
func Kruskal(memory *sys.Workspace, n int, edges []Edge) (tree []Edge) {
	// Many problems give a tree. All its edges are kept in any order, so it needs no sort.
	if len(edges) == n-1 {
		tree = span(memory, n, edges)
		if CountTrees(tree) == 1 {
			sys.Free(memory, edges)
			return tree
		}
		sys.Free(memory, tree)
	}
	sorted, spare := sortByNoise(edges, sys.Room[Edge](memory, len(edges)))
	sys.Free(memory, spare)
	defer sys.Free(memory, sorted)
	return span(memory, n, sorted)
}

// CountTrees counts those of a forest from Kruskal.
func CountTrees(tree []Edge) int {
	count := 0
	for count < len(tree) && tree[len(tree)-1-count].Noise == Apart {
		count++
	}
	return count
}

// span is Kruskal's loop. It takes the edges in the order given.
func span(memory *sys.Workspace, n int, edges []Edge) (tree []Edge) {
	tree = sys.Room[Edge](memory, n)
	sets := NewSets(memory, n)
	defer sys.Free(memory, sets)
	kept := 0
	var roots [BatchSize]Roots
	for len(edges) > 0 && kept < n-1 {
		batch := arrays.First(edges, BatchSize)
		edges = edges[len(batch):]
		kept += keepJoining(tree[kept:], batch, sets.Join(batch, &roots))
	}
	if kept == n-1 { // the usual case, which needs no search for roots
		tree[kept] = Edge{sets.Find(0), uint32(n), Apart}
		return tree
	}
	for v, above := range sets {
		if above == uint32(v) {
			tree[kept] = Edge{above, uint32(n), Apart}
			kept++
		}
	}
	return tree
}

// keepJoining copies the edges that joined two sets, and counts them. To spare a
// branch it copies each, and the next overwrites one that does not count.
//
//go:noinline
func keepJoining(tree, batch []Edge, roots []Roots) (kept int) {
	for i, joined := range roots[:len(batch)] {
		e := &batch[i]
		to := &tree[kept]
		to.U, to.V = e.U, e.V
		to.Noise = e.Noise
		kept += branchless.Bit(joined.Upper != joined.Lower)
	}
	return kept
}

// Sets is a disjoint-set forest: each vertex's parent, or itself for a root.
type Sets []uint32

// NewSets returns n sets of one vertex each.
func NewSets(memory *sys.Workspace, n int) Sets { return arrays.Identity(sys.Room[uint32](memory, n)) }

// Roots are those of an edge's two sets, of which Upper is the root of their
// union. They are equal if the edge closes a cycle.
type Roots struct{ Upper, Lower uint32 }

// BatchSize is how many items go together. Short loops over a batch let cache
// misses overlap, where one item at a time would wait for each. An index fits a byte.
const BatchSize = 256

// Join unites the sets of each edge's ends in turn, and returns their roots.
func (up Sets) Join(batch []Edge, buffer *[BatchSize]Roots) []Roots {
	// The whole batch climbs two steps first, which brings its paths into the cache.
	roots := buffer[:len(batch)]
	for i, e := range batch {
		roots[i] = Roots{up[up[e.U]], up[up[e.V]]}
	}
	// Joining a set to itself changes nothing, so that needs no test.
	for i, e := range batch {
		a := up.Find(roots[i].Upper)
		b := up.Find(roots[i].Lower)
		upper, lower := branchless.SwapIf(branchless.MaskBelow(priority(a), priority(b)), a, b)
		up[lower] = upper
		up[e.U] = upper
		up[e.V] = upper
		roots[i] = Roots{upper, lower}
	}
	return roots
}

// priority is a hash, below 2^31. To link by it keeps trees shallow, as union by rank
// would, without an array of ranks.
func priority(root uint32) uint32 { return root * 0x9e3779b1 >> 1 }

// Find returns the root of a vertex's set, and halves the path as it goes.
func (up Sets) Find(v uint32) uint32 {
	for up[v] != v {
		up[v] = up[up[v]]
		v = up[v]
	}
	return v
}

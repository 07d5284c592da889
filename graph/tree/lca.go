package tree

import (
	"sync/atomic"

	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/misuse"
)

// A deep tree or a small one has few chains on any path, and to climb those is O(1) too.
// Once a path turns out to have more than fewChains, the tree gets a row, which answers for all.
const fewChains = 14

// LCA returns the lowest common ancestor of u and v, or None if they lie in different
// trees. A vertex is its own ancestor.
//
// Constraints: 0 ≤ u, v < n. Cost: O(1), and O(n) once.
func (t *Tree) LCA(u, v int) int { return t.vertexOrNone(t.meet(u, v)) }

// Distance returns the number of edges on the path from u to v, or None if there is no path.
//
// Constraints: 0 ≤ u, v < n. Cost: that of LCA.
func (t *Tree) Distance(u, v int) int {
	depths := t.Depth(u) + t.Depth(v)
	lca := t.meet(u, v)
	if lca == None {
		return None
	}
	return depths - 2*t.depthAt(lca)
}

// meet returns the place of the LCA, or None.
func (t *Tree) meet(u, v int) int32 {
	a, b := t.place(u), t.place(v)
	if atomic.LoadUint32(&t.hasRow) == 0 || u == v {
		// Of two places on different chains, the later is not on the LCA's, so it climbs.
		topA, topB := t.top(a), t.top(b)
		for climbed := 0; climbed < fewChains; climbed++ {
			if a < b {
				a, b = b, a
				topA, topB = topB, topA
			}
			if topA == topB {
				return b
			}
			a = t.above(topA)
			if a == None {
				return None
			}
			topA = t.top(a)
		}
		t.marking.Do(t.markParents)
	}
	return misuse.MaxVertices - int32(t.row.Largest(uint32(u), uint32(v)))
}

// markParents marks the gap before each vertex with its parent's place, and gives an earlier
// parent the larger mark. Between two vertices in preorder, the earliest parent is their LCA,
// or None if a root stands there.
func (t *Tree) markParents() {
	n := len(t.places)
	marks := make([]row.Mark, 3*n)
	gaps := marks[:n]
	for at := 1; at < n; at++ {
		gaps[at-1] = row.Mark(misuse.MaxVertices - t.parentAt(int32(at)))
	}
	gaps[n-1] = row.Apart
	t.row = row.New(t.places, t.vertexAt, gaps, marks[n:])
	atomic.StoreUint32(&t.hasRow, 1)
}

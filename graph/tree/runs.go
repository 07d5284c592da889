package tree

import (
	"pathsolvers/internal/engine/branchless"
)

// Order returns the vertices in a row in which every subtree is one run, and every path at
// most 2 log₂ n + 1 runs. Keep values in a Fenwick or segment tree in this order, and a
// question about a path or subtree becomes one about ranges.
//
// Constraints: none. Cost: O(n).
func (t *Tree) Order() []int {
	order := make([]int, len(t.vertexAt))
	for at, v := range t.vertexAt {
		order[at] = int(v)
	}
	return order
}

// Place returns the index of v in Order.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Place(v int) int { return int(t.position(v).place) }

// Subtree returns a range of Order: Order()[from:to] are v and then its descendants.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Subtree(v int) (from, to int) {
	from = t.Place(v)
	return from, from + 1 + int(t.vertices[v].Below)
}

// Path calls visit for each run of Order that the path's vertices fill, in order from u to v.
// The path takes a run from to-1 down to from if it is upward, and otherwise from from up to
// to-1. No run is empty. It reports whether there is a path, and without one calls nothing.
//
// Constraints: 0 ≤ u, v < n. Cost: O(log n), with no allocation.
func (t *Tree) Path(u, v int, visit func(from, to int, upward bool)) bool {
	return t.visitRuns(t.position(u), t.position(v), 0, visit)
}

// EdgePath is Path without the LCA, for values of edges that are kept at their lower ends.
//
// Constraints: 0 ≤ u, v < n. Cost: O(log n), with no allocation.
func (t *Tree) EdgePath(u, v int, visit func(from, to int, upward bool)) bool {
	return t.visitRuns(t.position(u), t.position(v), 1, visit)
}

// A run is a range of places.
type run struct{ from, to uint32 }

// visitRuns goes from a to b, and leaves out so many vertices at the top: 0 or 1.
//
// Of two ends on different chains, the later chain cannot hold the LCA, so that end climbs.
// Which one that is cannot be predicted. So both ends' runs are written, and only one counts.
func (t *Tree) visitRuns(a, b position, skipped uint32, visit func(from, to int, upward bool)) bool {
	const mostChains = 32
	var ups, downs [mostChains]run
	var up, down uint32
	for a.chain != b.chain {
		if branchless.Max(a.chain, b.chain) < uint32(t.trees) { // both hold roots
			return false
		}
		ofA, ofB := &t.chains[a.chain], &t.chains[b.chain]
		ups[up%mostChains] = run{ofA.top, a.place + 1}
		downs[down%mostChains] = run{ofB.top, b.place + 1}
		aClimbs := branchless.MaskBelow(b.chain, a.chain)
		a = a.orIf(aClimbs, ofA.above)
		b = b.orIf(^aClimbs, ofB.above)
		up += aClimbs & 1
		down += ^aClimbs & 1
	}
	for _, r := range ups[:up] {
		visit(int(r.from), int(r.to), true)
	}
	if lca, lower := branchless.Ordered(a.place, b.place); lca+skipped <= lower {
		visit(int(lca+skipped), int(lower+1), a.place > b.place)
	}
	for ; down > 0; down-- {
		visit(int(downs[down-1].from), int(downs[down-1].to), false)
	}
	return true
}

// orIf returns the other position if mask is all ones, and this one if it is 0.
func (p position) orIf(mask uint32, other position) position {
	p.place, _ = branchless.SwapIf(mask, p.place, other.place)
	p.chain, _ = branchless.SwapIf(mask, p.chain, other.chain)
	return p
}

package tree

import "pathsolvers/internal/engine/branchless"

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
func (t *Tree) Place(v int) int { return int(t.place(v)) }

// Subtree returns a range of Order: Order()[from:to] are v and then its descendants.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Subtree(v int) (from, to int) {
	from = t.Place(v)
	return from, from + int(t.rooms[v].size)
}

// Path calls visit for each run of Order that the path's vertices fill, in order from u to v.
// The path takes a run from to-1 down to from if it is upward, and otherwise from from up to
// to-1. No run is empty. It reports whether there is a path, and without one calls nothing.
//
// Constraints: 0 ≤ u, v < n. Cost: O(log n), with no allocation.
func (t *Tree) Path(u, v int, visit func(from, to int, upward bool)) bool {
	return t.visitRuns(u, v, 0, visit)
}

// EdgePath is Path without the LCA, for values of edges that are kept at their lower ends.
//
// Constraints: 0 ≤ u, v < n. Cost: O(log n), with no allocation.
func (t *Tree) EdgePath(u, v int, visit func(from, to int, upward bool)) bool {
	return t.visitRuns(u, v, 1, visit)
}

// A run is a range of places.
type run struct{ from, to int32 }

// visitRuns goes from u to v, and leaves out so many vertices at the top: 0 or 1.
func (t *Tree) visitRuns(u, v int, skipped int32, visit func(from, to int, upward bool)) bool {
	const mostChains = 32
	var ups, downs [mostChains]run
	up, down := -1, -1 // the last of each

	// Both ends climb to their roots side by side, so that their cache misses overlap.
	for a, b := t.place(u), t.place(v); a != None || b != None; {
		if a != None {
			up++
			ups[up] = run{t.top(a), a + 1}
			a = t.above(ups[up].from)
		}
		if b != None {
			down++
			downs[down] = run{t.top(b), b + 1}
			b = t.above(downs[down].from)
		}
	}
	if ups[up].from != downs[down].from {
		return false
	}
	// The lowest chain that they share holds the LCA.
	for up > 0 && down > 0 && ups[up-1].from == downs[down-1].from {
		up--
		down--
	}

	for _, r := range ups[:up] {
		visit(int(r.from), int(r.to), true)
	}
	a, b := ups[up].to-1, downs[down].to-1
	from := branchless.Min(a, b) + skipped
	to := branchless.Max(a, b) + 1
	if from < to {
		visit(int(from), int(to), a > b)
	}
	for i := down - 1; i >= 0; i-- {
		visit(int(downs[i].from), int(downs[i].to), false)
	}
	return true
}

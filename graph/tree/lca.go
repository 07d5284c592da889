package tree

import (
	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/misuse"
)

// LCA returns the lowest common ancestor of u and v, or None if they lie in different
// trees. A vertex is its own ancestor.
//
// Constraints: 0 ≤ u, v < n. Cost: O(1), and O(n) once.
func (t *Tree) LCA(u, v int) int {
	lca, _ := t.meet(t.vertex(u), t.vertex(v))
	return lca
}

// Distance returns the number of edges on the path from u to v, or None if there is no path.
//
// Constraints: 0 ≤ u, v < n. Cost: that of LCA.
func (t *Tree) Distance(u, v int) int {
	depths := t.Depth(u) + t.Depth(v)
	lca, depth := t.meet(uint32(u), uint32(v))
	if lca == None {
		return None
	}
	return depths - 2*depth
}

// meet returns the LCA and its depth.
func (t *Tree) meet(u, v uint32) (lca, depth int) {
	if u == v {
		return int(u), t.Depth(int(u))
	}
	if len(t.positions) <= fewVertices {
		return t.meetByChains(int(u), int(v))
	}
	t.marking.Do(t.markParents)
	highest := t.row.Largest(u, v)
	if highest == row.Apart {
		return None, 0
	}
	return int(highest.Low()), misuse.MaxVertices - int(highest.High())
}

// A problem may have many trees so small that the row would cost more than all their queries.
const fewVertices = 32

// meetByChains takes the path's first vertex in preorder.
func (t *Tree) meetByChains(u, v int) (lca, depth int) {
	first := fewVertices
	hasPath := t.Path(u, v, func(from, _ int, _ bool) {
		if from < first {
			first = from
		}
	})
	if !hasPath {
		return None, 0
	}
	lca = int(t.vertexAt[first])
	return lca, t.Depth(lca)
}

// markParents marks the gap before each vertex with its parent, and gives a higher parent
// the larger mark. Between two vertices in preorder, the highest parent is their LCA.
func (t *Tree) markParents() {
	n := len(t.positions)
	place := make([]uint32, n)
	marks := make([]row.Mark, 3*n)
	gaps := marks[:n]
	gaps[n-1] = row.Apart
	for v, own := range t.positions {
		place[v] = own.place
		if depth := t.Depth(v); depth > 0 {
			gaps[own.place-1] = row.NewMark(uint32(misuse.MaxVertices+1-depth), t.vertices[v].Parent)
		} else if own.place > 0 {
			gaps[own.place-1] = row.Apart
		}
	}
	t.row = row.New(place, t.vertexAt, gaps, marks[n:])
}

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
	if !t.isBushy || u == v {
		return t.meetByChains(t.positions[u], t.positions[v])
	}
	t.marking.Do(t.markParents)
	highest := t.row.Largest(u, v)
	if highest == row.Apart {
		return None, 0
	}
	return int(highest.Low()), misuse.MaxVertices - int(highest.High())
}

// meetByChains lets the end on the later chain climb, until both are on one.
func (t *Tree) meetByChains(a, b position) (lca, depth int) {
	for a.chain != b.chain {
		if a.chain < b.chain {
			a, b = b, a
		}
		if int(a.chain) < t.trees {
			return None, 0
		}
		a = t.chains[a.chain].above
	}
	if b.place < a.place {
		a = b
	}
	return int(t.vertexAt[a.place]), t.depthAt(a)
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

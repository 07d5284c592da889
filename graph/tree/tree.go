// Package tree answers questions about a rooted forest: lowest common ancestors and distances
// in O(1), steps along a path, any fold along a path, and paths and subtrees as ranges of one
// row. Nothing recurses, so depth is no concern.
//
// Vertices count from 0. A call outside its constraints panics.
package tree

import (
	"sync"

	"pathsolvers/internal/engine/rooting"
	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/misuse"
)

// None is no vertex: the parent of a root.
const None = -1

// A Tree is a rooted forest. It never changes, and many goroutines may read it.
//
// Inside, it is a heavy-light decomposition. A vertex's heavy child is the one with the largest
// subtree. The vertices stand in a preorder that has each heavy child first, so a chain of heavy
// children is a run of places. To leave a chain upwards at least doubles the subtree, so the
// way to the root meets at most log₂ n + 1 chains.
type Tree struct {
	vertices  rooting.Forest
	positions []position // by vertex
	vertexAt  []uint32   // by place
	chains    []chain    // the roots' first, then from the top down: those that most paths meet lie together
	trees     int

	// A deep tree or a small one has few chains on any path, and to climb those is O(1) too.
	// Only a bushy one, with more than fewChains on some way to a root, needs the row.
	isBushy bool
	marking sync.Once
	row     row.Row // made for the first LCA
}

const fewChains = 7

// A position is a place, and the chain that it is on.
type position struct{ place, chain uint32 }

type chain struct {
	top   uint32   // its first place
	depth uint32   // of the top
	above position // the top's parent; a root has its own
}

// Parent returns the parent of v, or None at a root.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Parent(v int) int {
	own := &t.vertices[t.vertex(v)]
	if own.IsRoot() {
		return None
	}
	return int(own.Parent)
}

// Depth returns the number of edges between v and its root.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Depth(v int) int { return t.depthAt(t.position(v)) }

func (t *Tree) depthAt(at position) int {
	own := &t.chains[at.chain]
	return int(own.depth + at.place - own.top)
}

// Preorder returns every vertex, each followed by the rest of its subtree. Roots, and the
// children of a vertex, come in rising order. Go through it backwards to sum over subtrees.
//
// Constraints: none. Cost: O(n).
func (t *Tree) Preorder() []int {
	// A vertex comes after its parent, and after the whole subtrees of its earlier siblings.
	index := make([]uint32, len(t.positions))   // at first, counted from the first sibling
	taken := make([]uint32, len(t.positions)+1) // by the children of p so far, at p+1
	for v, own := range t.vertices {
		siblings := &taken[t.Parent(v)+1]
		index[v] = *siblings
		*siblings += own.Below + 1
	}
	order := make([]int, len(index))
	for _, v := range t.vertexAt {
		if own := &t.vertices[v]; !own.IsRoot() {
			index[v] += index[own.Parent] + 1
		}
		order[index[v]] = int(v)
	}
	return order
}

func (t *Tree) vertex(v int) uint32 { return misuse.Index("tree: vertex", v, len(t.positions)) }

func (t *Tree) position(v int) position { return t.positions[t.vertex(v)] }

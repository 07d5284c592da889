// Package tree answers questions about a rooted forest: lowest common ancestors and distances
// in O(1), steps along a path, any fold along a path, and paths and subtrees as ranges of one
// row. Nothing recurses, so depth is no concern.
//
// Vertices count from 0. A call outside its constraints panics.
package tree

import "pathsolvers/internal/sys"

// None is no vertex: the parent of a root.
const None = -1

// A Tree is a rooted forest. It never changes, and many goroutines may read it.
type Tree struct {
	// By vertex.
	places    []int32
	sizes     []uint32   // of its subtree
	footholds []foothold // see index.go for these two, and for the tables
	lineages  []lineage

	vertexAt []uint32 // by place

	blocks []block
	chains []chain
	forks  [][]int32 // forks[k][c] is the earliest place from which one of the 2^k chains after c hangs
}

// Parent returns the parent of v, or None at a root.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Parent(v int) int { return t.vertexOrNone(t.parentPlace(t.vertex(v))) }

func (t *Tree) parentPlace(v uint32) int32 { return t.climb(v, t.level(v)-1) }

// Depth returns the number of edges between v and its root.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Depth(v int) int { return int(t.level(t.vertex(v))) - 1 }

// Preorder returns every vertex, each followed by the rest of its subtree. Roots, and the
// children of a vertex, come in rising order. Go through it backwards to sum over subtrees.
//
// Constraints: none. Cost: O(n).
func (t *Tree) Preorder() []int {
	// A vertex comes after its parent, and after the whole subtrees of its earlier siblings.
	index := sys.Large[uint32](len(t.places))     // by place; at first, counted from the first sibling
	taken := sys.Large[uint32](len(t.places) + 1) // by the children of place p so far, at p+1
	parents := t.parentPlaces()
	for v, at := range t.places {
		siblings := &taken[parents[at]+1]
		index[at] = *siblings
		*siblings += t.sizes[v]
	}
	order := sys.Large[int](len(index))
	for at, v := range t.vertexAt {
		if parent := parents[at]; parent != None {
			index[at] += index[parent] + 1
		}
		order[index[at]] = int(v)
	}
	return order
}

// parentPlaces returns the place of the parent of each place.
func (t *Tree) parentPlaces() []int32 {
	parents := sys.Large[int32](len(t.places))
	for v, at := range t.places {
		parents[at] = t.parentPlace(uint32(v))
	}
	return parents
}

func (t *Tree) vertexOrNone(at int32) int {
	if at == None {
		return None
	}
	return int(t.vertexAt[at])
}

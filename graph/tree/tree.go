// Package tree answers questions about a rooted forest: lowest common ancestors and distances
// in O(1), steps along a path, any fold along a path, and paths and subtrees as ranges of one
// row. Nothing recurses, so depth is no concern.
//
// Vertices count from 0. A call outside its constraints panics.
package tree

import (
	"sync"

	"pathsolvers/internal/engine/row"
	"pathsolvers/internal/misuse"
)

// None is no vertex: the parent of a root.
const None = -1

// A Tree is a rooted forest. It never changes, and many goroutines may read it.
type Tree struct {
	chains
	rooms    []room   // by vertex
	places   []uint32 // by vertex
	vertexAt []uint32 // by place

	// These are made for the first call that needs them.
	measuring, marking sync.Once
	depths             []int32 // by place
	row                row.Row
	hasRow             uint32 // 0 or 1, and atomic
}

// Parent returns the parent of v, or None at a root.
//
// Constraints: 0 ≤ v < n. Cost: O(1).
func (t *Tree) Parent(v int) int { return t.vertexOrNone(t.parentAt(t.place(v))) }

// Depth returns the number of edges between v and its root.
//
// Constraints: 0 ≤ v < n. Cost: O(1), and O(n) once.
func (t *Tree) Depth(v int) int { return t.depthAt(t.place(v)) }

func (t *Tree) depthAt(at int32) int {
	t.measuring.Do(t.measureDepths)
	return int(t.depths[at])
}

func (t *Tree) measureDepths() {
	t.depths = make([]int32, len(t.places))
	for at := range t.depths {
		if parent := t.parentAt(int32(at)); parent != None {
			t.depths[at] = t.depths[parent] + 1
		}
	}
}

// Preorder returns every vertex, each followed by the rest of its subtree. Roots, and the
// children of a vertex, come in rising order. Go through it backwards to sum over subtrees.
//
// Constraints: none. Cost: O(n).
func (t *Tree) Preorder() []int {
	// A vertex comes after its parent, and after the whole subtrees of its earlier siblings.
	index := make([]int32, len(t.places))   // by place; at first, counted from the first sibling
	taken := make([]int32, len(t.places)+1) // by the children of place p so far, at p+1
	for v := range t.places {
		at := t.place(v)
		siblings := &taken[t.parentAt(at)+1]
		index[at] = *siblings
		*siblings += t.rooms[v].size
	}
	order := make([]int, len(index))
	for at, v := range t.vertexAt {
		if parent := t.parentAt(int32(at)); parent != None {
			index[at] += index[parent] + 1
		}
		order[index[at]] = int(v)
	}
	return order
}

func (t *Tree) place(v int) int32 {
	return int32(t.places[misuse.Index("tree: vertex", v, len(t.places))])
}

func (t *Tree) vertexOrNone(at int32) int {
	if at == None {
		return None
	}
	return int(t.vertexAt[at])
}

package tree

import (
	"strconv"

	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/engine/rooting"
	"pathsolvers/internal/misuse"
	"pathsolvers/internal/sys"
)

// New returns the forest in which each vertex has this parent, or None if it is a root.
// It keeps no hold on the slice.
//
// Constraints: n = len(parent) ≤ 2^29; each parent is None or in 0..n-1; no cycle. Cost: O(n).
func New(parent []int) *Tree {
	vertices := newForest(len(parent))
	edges := 0
	for v, p := range parent {
		switch {
		case p == None:
			vertices.Pin(uint32(v))
		case p < None || p >= len(parent):
			panic(misuse.OutOfRange{What: "tree: parent", Value: int64(p), Low: None, High: int64(len(parent) - 1)})
		default:
			vertices.Join(uint32(v), uint32(p), 0)
			edges++
		}
	}
	order := vertices.Pluck()
	for v := 0; len(order) < edges; v++ {
		if vertices.OnCycle(v) {
			panic("tree: vertex " + strconv.Itoa(v) + " is on a cycle of parents; a root's parent is -1")
		}
	}
	return decompose(vertices, order)
}

// FromEdges returns the forest with these edges. Each tree is rooted at the first of roots that
// it holds, or else at its least vertex. above[v] is the number of the edge from v to its parent,
// and None at a root. It keeps no hold on the slices.
//
// Constraints: 0 ≤ n ≤ 2^29; each end and root is in 0..n-1; no loop, repeated edge or cycle.
// Cost: O(n + the number of roots).
func FromEdges(n int, edges [][2]int, roots ...int) (t *Tree, above []int) {
	vertices := newForest(n)
	for i, e := range edges {
		vertices.Join(misuse.Index("tree: vertex", e[0], n), misuse.Index("tree: vertex", e[1], n), uint32(i))
	}
	for _, root := range roots {
		misuse.Index("tree: root", root, n)
	}
	order := vertices.Root(roots)
	if len(order) < len(edges) {
		refuseCycle(n, edges)
	}
	above = make([]int, n)
	for v := range vertices {
		above[v] = int(vertices[v].Edge)
		if vertices[v].IsRoot() {
			above[v] = None
		}
	}
	return decompose(vertices, order), above
}

func newForest(n int) rooting.Forest {
	return make(rooting.Forest, misuse.Index("tree: n", n, misuse.MaxVertices+1))
}

// refuseCycle finds the first edge whose ends are already joined.
func refuseCycle(n int, edges [][2]int) {
	sets := forest.NewSets(nil, n)
	for i, e := range edges {
		u := sets.Find(uint32(e[0]))
		v := sets.Find(uint32(e[1]))
		if u == v {
			panic("tree: edge " + strconv.Itoa(i) + ", between " + strconv.Itoa(e[0]) + " and " + strconv.Itoa(e[1]) + ", is a loop, repeats an edge or closes a cycle")
		}
		sets[u] = v
	}
}

// A room is the run of places that a subtree fills.
type room struct {
	start int32 // until it is known, ^parent, which is negative
	size  int32
	heavy int32 // the size of the heavy child's room, until that has been handed out
	end   int32 // light children get their rooms from here backwards
}

// decompose takes the vertices, and the order in which they were plucked. First touching memory
// costs as much as the work in it, so it reuses the memory of both.
func decompose(vertices rooting.Forest, order []uint32) *Tree {
	n := len(vertices)
	rooms := sys.Reuse[room](vertices)
	next := int32(0)
	for v, own := range vertices {
		size := int32(own.Below + 1)
		rooms[v] = room{start: ^int32(own.Parent), size: size}
		if own.IsRoot() {
			rooms[v] = room{start: next, size: size, end: next + size}
			next += size
		}
	}
	for _, own := range rooms {
		if own.start < 0 {
			parent := &rooms[^own.start]
			parent.heavy = branchless.Max(parent.heavy, own.size)
		}
	}
	t := &Tree{rooms: rooms, places: make([]uint32, n)}
	t.handOutRooms(order)
	t.sample()
	t.vertexAt = order[:n]
	for v, own := range rooms {
		t.places[v] = uint32(own.start)
		t.vertexAt[own.start] = uint32(v)
	}
	return t
}

// handOutRooms goes through order backwards, so that each parent has its room already.
func (t *Tree) handOutRooms(order []uint32) {
	t.links = make([]int32, len(t.rooms)) // a root's stays 0, which is ^None
	for i := len(order) - 1; i >= 0; i-- {
		own := &t.rooms[order[i]]
		parent := &t.rooms[^own.start]
		if own.size == parent.heavy {
			parent.heavy = 0
			own.start = parent.start + 1
			t.links[own.start] = t.stepsToTop(parent.start) + 1
		} else {
			parent.end -= own.size
			own.start = parent.end
			t.links[own.start] = ^parent.start
		}
		own.end = own.start + own.size
	}
}

package tree

import (
	"strconv"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/engine/prefetch"
	"pathsolvers/internal/engine/rooting"
	"pathsolvers/internal/misuse"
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

// A room is what a vertex has to hand out to its children.
type room struct {
	heavy uint32 // the size of the heavy child's subtree, until that child has its place
	end   uint32 // light children take their places from here backwards
}

// decompose takes the vertices that are no roots, each before its parent.
func decompose(vertices rooting.Forest, order []uint32) *Tree {
	n := len(vertices)
	t := &Tree{vertices: vertices, positions: make([]position, n), vertexAt: make([]uint32, n), chains: make([]chain, 0, n)}
	rooms := make([]room, n)
	next := uint32(0)
	for v := range vertices {
		own := &vertices[v]
		if own.IsRoot() {
			root := position{next, uint32(len(t.chains))}
			t.positions[v] = root
			t.chains = append(t.chains, chain{next, 0, root})
			next += own.Below + 1
			rooms[v].end = next
		} else {
			rooms[own.Parent].heavy = branchless.Max(rooms[own.Parent].heavy, own.Below+1)
		}
	}
	t.trees = len(t.chains)

	for len(order) > 0 {
		rest := len(order) - len(arrays.First(order, forest.BatchSize))
		t.placeBatch(order[rest:], rooms)
		order = order[:rest]
	}
	for v, own := range t.positions {
		t.vertexAt[own.place] = uint32(v)
	}
	higher := make([]uint8, len(t.chains)) // how many chains lie above each
	for c := t.trees; c < len(higher) && !t.isBushy; c++ {
		higher[c] = higher[t.chains[c].above.chain] + 1
		t.isBushy = higher[c] == fewChains
	}
	return t
}

// placeBatch places some vertices, the last first.
func (t *Tree) placeBatch(batch []uint32, rooms []room) {
	vertices, positions := t.vertices, t.positions
	var loaded uint32
	for _, v := range batch {
		parent := vertices[v].Parent
		loaded += positions[parent].place + rooms[parent].end
	}
	prefetch.Keep(loaded)
	for i := len(batch) - 1; i >= 0; i-- {
		v := batch[i]
		parent := vertices[v].Parent
		size := vertices[v].Below + 1
		above := positions[parent]
		own := position{above.place + 1, above.chain}
		if siblings := &rooms[parent]; size == siblings.heavy {
			siblings.heavy = 0
		} else {
			siblings.end -= size
			own = position{siblings.end, uint32(len(t.chains))}
			t.chains = append(t.chains, chain{own.place, uint32(t.depthAt(above) + 1), above})
		}
		rooms[v].end = own.place + size
		positions[v] = own
	}
}

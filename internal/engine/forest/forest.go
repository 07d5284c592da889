// Package forest builds a minimum spanning forest and roots it.
package forest

import (
	"math/bits"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// A Link leads from a vertex to an ancestor, and holds the loudest noise on
// the way.
type Link struct{ To, Noise uint32 }

// Then returns the link that goes on by another, which starts where this one ends.
func (l Link) Then(next Link) Link { return Link{next.To, branchless.Max(l.Noise, next.Noise)} }

// A Forest is rooted at Kruskal's extra vertex, and renumbered in postorder. So a
// child comes before its parent, a subtree is a run of numbers that ends at its
// root, and a depth-first search is a plain loop.
type Forest struct {
	Parent []Link   // n+1 of them; the extra vertex is its own parent
	Number []uint32 // each input vertex's number in postorder, and then n
}

// Root roots a tree from Kruskal, in O(n) time.
//
// A tour of the tree crosses each edge twice. The second crossing leaves the
// child for good, so the order of second crossings is postorder.
func Root(memory *sys.Workspace, tree []Edge) *Forest {
	n := len(tree)
	parent := sys.Room[Link](memory, n+1)
	number := sys.Room[uint32](memory, n+1)
	times := timeTour(memory, successors(memory, tree))
	defer sys.Free(memory, times)

	for i, exit := range rankExits(memory, times) {
		rank := exit >> 1
		e := &tree[i]
		child, above := branchless.SwapIf(-(exit & 1), e.U, e.V)
		number[child] = rank
		parent[rank] = Link{To: above, Noise: e.Noise}
	}
	parent[n] = Link{To: uint32(n)}
	number[n] = uint32(n)
	for v := range parent {
		parent[v].To = number[parent[v].To]
	}
	return &Forest{parent, number}
}

// rankExits takes over the times of the arcs. For each edge it returns the rank of its second
// crossing among all those, times 2, and plus 1 if that crossing leaves V.
func rankExits(memory *sys.Workspace, times []uint32) (exits []uint32) {
	exits = times[:len(times)/2] // each is written after its two times are read
	leaving := timeSet(sys.Make[timeWord](memory, len(times)/32+1))
	for i := range exits {
		fromV := times[2*i+1]
		fromU := times[2*i]
		leavesV := branchless.MaskBelow(fromU, fromV)
		time, _ := branchless.SwapIf(leavesV, fromU, fromV)
		leaving.add(time)
		exits[i] = time<<1 | leavesV&1
	}
	leaving.countUp()
	for i, exit := range exits {
		exits[i] = leaving.rank(exit>>1)<<1 | exit&1
	}
	sys.Free(memory, leaving)
	return exits
}

// A timeSet is a bitmap that can tell how many of its times come before a given one.
type timeSet []timeWord

type timeWord struct {
	bits    uint32 // one for each of 32 times
	earlier uint32 // how many are set in the words before
}

func (s timeSet) add(time uint32) { s[time/32].bits |= 1 << (time % 32) }

// countUp must come between the last add and the first rank.
func (s timeSet) countUp() {
	var sum uint32
	for i := range s {
		s[i].earlier = sum
		sum += uint32(bits.OnesCount32(s[i].bits))
	}
}

func (s timeSet) rank(time uint32) uint32 {
	word := s[time/32]
	before := uint32(1)<<(time%32) - 1
	return word.earlier + uint32(bits.OnesCount32(word.bits&before))
}

// Route returns the path from u to v, which are numbers in postorder, in buffer's
// memory. The edge between two of its vertices is the Parent of the smaller.
func (f *Forest) Route(buffer []uint32, u, v uint32) []uint32 {
	// The lowest common ancestor is the first ancestor of low that is not below high.
	low, high := branchless.Ordered(u, v)
	route := buffer[:0]
	for ; low < high; low = f.Parent[low].To {
		route = append(route, low)
	}
	route = append(route, low)
	top := len(route)
	for ; high != low; high = f.Parent[high].To {
		route = append(route, high)
	}
	arrays.Reverse(route[top:])
	if u > v {
		arrays.Reverse(route)
	}
	return route
}

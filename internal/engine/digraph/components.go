package digraph

import (
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// Components are the strongly connected components of a graph.
type Components struct {
	Members []uint32 // the vertices, a component at a time, in topological order
	Of      []uint32 // a name for each vertex's component
	Count   int
}

// A frame is a vertex on the depth-first path.
type frame struct {
	vertex  uint32
	arrival uint32 // its place on the stack, counted from 1
	arc     uint32 // the next of its arcs to follow
}

// finished is added to a component's name, to put it above every arrival number.
const finished = 1 << 31

// FindComponents is Tarjan's algorithm, without recursion. Time O(n + m). It gets
// a head start from together: vertices that are known to share a component.
//
// A depth-first search numbers vertices as it arrives, and keeps in low[v] the
// least number that v can reach among vertices not yet in a component. A vertex
// that can reach nothing earlier than itself is the first of a component, whose
// members lie above it on the stack.
//
// Two arrays do double duty. Components finish in reverse topological order, so they fill
// Members from its end while the stack uses its start. And a vertex that has finished has
// its component's name in low, which becomes Of.
func FindComponents(memory *sys.Workspace, g *Graph, together []uint32) Components {
	n := uint32(g.Size())
	members := sys.Room[uint32](memory, int(n))
	low := sys.Make[uint32](memory, int(n)) // 0 until the search arrives
	if len(together) == int(n) {
		copy(members, together)
		return Components{members, low, 1}
	}
	path := sys.Room[frame](memory, int(n))[:0]
	defer sys.Free(memory, path)

	stacked := uint32(0) // members[:stacked] is the stack
	listed := n          // members[listed:] are the finished components
	count := 0
	arrive := func(v uint32) {
		members[stacked] = v
		stacked++
		low[v] = stacked
		path = append(path, frame{v, stacked, g.First[v]})
	}
	for _, v := range together {
		arrive(v)
		low[v] = 1
	}

	root := n - 1
descend:
	for listed > 0 {
		if len(path) == 0 {
			for low[root] != 0 {
				root--
			}
			arrive(root)
		}
		at := &path[len(path)-1]
		least := low[at.vertex]
		for i, end := at.arc, g.First[at.vertex+1]; i < end; i++ {
			v := g.Arcs[i].Head
			if low[v] == 0 {
				low[at.vertex] = least
				at.arc = i // on the way back, this arc gives low[v]
				arrive(v)
				continue descend
			}
			least = branchless.Min(least, low[v])
		}
		low[at.vertex] = least
		path = path[:len(path)-1]
		if least != at.arrival {
			continue
		}
		count++
		for stacked >= least {
			stacked--
			listed--
			v := members[stacked]
			members[listed] = v
			low[v] = finished + uint32(count)
		}
	}
	return Components{members, low, count}
}

// Free frees the components' arrays.
func (c Components) Free(memory *sys.Workspace) { sys.Free(memory, c.Members, c.Of) }

// Each calls visit with each component in topological order, until it returns false.
func (c Components) Each(visit func(members []uint32) bool) {
	for start, end := 0, 1; start < len(c.Members); end++ {
		if end == len(c.Members) || c.Of[c.Members[end]] != c.Of[c.Members[start]] {
			if !visit(c.Members[start:end]) {
				return
			}
			start = end
		}
	}
}

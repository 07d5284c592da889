package shortest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/edgestore"
	"pathsolvers/internal/sys"
)

// readAhead is how many arcs are unpacked at a time.
const readAhead = 128

// groupHeads returns the graph as given, without its weights. Its arcs are in room.
func groupHeads(n int, added *edgestore.Edges, room []digraph.Out) digraph.Graph {
	g := digraph.Graph{First: sys.Large[uint32](n + 1), Arcs: room}
	next := added.Starts(false, g.First[1:])
	buffer := make([]digraph.Arc, readAhead)
	for arc := 0; arc < added.Len; {
		for _, a := range added.Read(arc, buffer) {
			place := next[a.Tail]
			next[a.Tail] = place + 1
			room[place].Head = a.Head
			arc++
		}
	}
	return g
}

// numberBreadthFirst numbers what root reaches, and then the rest. It fills newFirst with
// what g.First is under those numbers. Unlike digraph.Renumber it copies no arcs.
func numberBreadthFirst(g *digraph.Graph, root uint32, newFirst []uint32) (number []uint32) {
	number = sys.Large[uint32](g.Size())
	arrays.Fill(number, digraph.Absent)
	queue := newFirst // queue[done:reached] lies in the part that is not yet filled
	var done, reached, arcs uint32
	for nextRoot := uint32(0); int(done) < len(number); nextRoot++ {
		reached = digraph.Reach(root, reached, number, queue)
		root = nextRoot
		for done < reached {
			batch := arrays.First(queue[done:reached], 64)
			g.Prefetch(batch)
			for _, u := range batch {
				out := g.From(u)
				newFirst[done] = arcs
				arcs += uint32(len(out))
				done++
				for i := range out {
					reached = digraph.Reach(out[i].Head, reached, number, queue)
				}
			}
		}
	}
	newFirst[done] = arcs
	return number
}

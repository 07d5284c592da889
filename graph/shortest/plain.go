package shortest

import (
	"math"

	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/edgestore"
	"pathsolvers/internal/sys"
)

// A plain layout is for a few calls of Between, which would not repay more. It keeps the vertices'
// own numbers, and writes each arc once, with its number beside it. It has no Arcs, and no weight may change.
type plainArcs struct {
	byTail []plainArc
	room   []digraph.Out // for those of one vertex, as a search takes them
}

type plainArc struct {
	head, arc uint32
	weight    int32 // or notHere
}

const notHere = math.MinInt32 // the weight is Closed or large, and only the graph's list has it

func newPlainLayout(n int, added edgestore.Edges) *layout {
	first := sys.Large[uint32](n + 1)
	next := added.Starts(false, first[1:]) // each ends up at the next vertex's start
	plain := sys.Large[plainArc](added.Len)
	buffer := make([]digraph.Arc, readAhead)
	var places [readAhead]uint32
	for arc := 0; arc < added.Len; {
		batch := added.Read(arc, buffer)
		for i, a := range batch {
			places[i] = next[a.Tail]
			next[a.Tail]++
		}
		for i, a := range batch { // a loop of its own, so that more cache misses overlap
			weight := int32(a.Weight)
			if int64(weight) != a.Weight {
				weight = notHere
			}
			plain[places[i]] = plainArc{a.Head, uint32(arc + i), weight}
		}
		arc += len(batch)
	}
	return &layout{Graph: &digraph.Graph{First: first}, added: added, plain: &plainArcs{byTail: plain}}
}

func (l *layout) isPlain() bool { return l.plain != nil }

// out is From for any layout. The arcs are valid until the next call.
func (l *layout) out(u uint32) []digraph.Out {
	if !l.isPlain() {
		return l.From(u)
	}
	arcs := l.plain.byTail[l.First[u]:l.First[u+1]]
	if len(arcs) > len(l.plain.room) {
		l.plain.room = sys.Large[digraph.Out](len(arcs) + len(l.plain.room))
	}
	room := l.plain.room[:len(arcs)]
	for i, a := range arcs {
		room[i].Set(a.head, int64(a.weight))
		if a.weight == notHere {
			room[i].Set(l.searched(l.added.At(int(a.arc))))
		}
	}
	return room
}

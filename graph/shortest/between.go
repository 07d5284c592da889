package shortest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/meeting"
)

// Between returns what From(source) would give as the target's Distance, and a Route of that
// length. It searches from both ends, and stops when the two searches meet.
//
// If some arc is negative, it first finds potentials, and after that mends them where changes
// have broken them. After AddArc a search costs O(n + m) again, so a graph that grows between
// searches is best given its arcs Closed at the start.
//
// Constraints: 0 ≤ source, target < n. Cost: after the first few calls, O(k log k) for the k
// arcs that it explores or mends; that of From while the graph has a negative cycle.
func (g *Graph) Between(source, target int) (distance int64, arcs []int) {
	g.vertex(target)
	l := g.laidOut(g.vertex(source))
	if l.between == nil {
		r := &router{Search: meeting.New(l.Graph), graph: g, layout: l}
		l.between = r.between
		l.changed = r.noteChange
	}
	return l.between(source, target)
}

// A router answers Between for as long as its layout lasts.
type router struct {
	*meeting.Search
	graph  *Graph
	layout *layout
	used   bool // it has been asked before
	cyclic bool // the graph has a negative cycle, and has not changed since that was found

	backArcs   []uint32 // the number of the arc at each index in the reversed graph
	backPlaces []uint32 // its inverse
}

func (r *router) between(source, target int) (distance int64, arcs []int) {
	l := r.layout
	if !r.cyclic && !r.Mend() {
		found := r.graph.learnt.search(l, arrays.Identity(make([]uint32, l.Size())), false)
		r.cyclic = found.Cycle != nil
		if !r.cyclic {
			r.SetPotentials(found.Distance)
		}
	}
	if r.cyclic {
		paths := r.graph.From(source)
		return paths.Distance(target), paths.Route(target)
	}
	if r.used && r.backArcs == nil { // one search would not repay it
		r.reverse()
	}
	r.used = true

	distance, forward, backward := r.Run(l.number[source], l.number[target])
	if len(forward)+len(backward) > 0 {
		arcs = make([]int, 0, len(forward)+len(backward))
	}
	for _, place := range forward {
		arcs = append(arcs, l.arcAt(place))
	}
	for _, place := range backward {
		arcs = append(arcs, int(r.backArcs[place]))
	}
	return distance, arcs
}

// reverse groups the arcs by head.
func (r *router) reverse() {
	added := &r.graph.arcs
	number := r.layout.number
	r.Reversed = digraph.New(nil, len(number), added.Len)
	r.backArcs = make([]uint32, added.Len)
	r.backPlaces = make([]uint32, added.Len)
	next := r.Reversed.First[1:]
	for arc := range r.backPlaces {
		_, head := added.Ends(arc)
		next[number[head]]++
	}
	arrays.CountsToStarts(next)
	buffer := make([]digraph.Arc, readAhead)
	for arc := 0; arc < added.Len; {
		for _, a := range added.Read(arc, buffer) {
			place := &next[number[a.Head]]
			r.backArcs[*place] = uint32(arc)
			r.backPlaces[arc] = *place
			r.setReversed(arc, a)
			*place++
			arc++
		}
	}
}

func (r *router) setReversed(arc int, a digraph.Arc) {
	a.Tail, a.Head = a.Head, a.Tail
	r.Reversed.Arcs[r.backPlaces[arc]].Set(r.layout.searched(a))
}

func (r *router) noteChange(arc int, a digraph.Arc) {
	r.cyclic = false
	head, weight := r.layout.searched(a)
	r.Check(r.layout.number[a.Tail], head, weight)
	if r.backArcs != nil {
		r.setReversed(arc, a)
	}
}

package paths

import (
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/text/dot"
)

// draw writes the graph with its distances, its shortest-path tree and the
// first negative cycle, as far as the search has found each.
func (s *Solver) draw(net Network, answer Answer) {
	stopped := answer.Cycle != nil && !net.PastCycles
	caption := "blue: the shortest-path tree; under each vertex, its distance"
	if stopped {
		caption = "red: a negative cycle"
	} else if answer.Cycle != nil {
		caption += "\nred: a negative cycle, and all that such cycles reach"
	}
	picture := dot.Begin(s.Out, s.spelling, true, caption)

	type step struct{ tail, head uint32 }
	marks := map[step]dot.Style{}
	mark := func(from, to int, style dot.Style) {
		if s.reversed {
			from, to = to, from
		}
		marks[step{uint32(from), uint32(to)}] = style
	}
	for v := 0; v < net.N; v++ {
		note := ""
		style := dot.Ordinary
		switch {
		case stopped: // there are no distances
		case answer.Distance[v] == Unreached:
			note = s.show(Unreached)
			style = dot.Unreached
		case answer.Distance[v] == Unbounded:
			note = s.show(Unbounded)
			style = dot.Unbounded
		default:
			note = "d=" + s.show(answer.Distance[v])
			if answer.Parent(v) != -1 {
				mark(answer.Parent(v), v, dot.Tree)
			}
		}
		if v == net.Source && !net.Anywhere {
			style += dot.Source
		}
		picture.Vertex(v, note, style)
	}
	for i := 1; i < len(answer.Cycle); i++ {
		mark(answer.Cycle[i-1], answer.Cycle[i], dot.Cycle)
	}

	// Of parallel arcs, the mark goes to the first of the lightest.
	lightest := map[step]digraph.Arc{}
	for _, a := range net.Arcs {
		if best, seen := lightest[step{a.Tail, a.Head}]; !seen || a.Weight < best.Weight {
			lightest[step{a.Tail, a.Head}] = a
		}
	}
	for _, a := range net.Arcs {
		ends := step{a.Tail, a.Head}
		style := dot.Faint
		if marks[ends] != "" && a == lightest[ends] {
			style = marks[ends]
			marks[ends] = ""
		}
		picture.Edge(int(a.Tail), int(a.Head), s.show(a.Weight), style)
	}
	picture.End()
}

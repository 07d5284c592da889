package itinerary

import (
	"pathsolvers/internal/engine/forest"
	"pathsolvers/internal/text/dot"
)

// draw writes the graph with its spanning forest marked.
func (s *Solver) draw(city City) error {
	if err := dot.CheckSize(city.N, len(city.Edges)); err != nil {
		return err
	}
	edges := append([]forest.Edge(nil), city.Edges...)
	kept := map[forest.Edge]bool{}
	caption := "blue: a minimum spanning forest"
	if s.maximin {
		caption = "blue: a maximum spanning forest"
	}
	for _, e := range s.spanningTree(city) {
		e.Noise = s.flip(e.Noise)
		kept[e] = true
	}

	picture := dot.Begin(s.Out, s.spelling, false, caption)
	for v := 0; v < city.N; v++ {
		picture.Vertex(v, "", dot.Ordinary)
	}
	for _, e := range edges {
		style := dot.Faint
		if kept[e] {
			style = dot.Tree
			delete(kept, e) // of equal parallel edges, only one is in the forest
		}
		picture.Edge(int(e.U), int(e.V), s.show(e.Noise), style)
	}
	picture.End()
	return nil
}

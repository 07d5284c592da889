package itinerary

import (
	"pathsolvers/internal/cli/watch"
	"pathsolvers/internal/engine/forest"
)

// An Edge of the minimum spanning forest, seen from one end.
type Edge struct {
	To    int
	Noise int64
}

// A Query names two vertices.
type Query struct{ U, V int }

// Textbook makes a Method of a function in ordinary Go. That gets each vertex's
// edges in the forest, and answers -1 where there is no path. It may recurse.
func Textbook(answer func(edges [][]Edge, queries []Query, trace *watch.Trace) []int64) Method {
	return func(s *Solver, tree []forest.Edge, queries []forest.Query) ([]uint32, error) {
		s.Watch.Phase("answer")
		edges := make([][]Edge, len(tree))
		count := 0
		for ; count < len(tree) && tree[count].Noise != forest.Apart; count++ {
			e := tree[count]
			edges[e.U] = append(edges[e.U], Edge{int(e.V), int64(e.Noise)})
			edges[e.V] = append(edges[e.V], Edge{int(e.U), int64(e.Noise)})
		}
		if err := s.CheckDepth(len(tree), count); err != nil {
			return nil, err
		}
		asked := make([]Query, len(queries))
		answers := make([]uint32, len(queries))
		for i, q := range queries {
			asked[i] = Query{int(q.U), int(q.V)}
		}
		for i, noise := range answer(edges, asked, s.trace()) {
			answers[i] = uint32(noise) // -1 becomes forest.Apart
		}
		return answers, nil
	}
}

func (s *Solver) trace() *watch.Trace {
	if s.TraceLine == nil {
		return nil
	}
	if s.maximin {
		s.TraceLine("for the widest path the order of noises is reversed: read 'loudest' as 'least'")
	}
	return &watch.Trace{Line: s.TraceLine, Vertex: s.spelling.Vertex, Named: s.spelling.Named(), Weight: func(noise int64) string {
		switch {
		case noise != 0:
			return s.show(s.flip(uint32(noise)))
		case s.maximin || s.decode != nil: // no edge has been passed, and 0 may not be the least noise
			return "none"
		}
		return "0"
	}}
}

package paths

import (
	"pathsolvers/internal/cli/watch"
	"pathsolvers/internal/engine/search"
)

// An Arc, seen from its tail.
type Arc struct {
	To     int
	Weight int64
}

// Labels are what a textbook form works on. It gets them with each source at 0,
// any other vertex Unreached, and every parent -1.
type Labels struct {
	Distance []int64
	Parent   []int
	Cycle    []int // the first negative one found, in arc order, its start repeated last
	search.Counts
}

// Textbook makes a Method of a function in ordinary Go, which gets the arcs that
// leave each vertex. It may recurse.
func Textbook(settle func(arcs [][]Arc, labels *Labels, pastCycles bool, trace *watch.Trace)) Method {
	return func(s *Solver, net Network) (Answer, error) {
		if err := s.CheckDepth(net.N, len(net.Arcs)); err != nil {
			return Answer{}, err
		}
		arcs := make([][]Arc, net.N)
		labels := &Labels{Distance: make([]int64, net.N), Parent: make([]int, net.N)}
		for _, a := range net.Arcs {
			arcs[a.Tail] = append(arcs[a.Tail], Arc{int(a.Head), a.Weight})
		}
		for v := range arcs {
			labels.Parent[v] = -1
			if v != net.Source && !net.Anywhere {
				labels.Distance[v] = Unreached
			}
		}
		s.Watch.Phase("search")
		settle(arcs, labels, net.PastCycles, s.trace())
		return Answer{labels.Distance, func(v int) int { return labels.Parent[v] }, labels.Cycle, labels.Counts}, nil
	}
}

func (s *Solver) trace() *watch.Trace {
	if s.TraceLine == nil {
		return nil
	}
	return &watch.Trace{Line: s.TraceLine, Vertex: s.spelling.Vertex, Named: s.spelling.Named(), Backwards: s.reversed, Weight: s.show}
}

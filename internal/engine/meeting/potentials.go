package meeting

import "pathsolvers/internal/engine/digraph"

// A change may give an arc a negative cost. Lowering the potential of its head mends that, and
// of those beyond, as in SPFA. That is usually a few vertices, but it has no bound, and never
// ends on a negative cycle. So mending has a credit, about the cost of finding new potentials.
// Once that is used up, the caller must find them.

// SetPotentials takes potentials from -digraph.WeightLimit to 0 that leave no cost negative.
func (s *Search) SetPotentials(potentials []int64) {
	for v, potential := range potentials {
		s.nodes[v].potential = potential
	}
	s.renewCredit()
}

func (s *Search) renewCredit() {
	s.broken = s.broken[:0]
	s.credit = s.graph.Size() + s.graph.ArcCount()
}

// Check takes note of an arc that has changed.
func (s *Search) Check(tail, head uint32, weight int64) {
	if s.credit >= 0 && weight+s.nodes[tail].potential < s.nodes[head].potential {
		s.broken = append(s.broken, tail)
		s.credit--
	}
}

// Mend reports whether it has left no cost negative.
func (s *Search) Mend() bool {
	for ; len(s.broken) > 0 && s.credit >= 0; s.broken = s.broken[1:] {
		u := s.broken[0]
		arcs := s.graph.From(u)
		s.credit -= 1 + len(arcs)
		s.Scans += int64(len(arcs))
		for _, a := range arcs {
			offer := s.nodes[u].potential + a.Weight()
			if offer < -digraph.WeightLimit {
				s.credit = -1
			} else if offer < s.nodes[a.Head].potential {
				s.nodes[a.Head].potential = offer
				s.broken = append(s.broken, a.Head)
			}
		}
	}
	return s.credit >= 0
}

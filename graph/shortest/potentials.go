package shortest

import (
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/search"
)

// potentials are the one store of them that a graph keeps, for From and Between alike.
//
// Invariant: if a vertex has a potential, then so has the head of each of its open arcs, and
// weight + potential[tail] ≥ potential[head], unless the tail is listed as broken. The distances
// of any search that met no negative cycle are such potentials, so learning them costs nothing.
type potentials struct {
	values []int64  // Unreached where there is none; nil if no vertex has one
	number []uint32 // each vertex's index in values
	broken []uint32 // such indices
	shared bool     // a result reads values too

	// Any potentials give right answers. But the nearer they are to 0, the less they lead a
	// search for one target astray, so Between wants those that Potentials returns.
	largest bool // they are those
	pinned  bool // Between has paid for them, so From leaves them be while they serve
}

func (p *potentials) forget() { *p = potentials{number: p.number} }

// covers reports whether every source has a potential, and so all that they reach.
func (p *potentials) covers(sources ...uint32) bool {
	for _, v := range sources {
		if p.values == nil || p.values[v] == Unreached {
			return false
		}
	}
	return p.values != nil
}

// noteChange takes note of a new or changed arc, while there are values.
func (p *potentials) noteChange(a digraph.Arc) {
	p.largest = false
	tail := p.values[p.number[a.Tail]]
	head := p.values[p.number[a.Head]]
	if a.Weight != Closed && tail != Unreached && a.Weight+tail < head {
		p.broken = append(p.broken, p.number[a.Tail])
	}
	if len(p.broken) > len(p.values) {
		p.forget()
	}
}

// mend lowers the heads of broken arcs, and those beyond, as SPFA does. That is usually a few
// vertices, but it has no bound, and never ends on a negative cycle. So it forgets the
// potentials once it has done as much as the cheapest search would. It returns its work.
func (p *potentials) mend(l *layout) (work int64) {
	if len(p.broken) > 0 && p.shared {
		p.values = append([]int64(nil), p.values...)
		p.shared = false
	}
	for ; len(p.broken) > 0; p.broken = p.broken[1:] {
		u := p.broken[0]
		arcs := l.From(u)
		work += 1 + int64(len(arcs))
		for _, a := range arcs {
			offer := p.values[u] + a.Weight()
			if offer < -digraph.WeightLimit || work > int64(l.Size()) {
				p.forget()
				return work
			}
			if offer < p.values[a.Head] {
				p.values[a.Head] = offer
				p.broken = append(p.broken, a.Head)
			}
		}
	}
	return work
}

// learn takes a search's distances as the potentials. For From the newest are best: they give
// each arc of a shortest path the cost 0, so its reverse may be opened, as a flow does.
func (p *potentials) learn(s *search.Search, reached int64, whole bool) {
	if p.pinned && s.Potential != nil && !whole {
		return
	}
	old := p.values
	*p = potentials{values: s.Distance, shared: true, number: p.number, largest: whole}
	if s.Potential == nil || reached == int64(s.Size()) {
		return
	}
	// The other vertices keep theirs, raised by as much as any has risen. No arc leads to
	// them from a reached vertex, and an arc the other way loses none of its cost.
	var rise int64
	for v, distance := range s.Distance {
		if distance != Unreached {
			rise = branchless.Max(rise, distance-old[v])
		}
	}
	merged := append([]int64(nil), s.Distance...)
	for v, value := range old {
		if merged[v] != Unreached || value == Unreached {
			continue
		}
		if value > digraph.WeightLimit-rise { // sums with it might overflow
			return
		}
		merged[v] = value + rise
	}
	p.values = merged
}

// renumber moves the potentials to the numbers of a new layout.
func (p *potentials) renumber(number []uint32) {
	if p.values != nil {
		moved := make([]int64, len(number))
		movedTo := make([]uint32, len(number))
		for v, old := range p.number {
			moved[number[v]] = p.values[old]
			movedTo[old] = number[v]
		}
		for i, old := range p.broken {
			p.broken[i] = movedTo[old]
		}
		p.values = moved
	}
	p.number = number
}

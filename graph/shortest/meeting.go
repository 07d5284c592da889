package shortest

import (
	"math"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
)

// A meeting finds one shortest path, by Dijkstra's algorithm from both of its ends.
//
// A vertex's key ahead is its distance from the source, less its potential. Its key behind is its
// distance to the target, plus its potential. So no arc lowers a key, and the two keys of a vertex
// add up to the length of a path. Any path that is not yet known has at least the sum of the
// sides' current keys, so the search stops when that reaches the best so far.
type meeting struct {
	ahead, behind side
	potential     []int64 // nil stands for zeros

	best   int64    // the length of the best path so far
	bridge struct { // its arc between the two sides
		layout *layout
		place  uint32
	}
	spare  []int // room for the routes that callers get
	routes int   // how many they have got
}

// A side is the search from one end.
type side struct {
	*Frontier
	layout  *layout // nil if this side stays at its end
	sign    int64   // with which a potential counts in a key
	end     uint32  // the source or the target
	current uint32
	key     int64  // the current vertex's
	work    int64  // the vertices and arcs that it has scanned
	last    uint32 // of its part of the best path
}

// search returns the distance, or Unreached.
func (m *meeting) search(l *layout, source, target uint32) int64 {
	m.ahead.work = 0
	m.behind.work = 0
	if source == target {
		return 0
	}
	if m.potentialOf(target) == Unreached { // all that the source reaches has one
		return Unreached
	}
	m.ahead.start(l, source, m.potentialOf(source))
	m.behind.start(l.reversed, target, m.potentialOf(target))
	m.best = Unreached
	for {
		// The side that will have done less goes next, so a hub waits for as long as the other is cheaper.
		own, other := &m.ahead, &m.behind
		if other.layout != nil && other.workAfterScan() < own.workAfterScan() {
			own, other = other, own
		}
		limit := m.limit(other)
		if own.key >= limit {
			return m.best
		}
		m.scan(own, other, limit)
		if !own.Next() {
			return m.best
		}
		v, key := own.Current()
		own.current = uint32(v)
		own.key = key
	}
}

func (m *meeting) potentialOf(v uint32) int64 {
	if m.potential == nil {
		return 0
	}
	return m.potential[v]
}

func (s *side) start(l *layout, end uint32, potential int64) {
	s.layout = l
	s.end = end
	s.current = end
	s.key = s.sign * potential
	if l != nil {
		s.startAt(end, s.key)
	}
}

func (s *side) workAfterScan() int64 { return s.work + 1 + int64(s.layout.degree(s.current)) }

// keyOf returns Unreached if the side has not come to v.
func (s *side) keyOf(v uint32) int64 {
	if s.layout != nil {
		return s.best[v]
	}
	if v == s.end {
		return s.key
	}
	return Unreached
}

// limit returns the key from which a vertex can lead to no better path. That is the best length
// less the other side's key, or the nearest int64.
func (m *meeting) limit(other *side) int64 {
	switch {
	case m.best == Unreached || other.key < 0 && m.best > math.MaxInt64+other.key:
		return math.MaxInt64
	case other.key > 0 && m.best < math.MinInt64+other.key:
		return math.MinInt64
	}
	return m.best - other.key
}

// scan relaxes the arcs of one side's current vertex. It takes a path only if it is better than
// the best. One that met itself would be no better than the path through that vertex, which was
// seen before. So the route is simple.
func (m *meeting) scan(own, other *side, limit int64) {
	u := own.current
	arcs := own.layout.out(u)
	own.work += 1 + int64(len(arcs))
	distance := own.key - own.sign*m.potentialOf(u)
	for i := range arcs {
		v := arcs[i].Head
		potential := m.potentialOf(v)
		key := distance + arcs[i].Weight() + own.sign*potential
		if key >= limit || potential == Unreached {
			continue
		}
		if rest := other.keyOf(v); rest != Unreached && key+rest < m.best {
			m.best = key + rest
			m.bridge.layout = own.layout
			m.bridge.place = own.layout.First[u] + uint32(i)
			own.last = u
			other.last = v
			limit = m.limit(other)
		}
		if key < limit && own.layout.degree(v) > 0 { // a dead end need not wait for a turn
			own.Offer(int(v), key)
		}
	}
}

// route returns the arcs of the best path, which must have some.
func (m *meeting) route() []int {
	const short, shared = 8, 256 // short routes share an allocation, which would cost as much as their search
	if cap(m.spare) < short {
		m.spare = make([]int, 0, branchless.Min(m.routes, shared))
	}
	m.routes++
	arcs := m.ahead.appendArcs(m.spare)
	arrays.Reverse(arcs)
	arcs = append(arcs, m.bridge.layout.arcAt(m.bridge.place))
	arcs = m.behind.appendArcs(arcs)
	m.spare = arcs[len(arcs):]
	return arcs[:len(arcs):len(arcs)]
}

// appendArcs adds this side's part of the best path, from the bridge outwards.
func (s *side) appendArcs(arcs []int) []int {
	for v := s.last; v != s.end; {
		u := s.parents()[v]
		arcs = append(arcs, s.layout.lightestArc(u, v))
		v = u
	}
	return arcs
}

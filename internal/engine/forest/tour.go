package forest

import (
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// A depth-first search waits for memory at every step. This file gets the same order from
// an Euler tour: a walk round the tree, which takes each edge once in each direction.

// successors describes the tour. Edge i is two arcs, 2i from U to V and 2i+1 back, and the
// result holds the arc that follows each. The arcs that leave a vertex form a ring, and
// the tour leaves by the one after the way back.
func successors(memory *sys.Workspace, tree []Edge) []uint32 {
	next := sys.Room[uint32](memory, 2*len(tree))
	latest := sys.Room[uint32](memory, len(tree)+1) // the arc that last left each vertex
	defer sys.Free(memory, latest)
	// Each ring starts from what will be its last arc, and so comes out closed.
	for i, e := range tree {
		latest[e.U] = uint32(2 * i)
		latest[e.V] = uint32(2*i + 1)
	}
	for i, e := range tree {
		afterU := latest[e.U]
		afterV := latest[e.V]
		latest[e.U] = uint32(2 * i)
		latest[e.V] = uint32(2*i + 1)
		next[2*i+1] = afterU
		next[2*i] = afterV
	}
	return next
}

// The tour is cut into stretches. Of every so many arcs, counted from the last, the two
// of one edge start a stretch each.
const spacing = 512

// A stretch is a part of the tour, which one walker measures.
type stretch struct {
	following          uint32 // the stretch that starts where this one ends
	firstStep, endStep uint32 // when its walker set out, and when it had arrived
	offset             uint32 // what turns its steps into times in the tour
}

// timeTour takes over the successors. It returns the time at which the tour takes each
// arc, if it takes the last one first.
//
// One walker would wait for memory at every step. So many walkers measure a stretch each,
// and the stretches are then put end to end.
func timeTour(memory *sys.Workspace, next []uint32) (times []uint32) {
	stretchOf := sys.Room[uint32](memory, len(next))[:len(next)]
	defer sys.Free(memory, stretchOf)
	steps, stretches := walkStretches(next, stretchOf)

	at := uint32(0)
	time := uint32(0)
	for range stretches {
		s := &stretches[at]
		s.offset = time - s.firstStep
		time += s.endStep - s.firstStep
		at = s.following
	}
	return addOffsets(steps, stretchOf, stretches)
}

// addOffsets turns steps into times, in place. Inlined, it would lose its registers.
//
//go:noinline
func addOffsets(steps, stretchOf []uint32, stretches []stretch) (times []uint32) {
	times = steps[:len(stretchOf)]
	for arc, s := range stretchOf {
		times[arc] += stretches[s].offset
	}
	return times
}

// walkStretches has all walkers take their steps together. For each arc it notes the
// stretch, and the step at which it was taken, which replaces its successor.
func walkStretches(next, stretchOf []uint32) (steps []uint32, stretches []stretch) {
	type walker struct{ at, stretch uint32 }
	last := uint32(len(next) - 1)
	stretches = make([]stretch, last/spacing*2+2)
	walkers := make([]walker, 0, 64)
	steps = next
	begun := uint32(0)
	for step := uint32(0); len(walkers) > 0 || int(begun) < len(stretches); step++ {
		for len(walkers) < cap(walkers) && int(begun) < len(stretches) {
			firstArc := last - begun/2*spacing - begun%2
			walkers = append(walkers, walker{firstArc, begun})
			stretches[begun].firstStep = step
			begun++
		}
		nearest := uint32(spacing) // to the start of a stretch
		for i, w := range walkers {
			to := next[w.at]
			walkers[i].at = to
			nearest = branchless.Min(nearest, (last-to)%spacing)
			steps[w.at] = step
			stretchOf[w.at] = w.stretch
		}
		// A walker that has come to the start of a stretch leaves.
		for i := len(walkers) - 1; nearest < 2 && i >= 0; i-- {
			fromLast := last - walkers[i].at
			if fromLast%spacing < 2 {
				s := &stretches[walkers[i].stretch]
				s.following = fromLast/spacing*2 + fromLast%2
				s.endStep = step + 1
				walkers[i] = walkers[len(walkers)-1]
				walkers = walkers[:len(walkers)-1]
			}
		}
	}
	return steps, stretches
}

package tree

import (
	"math"

	"pathsolvers/internal/misuse"
)

// Ancestor returns the vertex so many steps above v, or None if that is above the root.
//
// Constraints: 0 ≤ v < n; 0 ≤ steps. Cost: O(log n).
func (t *Tree) Ancestor(v, steps int) int {
	checkSteps(steps)
	if t.Depth(v) < steps {
		return None
	}
	at := t.positions[v]
	left := uint32(steps)
	for own := &t.chains[at.chain]; at.place-own.top < left; own = &t.chains[at.chain] {
		left -= at.place - own.top + 1
		at = own.above
	}
	return int(t.vertexAt[at.place-left])
}

// Toward returns the vertex so many steps from u on the path to v. It is None beyond v, or if
// there is no path.
//
// Constraints: 0 ≤ u, v < n; 0 ≤ steps. Cost: O(log n).
func (t *Tree) Toward(u, v, steps int) int {
	checkSteps(steps)
	at := None
	t.Path(u, v, func(from, to int, upward bool) {
		reached := from + steps
		if upward {
			reached = to - 1 - steps
		}
		if uint(steps) < uint(to-from) {
			at = reached
		}
		steps -= to - from
	})
	if at == None {
		return None
	}
	return int(t.vertexAt[at])
}

func checkSteps(steps int) {
	if steps < 0 {
		panic(misuse.OutOfRange{What: "tree: steps", Value: int64(steps), High: math.MaxInt})
	}
}

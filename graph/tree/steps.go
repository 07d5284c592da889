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
	for at := t.place(v); at != None; {
		top := t.top(at)
		if steps <= int(at-top) {
			return int(t.vertexAt[int(at)-steps])
		}
		steps -= int(at-top) + 1
		at = t.above(top)
	}
	return None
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
	return t.vertexOrNone(int32(at))
}

func checkSteps(steps int) {
	if steps < 0 {
		panic(misuse.OutOfRange{What: "tree: steps", Value: int64(steps), High: math.MaxInt})
	}
}

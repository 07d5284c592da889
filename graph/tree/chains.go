package tree

import "pathsolvers/internal/engine/branchless"

// chains is a heavy-light decomposition. A vertex's heavy child is the one with the largest
// subtree. The vertices stand in a preorder that has each heavy child first, so a chain of heavy
// children is a run of places. To leave a chain upwards at least doubles the subtree, so the
// way to the root meets at most log₂ n + 1 chains.
//
// The textbook keeps a top, a parent and a depth for each vertex. But a query's time goes in
// cache misses, so here a climb reads one number for each place.
type chains struct {
	// By place: the steps up to the top of its chain. A top has ^p instead, which is 0 or
	// less, where p is its parent's place or None.
	links []int32
	// The last link of each whole block of places. So few stay in the cache, and on a long
	// chain they are all that top needs.
	samples []int32
}

const (
	blockBits   = 8
	lastInBlock = 1<<blockBits - 1
)

// sample is called once, when the links are complete.
func (c *chains) sample() {
	c.samples = make([]int32, len(c.links)>>blockBits+1)
	for last := lastInBlock; last < len(c.links); last += 1 << blockBits {
		c.samples[last>>blockBits] = c.links[last]
	}
}

// top returns the first place of the chain that a place is on.
func (c *chains) top(at int32) int32 {
	if topOfLast := (at | lastInBlock) - c.samples[at>>blockBits]; topOfLast < at {
		return topOfLast
	}
	return at - c.stepsToTop(at)
}

func (c *chains) stepsToTop(at int32) int32 { return branchless.AtLeastZero(c.links[at]) }

// above returns the place of a top's parent, or None.
func (c *chains) above(top int32) int32 { return ^c.links[top] }

// parentAt is above for any place.
func (c *chains) parentAt(at int32) int32 {
	if c.links[at] > 0 {
		return at - 1
	}
	return c.above(at)
}

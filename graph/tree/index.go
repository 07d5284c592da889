package tree

import (
	"math/bits"

	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/misuse"
)

// The index is a heavy-light decomposition. A vertex's heavy child is the one with the largest
// subtree. The vertices stand in a preorder that has each heavy child first, so a chain of heavy
// children is a run of places. To leave a chain upwards at least doubles the subtree, so the
// way to the root meets at most log₂ n + 1 chains.
//
// The textbook climbs them one by one, with a cache miss for each. But most chains are tiny. So a
// subtree of at most 32 vertices is a twig, which needs only a byte for each vertex: its depth there.
// The rest of the tree is the trunk, which has at most n/32 chains. A vertex's anchor is its lowest
// ancestor in the trunk, which may be itself. Most queries need only their vertices' footholds, which take
// 4 bytes each, and tables that stay in the cache. So they wait for memory once, and once more for the answer.
//
// Above all roots stands one more vertex of the trunk, at the top of chain 0. Its place is None and its
// level is 0, so a vertex's level is its depth plus 1.

const twigSize = 32

// A chain is the part of one that lies in the trunk. They are numbered in the order of their places.
type chain struct {
	top    int32 // the level at which it starts
	offset int32 // a level plus this is a place
	parent int32 // the chain from which it hangs
}

// A block tells where chains start among 32 places. Place p has the bit (p + 1) % 32, so that None has one.
type block struct {
	starts uint32
	before int32 // the last chain that starts earlier
}

// A foothold is 8 × (a vertex's anchor + 1), plus its depth in its twig as far as 3 bits can say.
type foothold uint32

const deep = 7 // or deeper

func newFoothold(anchor, depth int32) foothold {
	return foothold(anchor+1)*8 + foothold(branchless.Min(depth, deep))
}

func (f foothold) anchor() int32 { return int32(f/8) - 1 }

func (t *Tree) vertex(v int) uint32 { return misuse.Index("tree: vertex", v, len(t.footholds)) }

// chainAt returns the chain of a place in the trunk.
func (t *Tree) chainAt(place int32) int32 {
	at := uint32(place + 1)
	b := t.blocks[at/32]
	return b.before + int32(bits.OnesCount32(b.starts<<(31-at%32)))
}

// levelAt is for a place in the trunk.
func (t *Tree) levelAt(place int32) int32 { return place - t.chains[t.chainAt(place)].offset }

func (t *Tree) level(v uint32) int32 { return t.levelAt(t.footholds[v].anchor()) + t.belowAnchor(v) }

// belowAnchor returns a vertex's depth in its twig.
func (t *Tree) belowAnchor(v uint32) int32 {
	if depth := int32(t.footholds[v] % 8); depth < deep {
		return depth
	}
	return t.depthInTwig(t.places[v])
}

// depthInTwig is 1 at the top of a twig, and 0 in the trunk.
func (t *Tree) depthInTwig(place int32) int32 { return int32(t.depths[place+1]) }

// climbTwig returns the ancestor at a depth in a place's twig. In a preorder, all between the two are deeper.
func (t *Tree) climbTwig(place, depth int32) int32 {
	for t.depthInTwig(place) > depth {
		place--
	}
	return place
}

// meet returns the place of the lowest common ancestor, or None, and its anchor.
func (t *Tree) meet(u, v uint32) (place, anchor int32) {
	a, b := t.footholds[u].anchor(), t.footholds[v].anchor()
	if a == b {
		return t.meetBelow(a, t.places[u], t.places[v]), a
	}
	earlier, later := branchless.Min(a, b), branchless.Max(a, b)
	if first, last := t.chainAt(earlier), t.chainAt(later); first != last {
		// Every chain after the first, up to the last, hangs at or below the LCA. One hangs from the
		// LCA itself, unless that is the earlier anchor. And an ancestor has the earlier place.
		k := (bits.Len32(uint32(last-first)) - 1) & 31 // the mask only saves the compiler's checks
		forks := t.forks[k]
		earlier = branchless.Min(earlier, branchless.Min(forks[first], forks[last-1<<k]))
	}
	return earlier, earlier
}

// meetBelow is for two places with one anchor. In one twig, the LCA is the lowest ancestor of the later that
// does not come after the earlier.
func (t *Tree) meetBelow(anchor, a, b int32) int32 {
	earlier, later := branchless.Min(a, b), branchless.Max(a, b)
	for depth := t.depthInTwig(later); depth > 0 && later-earlier < twigSize; depth-- {
		if later = t.climbTwig(later, depth); later <= earlier {
			return later
		}
	}
	return anchor
}

// levels returns those of two vertices, and of their lowest common ancestor.
func (t *Tree) levels(u, v uint32) (first, second, meeting int32) {
	place, anchor := t.meet(u, v)
	meeting = t.levelAt(anchor)
	if place != anchor {
		meeting += t.depthInTwig(place)
	}
	return t.level(u), t.level(v), meeting
}

// climb returns the place of the ancestor at a level, from 0 to the vertex's own.
func (t *Tree) climb(v uint32, level int32) int32 {
	anchor := t.footholds[v].anchor()
	c := &t.chains[t.chainAt(anchor)]
	if depth := level - (anchor - c.offset); depth > 0 {
		return t.climbTwig(t.places[v], depth)
	}
	for c.top > level {
		c = &t.chains[c.parent]
	}
	return c.offset + level
}

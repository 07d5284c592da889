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
// subtree of at most 32 vertices is a twig, in which a vertex's ancestors are the bits of one
// word. The rest of the tree is the trunk. It has at most n/32 chains, few enough to stay in the
// cache. A vertex's anchor is its lowest ancestor in the trunk, which may be itself. So a query waits
// for memory once for its vertices, and once for its answer. An LCA seldom needs more than the anchors.
//
// Above all roots stands one more vertex of the trunk, at the top of chain 0. Its place is None and its
// level is 0, so a vertex's level is its depth plus 1.

const twigSize = 32

// A twig is a vertex's ancestors in its own, itself among them. Bit i stands for the place start + i.
// So 0b1011 is the twig's fourth vertex, below the second and the first. A vertex of the trunk has no
// bits, and starts after its own place.
type twig struct {
	bits  uint32
	start int32
}

// place returns that of the lowest vertex, or with none the place before the start.
func (w twig) place() int32 { return w.start + int32(bits.Len32(w.bits)) - 1 }

func (w twig) size() int32 { return int32(bits.OnesCount32(w.bits)) }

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

// chainAt returns the chain of a place in the trunk.
func (t *Tree) chainAt(place int32) int32 {
	at := uint32(place + 1)
	b := t.blocks[at/32]
	return b.before + int32(bits.OnesCount32(b.starts<<(31-at%32)))
}

func (t *Tree) levelAt(place int32) int32 { return place - t.chains[t.chainAt(place)].offset }

func (t *Tree) level(v uint32) int32 { return t.levelAt(t.anchors[v]) + t.twigs[v].size() }

func (t *Tree) vertex(v int) uint32 { return misuse.Index("tree: vertex", v, len(t.anchors)) }

// meet returns the lowest common ancestor: its anchor, and its twig if it is in one.
func (t *Tree) meet(u, v uint32) (anchor int32, inTwig twig) {
	a, b := t.anchors[u], t.anchors[v]
	if a == b && t.twigs[u].start == t.twigs[v].start {
		return a, twig{t.twigs[u].bits & t.twigs[v].bits, t.twigs[u].start}
	}
	earlier, later := branchless.Min(a, b), branchless.Max(a, b)
	if first, last := t.chainAt(earlier), t.chainAt(later); first != last {
		// Every chain after the first, up to the last, hangs at or below the LCA. One hangs from the
		// LCA itself, unless that is the earlier anchor. And an ancestor has the earlier place.
		k := (bits.Len32(uint32(last-first)) - 1) & 31 // the mask only saves the compiler's checks
		forks := t.forks[k]
		earlier = branchless.Min(earlier, branchless.Min(forks[first], forks[last-1<<k]))
	}
	return earlier, twig{start: earlier + 1}
}

// meetingPlace returns the place of the lowest common ancestor, or None.
func (t *Tree) meetingPlace(u, v uint32) int32 {
	_, inTwig := t.meet(u, v)
	return inTwig.place()
}

// levels returns those of two vertices, and of their lowest common ancestor.
func (t *Tree) levels(u, v uint32) (first, second, meeting int32) {
	first, second = t.level(u), t.level(v)
	anchor, inTwig := t.meet(u, v)
	return first, second, t.levelAt(anchor) + inTwig.size()
}

// climb returns the place of the ancestor at a level, from 0 to the vertex's own.
func (t *Tree) climb(v uint32, level int32) int32 {
	anchor := t.anchors[v]
	c := &t.chains[t.chainAt(anchor)]
	if inTwig := level - (anchor - c.offset); inTwig > 0 {
		ancestors := uint(t.twigs[v].bits)
		for ; inTwig > 1; inTwig-- {
			ancestors = branchless.WithoutLowestBit(ancestors)
		}
		return t.twigs[v].start + int32(bits.TrailingZeros(ancestors))
	}
	for c.top > level {
		c = &t.chains[c.parent]
	}
	return c.offset + level
}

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
// subtree of at most 32 vertices is a twig, in which a vertex's ancestors are the bits of one word.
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

// A lineage is a vertex's ancestors in its twig, itself among them. Bit i stands for the vertex i places
// before it. So 0b1001 is a vertex whose parent, the twig's top, stands three places earlier.
type lineage uint32

func (l lineage) count() int32 { return int32(bits.OnesCount32(uint32(l))) }

func (l lineage) nearest() int32 { return int32(bits.TrailingZeros32(uint32(l))) }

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

// belowAnchor returns a vertex's depth in its twig: 1 at the top, and 0 in the trunk.
func (t *Tree) belowAnchor(v uint32) int32 {
	if depth := int32(t.footholds[v] % 8); depth < deep {
		return depth
	}
	return t.lineages[v].count()
}

// meet returns the lowest common ancestor: its place or None, its anchor, and its depth in its twig.
func (t *Tree) meet(u, v uint32) (place, anchor, depth int32) {
	a, b := t.footholds[u].anchor(), t.footholds[v].anchor()
	if a == b {
		from := branchless.Min(t.places[u], t.places[v])
		seenFrom := func(v uint32) lineage { return t.lineages[v] >> (t.places[v] - from) }
		shared := seenFrom(u) & seenFrom(v)
		if shared == 0 {
			return a, a, 0
		}
		return from - shared.nearest(), a, shared.count()
	}
	earlier, later := branchless.Min(a, b), branchless.Max(a, b)
	if first, last := t.chainAt(earlier), t.chainAt(later); first != last {
		// Every chain after the first, up to the last, hangs at or below the LCA. One hangs from the
		// LCA itself, unless that is the earlier anchor. And an ancestor has the earlier place.
		k := (bits.Len32(uint32(last-first)) - 1) & 31 // the mask only saves the compiler's checks
		forks := t.forks[k]
		earlier = branchless.Min(earlier, branchless.Min(forks[first], forks[last-1<<k]))
	}
	return earlier, earlier, 0
}

// meetingPlace returns the place of the lowest common ancestor, or None.
func (t *Tree) meetingPlace(u, v uint32) int32 {
	place, _, _ := t.meet(u, v)
	return place
}

// levels returns those of two vertices, and of their lowest common ancestor.
func (t *Tree) levels(u, v uint32) (first, second, meeting int32) {
	_, anchor, depth := t.meet(u, v)
	return t.level(u), t.level(v), t.levelAt(anchor) + depth
}

// climb returns the place of the ancestor at a level, from 0 to the vertex's own.
func (t *Tree) climb(v uint32, level int32) int32 {
	anchor := t.footholds[v].anchor()
	c := &t.chains[t.chainAt(anchor)]
	if depth := level - (anchor - c.offset); depth > 0 {
		ancestors := t.lineages[v]
		for steps := ancestors.count() - depth; steps > 0; steps-- {
			ancestors &= ancestors - 1 // without the nearest
		}
		return t.places[v] - ancestors.nearest()
	}
	for c.top > level {
		c = &t.chains[c.parent]
	}
	return c.offset + level
}

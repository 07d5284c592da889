package tree

import (
	"math/bits"

	"pathsolvers/internal/engine/branchless"
)

// The index is a heavy-light decomposition. A vertex's heavy child is the one with the largest
// subtree. The vertices stand in a preorder that has each heavy child first, so a chain of heavy
// children is a run of places. To leave a chain upwards at least doubles the subtree, so the
// way to the root meets at most log₂ n + 1 chains.
//
// The textbook climbs them one by one, with a cache miss for each. But most chains are tiny. So a
// subtree of a few dozen vertices is a twig, in which a vertex's ancestors are the bits of one word.
// The rest of the tree is the trunk, which has few chains. A vertex's anchor is its lowest ancestor
// in the trunk, which may be itself. A query needs only its vertices' nodes, which take 8 bytes
// each, and tables that stay in the cache. So it waits for memory once, and once more for the answer.
//
// Above all roots stands one more vertex of the trunk, at the top of chain 0. Its place is None and its
// level is 0, so a vertex's level is its depth plus 1.

// A chain is the part of one that lies in the trunk. They are numbered in the order of their places.
type chain struct {
	top    int32 // the level at which it starts
	offset int32 // a level plus this is a place
	parent int32 // the chain from which it hangs
}

// chainAt returns the chain of a place in the trunk. Below a chain's last vertex stand twigSize more or
// over, all in twigs. So a block of no more places than that has vertices of only one chain.
func (t *Tree) chainAt(place int32) int32 { return t.blocks[t.block(place)] }

// block returns the block of a place, or 0 for None.
func (t *Tree) block(place int32) int32 { return place>>(t.blockBits%32) + 1 }

// levelAt is for a place in the trunk.
func (t *Tree) levelAt(place int32) int32 { return place - t.chains[t.chainAt(place)].offset }

func (t *Tree) level(n node) int32 { return t.levelAt(n.anchor) + n.lineage.count() }

// meet returns the lowest common ancestor. Its place is None if there is none.
func (t *Tree) meet(u, v uint32) node {
	a, b := t.placeIn(t.anchors[u]), t.placeIn(t.anchors[v])
	if a == b {
		return meetBelowAnchor(t.node(u), t.node(v))
	}
	earlier := branchless.Min(a, b)
	first, last := branchless.Ordered(uint32(t.chainAt(a)), uint32(t.chainAt(b)))
	if first != last {
		// Every chain after the first, up to the last, hangs at or below the LCA. One hangs from the
		// LCA itself, unless that is the earlier anchor. And an ancestor has the earlier place.
		k := (bits.Len32(last-first|1) - 1) & 31 // the | and the & only save the compiler's checks
		forks := t.forks[k]
		earlier = branchless.Min(earlier, branchless.Min(forks[first], forks[last-1<<k]))
	}
	return node{place: earlier, anchor: earlier}
}

// meetBelowAnchor is for two nodes with one anchor. It compares their lineages as the earlier sees them.
func meetBelowAnchor(a, b node) node {
	from := branchless.Min(a.place, b.place)
	shared := (a.lineage >> uint32(a.place-from)) & (b.lineage >> uint32(b.place-from))
	if shared == 0 { // they are in different twigs
		return node{place: a.anchor, anchor: a.anchor}
	}
	return node{from - shared.nearest(), a.anchor, shared >> shared.nearest()}
}

// climb returns the place of the ancestor at a level, from 0 to the vertex's own.
func (t *Tree) climb(n node, level int32) int32 {
	c := &t.chains[t.chainAt(n.anchor)]
	if depth := level - (n.anchor - c.offset); depth > 0 {
		ancestors := n.lineage
		for steps := ancestors.count() - depth; steps > 0; steps-- {
			ancestors = branchless.WithoutLowestBit(ancestors)
		}
		return n.place - ancestors.nearest()
	}
	for c.top > level {
		c = &t.chains[c.parent]
	}
	return c.offset + level
}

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
// cache. A query thus misses once for each of its vertices, and once for its answer.
//
// Above all roots stands one more vertex of the trunk, alone in chain 0. Its place is None and its
// level is 0, so a vertex's level is its depth plus 1.

const twigSize = 32

// A node is all that a query needs to know of a vertex.
type node struct {
	place, level int32
	// Its ancestors in its twig, itself among them; 0 in the trunk. Bit i stands for the twig's
	// place i. So 0b1011 is the twig's fourth vertex, below the second and the first.
	twig  uint32
	chain int32 // that of its lowest ancestor in the trunk, which may be itself
}

// twigStart returns the place of its twig's top.
func (v *node) twigStart() int32 { return v.place + 1 - int32(bits.Len32(v.twig)) }

// trunkLevel returns the level of its lowest ancestor in the trunk.
func (v *node) trunkLevel() int32 { return v.level - int32(bits.OnesCount32(v.twig)) }

// A chain is the part of one that lies in the trunk. They are numbered in the order of their places.
type chain struct {
	top    int32 // the level at which it starts
	offset int32 // a level plus this is a place
	parent int32 // the chain from which it hangs
}

// A spot is a vertex's level and place. Of two, the one nearer the root is less.
type spot int64

func newSpot(level, place int32) spot { return spot(level)<<32 | spot(uint32(place)) }

func (s spot) level() int32 { return int32(s >> 32) }

func (s spot) place() int32 { return int32(s) }

func (t *Tree) spotOn(chain, level int32) spot { return newSpot(level, t.chains[chain].offset+level) }

func (t *Tree) node(v int) *node { return &t.nodes[misuse.Index("tree: vertex", v, len(t.nodes))] }

// meet returns the lowest common ancestor, which has level 0 if there is none.
func (t *Tree) meet(u, v *node) spot {
	if shared := u.twig & v.twig; u.twigStart() == v.twigStart() && shared != 0 {
		return newSpot(u.trunkLevel()+int32(bits.OnesCount32(shared)), u.twigStart()+int32(bits.Len32(shared))-1)
	}
	highest := branchless.Min(t.spotOn(u.chain, u.trunkLevel()), t.spotOn(v.chain, v.trunkLevel()))
	if u.chain == v.chain {
		return highest
	}
	// Every chain after the first of the two, up to the second, hangs at or below the LCA. One
	// hangs from the LCA itself, unless that is the first's own vertex.
	first, last := branchless.Ordered(uint32(u.chain), uint32(v.chain))
	k := bits.Len32(last-first) - 1
	forks := t.forks[k]
	return branchless.Min(highest, branchless.Min(forks[first], forks[last-1<<k]))
}

// climb returns the place of the ancestor at a level, from 0 to the vertex's own.
func (t *Tree) climb(v *node, level int32) int32 {
	if inTwig := level - v.trunkLevel(); inTwig > 0 {
		ancestors := uint(v.twig)
		for ; inTwig > 1; inTwig-- {
			ancestors = branchless.WithoutLowestBit(ancestors)
		}
		return v.twigStart() + int32(bits.TrailingZeros(ancestors))
	}
	c := &t.chains[v.chain]
	for c.top > level {
		c = &t.chains[c.parent]
	}
	return c.offset + level
}

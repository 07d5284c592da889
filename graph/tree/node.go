package tree

import "math/bits"

// A node is what the index knows of a vertex.
type node struct {
	place, anchor int32
	lineage       lineage
}

// A lineage is a vertex's ancestors in its twig, itself among them. Bit i stands for the vertex i places
// before it. So 0b1001 is a vertex whose parent, the twig's top, stands three places earlier.
type lineage uint32

func (l lineage) count() int32 { return int32(bits.OnesCount32(uint32(l))) }

func (l lineage) nearest() int32 { return int32(bits.TrailingZeros32(uint32(l))) }

// A nodeStore keeps each node in two words: one has its anchor and the other its place, and below those each
// has half of its lineage. Most LCAs need only the anchors, which stay in the cache better on their own.
//
// In a tree of 500,000 vertices a place takes 19 bits and leaves 13, so a twig may have 26 vertices.
type nodeStore struct {
	anchors, places []uint32 // by vertex; each is 1 more, so that None is 0
	spare           uint     // how many bits a word has for the lineage
	spareMask       uint32
}

// spareBits returns how many bits a place leaves in a word, up to the 16 that half a lineage can use.
func spareBits(n int) uint { return uint(bits.LeadingZeros32(uint32(n) | 1<<15)) }

func (s *nodeStore) twigSize() uint32 { return 2 * uint32(s.spare) }

// The shifts below are % 32 only to save the compiler's checks.

func (s *nodeStore) placeIn(word uint32) int32 { return int32(word>>(s.spare%32)) - 1 }

func (s *nodeStore) setNodes(rooms []room) {
	anchors := s.anchors[:len(rooms)]
	places := s.places[:len(rooms)]
	spare := s.spare % 32
	mask := s.spareMask
	for v := range rooms {
		n := rooms[v].node
		anchors[v] = uint32(n.anchor+1)<<spare | uint32(n.lineage)&mask
		places[v] = uint32(n.place+1)<<spare | uint32(n.lineage)>>spare
	}
}

func (s *nodeStore) node(v uint32) node {
	low, high := s.anchors[v], s.places[v]
	return node{s.placeIn(high), s.placeIn(low), lineage(high&s.spareMask<<(s.spare%32) | low&s.spareMask)}
}

package table

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
	"math/bits"

	"pathsolvers/internal/sys"
)

// A nameSet numbers names in order of first appearance. It is a hash table with linear probing.
// A Go map would allocate each name, take three times the memory, and could not be prefetched.
type nameSet struct {
	text   []byte // the names, end to end
	starts []int  // name v is text[starts[v]:starts[v+1]]
	slots  []slot // a power of two of them, at most half in use
	seed   uint64 // random, so that no file can be made to collide
	memory *sys.Workspace
}

type slot struct {
	hash  uint32
	after uint32 // the name's number plus 1, or 0 if the slot is free
}

func newNameSet(memory *sys.Workspace) *nameSet {
	return &nameSet{starts: []int{0}, slots: make([]slot, 16), seed: new(maphash.Hash).Sum64(), memory: memory}
}

func (s *nameSet) count() int { return len(s.starts) - 1 }

func (s *nameSet) name(v uint32) []byte { return s.text[s.starts[v]:s.starts[v+1]] }

// hash mixes in 8 bytes at a time. The two halves of a 128-bit product together depend on every bit.
func (s *nameSet) hash(name []byte) uint32 {
	mix := func(x uint64) uint64 {
		high, low := bits.Mul64(x, 0x9e3779b97f4a7c15)
		return high ^ low
	}
	state := mix(s.seed + uint64(len(name)))
	var last uint64
	if len(name) >= 8 {
		last = binary.LittleEndian.Uint64(name[len(name)-8:]) // it may overlap the word before
	} else {
		for _, b := range name {
			last = last<<8 | uint64(b)
		}
	}
	for ; len(name) > 8; name = name[8:] {
		state = mix(state ^ binary.LittleEndian.Uint64(name))
	}
	return uint32(mix(mix(state ^ last)))
}

// home returns the slot at which the search for a name begins.
func (s *nameSet) home(hash uint32) *slot { return &s.slots[hash&uint32(len(s.slots)-1)] }

func (s *nameSet) find(name []byte) (v uint32, found bool) { return s.findHashed(name, s.hash(name)) }

func (s *nameSet) findHashed(name []byte, hash uint32) (v uint32, found bool) {
	for probe := hash; ; probe++ {
		probe = s.nextWith(hash, probe)
		after := s.home(probe).after
		if after == 0 || bytes.Equal(s.name(after-1), name) {
			return after - 1, after != 0
		}
	}
}

// nextWith probes on to a slot that is free, or has a hash.
func (s *nameSet) nextWith(hash, probe uint32) uint32 {
	for s.home(probe).hash != hash && s.home(probe).after != 0 {
		probe++
	}
	return probe
}

// add numbers a name that is not yet in the set.
func (s *nameSet) add(name []byte) (v uint32) {
	v = uint32(s.count())
	s.text = append(withRoom(s.memory, s.text, len(name)), name...)
	s.starts = append(withRoom(s.memory, s.starts, 1), len(s.text))
	if 2*s.count() > len(s.slots) {
		old := s.slots
		s.slots = sys.Make[slot](s.memory, 2*len(old))
		for _, each := range old {
			if each.after != 0 {
				s.place(each)
			}
		}
		sys.Free(s.memory, old)
	}
	s.place(slot{s.hash(name), v + 1})
	return v
}

func (s *nameSet) place(filled slot) {
	probe := filled.hash
	for s.home(probe).after != 0 {
		probe++
	}
	*s.home(probe) = filled
}

// withRoom returns items with room for so many more. It takes over the array.
func withRoom[T any](memory *sys.Workspace, items []T, more int) []T {
	if len(items)+more <= cap(items) {
		return items
	}
	grown := sys.Make[T](memory, 2*(len(items)+more))
	copy(grown, items)
	sys.Free(memory, items)
	return grown[:len(items)]
}

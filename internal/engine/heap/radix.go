package heap

import "math/bits"

// A Radix heap serves Dijkstra's algorithm where no key is below the least that has been taken. It
// needs no memory for a vertex that is not in it. The zero value is empty.
//
// It reads keys as digits in base 64. An entry lies in the bucket for the highest digit in which
// its key differs from the floor, a number that no key is below. In base 10, with the floor 4250:
//
//	key     4253   4271   4279   4800
//	level      0      1      1      2
//	digit      3      7      7      8
//
// So the first bucket of the lowest level holds the least keys. If it is too long to sort, the floor
// rises to its start, say 4270, and its entries spread over lower levels. An entry only ever moves
// down, so it moves at most 10 times, and usually once or twice.
type Radix struct {
	floor uint64
	links []link // the buckets are lists in here, and so are the free places
	free  uint32 // the first of those

	busyLevels uint64                // a bit for each level that has an entry
	busy       [levels]uint64        // and for each of its buckets
	buckets    *[levels][base]bucket // nil until the first entry; stale unless they are busy
}

// A link is an entry in a list. Links count from 1, and 0 ends a list.
type link struct {
	key          uint64
	vertex, next uint32
}

type bucket struct{ first, size uint32 }

const (
	digitBits = 6
	base      = 1 << digitBits
	levels    = 64/digitBits + 1
	signBit   = 1 << 63 // to flip it orders signed keys as unsigned ones

	few = 8 // so many entries are quicker to sort than to spread
)

// IsEmpty reports whether there is no entry.
func (h *Radix) IsEmpty() bool { return h.busyLevels == 0 }

// Clear empties the heap, after which it takes any key.
func (h *Radix) Clear() { *h = Radix{links: h.links[:0], buckets: h.buckets} }

// Push adds an entry. Any earlier entry of the same vertex stays.
func (h *Radix) Push(e Entry) {
	if h.buckets == nil {
		h.buckets = new([levels][base]bucket)
	}
	if h.free == 0 {
		h.links = append(h.links, link{})
		h.free = uint32(len(h.links))
	}
	at := h.free
	h.free = h.links[at-1].next
	h.links[at-1] = link{uint64(e.Key) ^ signBit, e.Vertex, 0}
	h.file(at)
}

// file puts a link at the front of its bucket. A remainder by 64 only saves the compiler's check.
func (h *Radix) file(at uint32) {
	own := &h.links[at-1]
	level := uint(bits.Len64(own.key^h.floor|1)-1) / digitBits
	digit := own.key >> (level * digitBits % 64) % base
	isBusy := uint32(h.busy[level] >> digit & 1)
	b := &h.buckets[level][digit]
	own.next = b.first * isBusy
	*b = bucket{at, b.size*isBusy + 1}
	h.busy[level] |= 1 << digit
	h.busyLevels |= 1 << level
}

// TakeLeast removes some of the least entries, and appends them in order to an empty list. They
// are fewer than 2 × few, unless they all have one key.
func (h *Radix) TakeLeast(least []Entry) []Entry {
	for len(least) < few && !h.IsEmpty() {
		level := uint(bits.TrailingZeros64(h.busyLevels))
		digit := bits.TrailingZeros64(h.busy[level]) % base
		b := h.buckets[level][digit]
		if b.size > few && len(least) > 0 { // the floor must not pass those
			break
		}
		h.busy[level] ^= 1 << digit
		if h.busy[level] == 0 {
			h.busyLevels ^= 1 << level
		}

		spread := b.size > few && level > 0
		if spread {
			h.floor = h.links[b.first-1].key >> (level * digitBits) << (level * digitBits)
		}
		for at := b.first; at != 0; {
			own := h.links[at-1]
			if spread {
				h.file(at)
			} else {
				least = Insert(least, Entry{int64(own.key ^ signBit), own.vertex})
				h.links[at-1].next = h.free
				h.free = at
			}
			at = own.next
		}
	}
	return least
}

// Insert adds an entry to a sorted list, after any with the same key.
func Insert(sorted []Entry, e Entry) []Entry {
	hole := len(sorted)
	sorted = append(sorted, e)
	for ; hole > 0 && sorted[hole-1].Key > e.Key; hole-- {
		sorted[hole] = sorted[hole-1]
	}
	sorted[hole] = e
	return sorted
}

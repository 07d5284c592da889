package heap

import "math/bits"

// A Label is a distance that a vertex has been offered, and who offered it.
type Label struct {
	Key            int64
	Vertex, Parent uint32
}

// A Radix heap serves Dijkstra's algorithm where no key is below the least that has been taken. It
// needs no memory for a vertex that is not in it. The zero value is empty.
//
// It reads keys as digits in base 64. A label lies in the bucket for the highest digit in which
// its key differs from the floor, a number that no key is below. In base 10, with the floor 4250:
//
//	key     4253   4271   4279   4800
//	level      0      1      1      2
//	digit      3      7      7      8
//
// So the first bucket of the lowest level holds the least keys. If it is too long to sort, the floor
// rises to its start, say 4270, and its labels spread over lower levels. A label only ever moves
// down, so it moves at most 10 times, and usually once or twice.
type Radix struct {
	floor   uint64
	buckets *[levels][base]*block // nil until the first label
	spare   *block                // those that no bucket needs now

	inUse uint64         // a bit for each level that has a label
	busy  [levels]uint64 // and for each of its buckets
}

// A bucket is a list of blocks, of which all but the first are full. A list of single labels would
// wait for memory at each. A slice for each bucket would keep its room when the search has moved on.
type block struct {
	next   *block
	size   int
	labels [few]Label
}

const (
	digitBits = 6
	base      = 1 << digitBits
	levels    = 64/digitBits + 1
	signBit   = 1 << 63 // to flip it orders signed keys as unsigned ones

	few = 15 // so many labels are quicker to sort than to spread, and make a block of 256 bytes
)

// IsEmpty reports whether there is no label.
func (h *Radix) IsEmpty() bool { return h.inUse == 0 }

// Clear empties the heap, after which it takes any key.
func (h *Radix) Clear() {
	for !h.IsEmpty() {
		h.dropBlock(h.first())
	}
	h.floor = 0
}

// Push adds a label. Any earlier label of the same vertex stays.
func (h *Radix) Push(l Label) {
	if h.buckets == nil {
		h.buckets = new([levels][base]*block)
	}
	key := uint64(l.Key) ^ signBit
	level := uint(bits.Len64(key^h.floor|1)-1) / digitBits
	digit := key >> (level * digitBits % 64) % base // a remainder by 64 only saves the compiler's check
	bucket := &h.buckets[level][digit]
	b := *bucket
	if b == nil || b.size == few {
		if h.spare == nil {
			h.spare = new(block)
		}
		b = h.spare
		h.spare = b.next
		b.next = *bucket
		b.size = 0
		*bucket = b
		h.busy[level] |= 1 << digit
		h.inUse |= 1 << level
	}
	b.labels[b.size] = l
	b.size++
}

// TakeLeast removes some of the least labels, and appends them to an empty list, nearly in order. They
// are fewer than 2 × few, unless they all have one key.
func (h *Radix) TakeLeast(least []Label) []Label {
	for len(least) < few && !h.IsEmpty() {
		level, digit := h.first()
		b := h.buckets[level][digit]
		if b.next != nil && len(least) > 0 { // the floor must not pass those
			break
		}
		spread := b.next != nil && level > 0
		if spread {
			shift := level * digitBits
			h.floor = (uint64(b.labels[0].Key) ^ signBit) >> shift << shift
		}
		for ; b != nil; b = h.dropBlock(level, digit) {
			labels := b.labels[:b.size]
			if spread {
				for _, l := range labels {
					h.Push(l)
				}
			} else {
				least = append(least, labels...)
			}
		}
	}
	return least
}

// first finds the bucket with the least keys.
func (h *Radix) first() (level, digit int) {
	level = bits.TrailingZeros64(h.inUse)
	return level, bits.TrailingZeros64(h.busy[level])
}

// dropBlock makes a bucket's first block spare, and returns the next.
func (h *Radix) dropBlock(level, digit int) *block {
	bucket := &h.buckets[level][digit]
	b := *bucket
	*bucket = b.next
	b.next = h.spare
	h.spare = b
	if *bucket == nil {
		h.busy[level] ^= 1 << digit
		if h.busy[level] == 0 {
			h.inUse ^= 1 << level
		}
	}
	return *bucket
}

// Sort is insertion sort, for a list whose first so many labels are in order.
func Sort(list []Label, sorted int) {
	for i := sorted; i < len(list); i++ {
		l := list[i]
		hole := i
		for ; hole > 0 && list[hole-1].Key > l.Key; hole-- {
			list[hole] = list[hole-1]
		}
		list[hole] = l
	}
}

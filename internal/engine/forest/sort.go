package forest

import (
	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// DigitBits is the size of a digit in a radix sort. A table of its values fits the first cache.
const DigitBits = 12

// sortByNoise sorts edges, and keeps equal ones in their order. It is a radix sort, low
// digit first, in as few passes as the largest noise allows. It moves the edges to and fro
// between the two slices, and returns the one that they end in, and the other.
func sortByNoise(edges, room []Edge) (sorted, spare []Edge) {
	var usedBits uint32
	for i := range edges {
		usedBits |= edges[i].Noise
	}
	for shift := 0; usedBits>>shift != 0; shift += DigitBits {
		distribute(room, edges, shift)
		edges, room = room, edges
	}
	return edges, room
}

// distribute is a counting sort by one digit.
func distribute(to, from []Edge, shift int) {
	const digits = 1 << DigitBits
	var starts [digits]uint32
	shift &= 31 // this changes nothing, but it spares the loops a test
	for i := range from {
		starts[from[i].Noise>>shift%digits]++
	}
	arrays.CountsToStarts(starts[:])
	for _, e := range from {
		digit := e.Noise >> shift % digits
		place := starts[digit]
		starts[digit] = place + 1
		to[place] = e
	}
}

// Order lists the numbers below count in order of their keys. It sorts by the low half of the
// keys and then by the high half, as edges whose U is the number.
func Order(memory *sys.Workspace, count int, key func(uint32) int64) []uint32 {
	var least int64
	items := sys.Make[Edge](memory, count)
	for i := range items {
		items[i].U = uint32(i)
		least = branchless.Min(least, key(uint32(i)))
	}
	spare := sys.Make[Edge](memory, count)
	for shift := 0; shift < 64; shift += 32 {
		for i := range items {
			items[i].Noise = uint32(uint64(key(items[i].U)-least) >> shift)
		}
		items, spare = sortByNoise(items, spare)
	}
	order := sys.Make[uint32](memory, count)
	for i, item := range items {
		order[i] = item.U
	}
	sys.Free(memory, items, spare)
	return order
}

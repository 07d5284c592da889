package minimax

import (
	"math/bits"

	"pathsolvers/internal/engine/arrays"
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/engine/digraph"
	"pathsolvers/internal/engine/forest"
)

// A pair is two numbers in one word.
type pair uint64

func newPair(high, low uint32) pair { return pair(high)<<32 | pair(low) }

func (p pair) high() uint32 { return uint32(p >> 32) }

func (p pair) low() uint32 { return uint32(p) }

// sortByWeight fills order with a pair for each edge: its weight above the least, and its number. If weights
// are wide, their low 32 bits are sorted first, and then the high ones take their place.
func (f *Forest) sortByWeight(order, spare []pair) {
	var usedBits uint64
	buffer := make([]digraph.Arc, 128)
	for edge := 0; edge < len(order); {
		for _, e := range f.edges.Read(edge, buffer) {
			above := uint64(e.Weight - f.least)
			order[edge] = newPair(uint32(above), uint32(edge))
			usedBits |= above
			edge++
		}
	}
	sortByHighHalf(order, spare, uint32(usedBits))

	f.wide = usedBits>>32 != 0
	if f.wide {
		for i, edge := range order {
			above := uint64(f.edges.At(int(edge.low())).Weight - f.least)
			order[i] = newPair(uint32(above>>32), edge.low())
		}
		sortByHighHalf(order, spare, uint32(usedBits>>32))
	}
}

// sortByHighHalf is the radix sort of package forest, for items of 8 bytes, not 12.
func sortByHighHalf(pairs, spare []pair, usedBits uint32) {
	passes, width := planDigits(len(pairs), usedBits)
	from, to := pairs, spare
	starts := make([]uint32, 1<<width)
	for pass := 0; pass < passes; pass++ {
		sortByDigit(from, to, starts, 32+pass*width)
		from, to = to, from
	}
	if passes%2 == 1 {
		copy(pairs, spare)
	}
}

// sortByDigit is one pass: a counting sort, with room in starts for each value of a digit.
func sortByDigit(from, to []pair, starts []uint32, shift int) {
	mask := pair(len(starts) - 1)
	shift &= 63 // this only saves the compiler's checks
	arrays.Fill(starts, 0)
	for _, p := range from {
		starts[p>>shift&mask]++
	}
	arrays.CountsToStarts(starts)
	for _, p := range from {
		digit := p >> shift & mask
		at := starts[digit]
		starts[digit] = at + 1
		to[at] = p
	}
}

// planDigits plans a radix sort of so many keys, which between them have some bits set.
// A short list gets short digits, so that many small graphs cost no more than one large.
func planDigits(count int, usedBits uint32) (passes, width int) {
	const narrowest = 4
	widest := int(branchless.Min(branchless.Max(uint32(bits.Len(uint(count))), narrowest), forest.DigitBits))
	length := bits.Len32(usedBits | 1)
	passes = (length + widest - 1) / widest
	return passes, (length + passes - 1) / passes
}

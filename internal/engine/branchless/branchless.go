// Package branchless names the tricks that choose without a branch. A processor guesses
// which way a branch will go. On random data it is wrong half the time, and each wrong
// guess costs more than any of these.
package branchless

// Bit is 1 for true and 0 for false.
func Bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// MaskBelow is all ones if a < b, and otherwise 0: it copies the sign of a - b into
// every bit. Both must be under 2^31.
func MaskBelow(a, b uint32) uint32 { return uint32(int32(a-b) >> 31) }

// SwapIf returns b and a if mask is all ones, and a and b if it is 0.
func SwapIf(mask, a, b uint32) (uint32, uint32) {
	difference := (a ^ b) & mask
	return a ^ difference, b ^ difference
}

// Ordered returns the smaller and then the larger. Both must be under 2^31.
func Ordered(a, b uint32) (uint32, uint32) { return SwapIf(MaskBelow(b, a), a, b) }

// WithoutLowestBit clears the lowest bit that is set: 0b10100 becomes 0b10000.
func WithoutLowestBit[T uint | ~uint32 | uint64](x T) T { return x & (x - 1) }

// Max returns the larger. It compiles to a conditional move, unless the result is an index.
func Max[T int | int32 | uint32 | int64 | uint64](a, b T) T {
	if a < b {
		return b
	}
	return a
}

// Min returns the smaller, likewise.
func Min[T int | int32 | uint32 | int64](a, b T) T {
	if a < b {
		return a
	}
	return b
}

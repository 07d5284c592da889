package fastio

import (
	"encoding/binary"
	"math/bits"

	"pathsolvers/internal/avx2"
)

// This file parses integers ahead of the reader's position, many at a time. It takes only
// what is plainly an integer, and leaves the rest, with every error, to strconv.
//
// A textbook parser takes one digit a step. This one loads 8 bytes as a word, the first in
// the low byte, and works on them all at once. For "1234 567":
//
//	the word                 '1' '2' '3' '4' ' ' '5' '6' '7'
//	stops                     .   .   .   .  80   .   .   .    the stop is bit 39
//	the digits, at the top    0   0   0   0   1   2   3   4
//	10 × one + the next         0       0      12      34
//	100 × one + the next            0             1234
//	10000 × one + the next                1234
//
// A stop is the high bit of the byte that ends a number: 8 × its length + 7.

// eachByte times a byte repeats it through a word.
const (
	eachByte   = 0x0101010101010101
	zeroDigits = '0' * eachByte
)

// A parser holds only constants. Go spends an instruction to load a 64-bit one at each
// use, and none to read a field.
type parser struct {
	// To add these to a word sets the high bit of a byte below '0', and of one above '9'.
	belowZero, pastNine uint64
	highBits            uint64 // of each byte but the first, which may be a minus
	pairs, fours        uint64 // masks for the two-digit and the four-digit parts

	// A word times toPairs[stop] has its digits at the top, and joined in pairs.
	toPairs [64]uint64
	// By a number's first byte: the bits of its word that are digits, and 1 or -1.
	digits, sign [256]uint64
	// The least stop that a number may have, by its first byte and by the byte after its
	// last. One comparison thus checks both bytes, and that a minus has a digit after it.
	leastFrom, leastUntil [256]uint
}

const never = 256 // no stop is so late

var powersOfTen = [8]uint64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7}

func newParser() parser {
	const firstByte, lowHalves = 0xff, 0x0f * eachByte
	p := parser{
		belowZero: 1<<64 - zeroDigits&^firstByte,
		pastNine:  (0x80 - '9' - 1) * eachByte,
		highBits:  0x80 * eachByte &^ firstByte,
		pairs:     0x00ff00ff00ff00ff,
		fours:     0x0000ffff0000ffff,
	}
	for stop := range p.toPairs {
		p.toPairs[stop] = (10<<8 + 1) << (71 - stop)
	}
	for b, blank := range isBlank {
		p.digits[b] = lowHalves
		p.sign[b] = 1
		p.leastFrom[b] = never
		if '0' <= b && b <= '9' {
			p.leastFrom[b] = 8
		}
		if !blank {
			p.leastUntil[b] = never
		}
	}
	p.digits['-'] = lowHalves &^ firstByte
	p.sign['-'] = 1<<64 - 1
	p.leastFrom['-'] = 16
	return p
}

// stops marks the first byte that is no digit, apart from the word's first. The next number
// cannot start until that is known, so the first byte's check and sign are left for later.
func (p *parser) stops(word uint64) uint64 {
	return ((word + p.belowZero) | (word + p.pastNine)) & p.highBits
}

// value joins the digits before stop into pairs, then fours, then one number. A minus counts as 0.
func (p *parser) value(word uint64, stop uint) uint64 {
	pairs := ((word & p.digits[byte(word)]) * p.toPairs[stop] >> 8) & p.pairs
	fours := (pairs * (100<<16 + 1) >> 16) & p.fours
	return fours * (10000<<32 + 1) >> 32
}

// scan parses buffered integers into r.ahead, up to a limit that fits there.
func (r *Reader) scan(limit uint) {
	r.catchUp()
	r.next = 0
	if avx2.Enabled && !r.scalar {
		r.parsed = r.scanWithVectors(limit)
		return
	}
	r.parsed = int(r.scanScalar(0, limit, uint(r.pos)))
}

// scanWithVectors leaves the first numbers to the scalar code, since the vector code looks
// back and pays only on a run of numbers. So are any that it does not take.
func (r *Reader) scanWithVectors(limit uint) int {
	const lead = 12
	if limit < 2*lead {
		return int(r.scanScalar(0, limit, uint(r.pos)))
	}
	count := r.scanScalar(0, lead, uint(r.pos))
	if count < lead {
		return int(count)
	}
	// It finds all the ends first, which is a waste if it then meets a number that is too
	// long. So a batch is only a few times what it could take the last time.
	if most := 4 * uint(lead+r.vectorRun); most < limit {
		limit = most
	}
	r.vectorRun = avx2.ParseInts(r.buf[:r.end], r.ends[count-1:], r.ahead[count:limit])
	count += uint(r.vectorRun)
	return int(r.scanScalar(count, limit, uint(r.ends[count-1])))
}

// scanScalar goes on from count numbers, with at on the blank before the next. It takes
// numbers of up to 18 characters, which cannot overflow, and returns the new count.
func (r *Reader) scanScalar(count, limit, at uint) uint {
	for isBlank[r.buf[at]] {
		count, at = r.scanShort(count, limit, at)
		if count >= limit {
			break
		}
		start := inBuffer(at) + 1
		word := binary.LittleEndian.Uint64(r.buf[start : start+8])
		first := byte(word)
		at = start
		if isBlank[first] {
			continue
		}

		// A long number goes seven characters at a time, and then has a shorter last part.
		var x uint64
		stops := r.stops(word)
		for stops == 0 && at < start+14 {
			x = x*1e7 + r.value(word, 63)
			at += 7
			word = binary.LittleEndian.Uint64(r.buf[at : at+8])
			stops = r.stops(word)
		}
		stop := uint(bits.TrailingZeros64(stops | 1<<63))
		x = x*powersOfTen[stop/8] + r.value(word, stop)
		at += stop / 8
		if at > start+18 || 8*(at-start) < r.leastFrom[first]|r.leastUntil[r.buf[at]] {
			break
		}
		r.ahead[count] = int64(x * r.sign[first])
		r.ends[count] = uint16(at)
		count++
	}
	return count
}

// scanShort goes on while numbers follow one blank and fit a word, as most do.
func (r *Reader) scanShort(count, limit, at uint) (newCount, newAt uint) {
	ahead := r.ahead[:limit]
	belowZero, pastNine := r.belowZero, r.pastNine
	for ; count < uint(len(ahead)); count++ {
		at = inBuffer(at)
		word := binary.LittleEndian.Uint64(r.buf[at+1 : at+9])
		stops := ((word + belowZero) | (word + pastNine)) & r.highBits // r.stops, from registers
		if stops == 0 {
			break
		}
		stop := uint(bits.TrailingZeros64(stops))
		end := (at<<3 | 1 + stop) >> 3 // at + 1 + stop/8, with one step fewer after stop is known
		if stop < r.leastFrom[byte(word)]|r.leastUntil[r.buf[end]] {
			break
		}
		ahead[count] = int64(r.value(word, stop) * r.sign[byte(word)])
		r.ends[count] = uint16(end)
		at = end
	}
	return count, at
}

// inBuffer returns a place below bufferSize as it is. The compiler then knows that it
// is in range, and leaves out the bounds checks.
func inBuffer(at uint) uint { return uint(uint16(at)) }

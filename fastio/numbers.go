package fastio

import (
	"errors"
	"strconv"
	"strings"
)

// Int64 returns the next integer, or 0 after an error.
func (r *Reader) Int64() int64 {
	// This is as long as a function may be and still be inlined, so it leaves pos to catchUp.
	if r.next == r.parsed {
		r.parseMore()
	}
	r.next++
	return r.ahead[r.next-1]
}

// Int is Int64 for values that fit an int.
func (r *Reader) Int() int {
	if strconv.IntSize < 64 {
		return r.narrow(r.Int64())
	}
	if r.next == r.parsed { // to call Int64 would make it too long
		r.parseMore()
	}
	r.next++
	return int(r.ahead[r.next-1])
}

func (r *Reader) narrow(x int64) int {
	if int64(int(x)) != x {
		return checked(r, 0, errors.New(strconv.FormatInt(x, 10)+" does not fit an int"))
	}
	return int(x)
}

// parseMore puts at least one integer ahead. After an error that is 0.
func (r *Reader) parseMore() {
	r.scan(aheadSize)
	if r.parsed == 0 {
		x, err := ParseInt(r.lendWord())
		r.ahead[0] = checked(r, x, err)
		r.ends[0] = 0 // pos is past it already
		r.parsed = 1
	}
}

// Uint64 returns the next integer, which may be up to 2^64 - 1, or 0 after an error.
func (r *Reader) Uint64() uint64 {
	word := r.lendWord()
	x, err := strconv.ParseUint(strings.TrimPrefix(string(word), "+"), 10, 64)
	return checked(r, x, explain(err, word, "an unsigned integer"))
}

// Float64 returns the next number, such as 3, -0.5 or 1e-9, or 0 after an error.
func (r *Reader) Float64() float64 {
	word := r.lendWord()
	x, err := strconv.ParseFloat(string(word), 64)
	if strings.Trim(string(word), "+-.0123456789eE") != "" {
		err = strconv.ErrSyntax // Go's own spellings: NaN, Inf and hexadecimal
	}
	return checked(r, x, explain(err, word, "a number"))
}

// Ints fills dst with the next integers, faster than a loop over Int64. After
// an error the rest of dst is 0.
func (r *Reader) Ints(dst []int64) {
	for len(dst) > 0 {
		dst[0] = r.Int64()
		count := copy(dst[1:], r.ahead[r.next:r.parsed])
		r.Discard(count)
		dst = dst[1+count:]
	}
}

// Peek returns up to limit coming integers without consuming them, valid until
// the next call. It stops short, perhaps at once, at the end of the buffer and
// at anything unusual: Int64 then gets past that, or finds the error.
func (r *Reader) Peek(limit int) []int64 {
	if uint(limit) > aheadSize {
		limit = aheadSize
	}
	r.scan(uint(limit))
	return r.ahead[:r.parsed]
}

// Discard consumes the first count integers that Peek has just returned.
func (r *Reader) Discard(count int) {
	if count > r.parsed-r.next {
		count = r.parsed - r.next
	}
	if count > 0 {
		r.next += count
	}
}

// ParseInt converts decimal digits with an optional sign. Its error says what
// is wrong in words fit for a user.
func ParseInt(word []byte) (int64, error) {
	x, err := strconv.ParseInt(string(word), 10, 64)
	if err != nil {
		return 0, explain(err, word, "an integer")
	}
	return x, nil
}

// explain rewords an error of strconv.
func explain(err error, word []byte, wanted string) error {
	if err == nil {
		return nil
	}
	if len(word) > 40 {
		word = append(word[:37:37], "..."...)
	}
	cause := " is not " + wanted
	if errors.Is(err, strconv.ErrRange) {
		cause = " is out of range: it does not fit in 64 bits"
	}
	return errors.New(strconv.Quote(string(word)) + cause)
}

// checked returns x, or records the error and returns 0.
func checked[T int | int64 | uint64 | float64](r *Reader, x T, err error) T {
	if err != nil {
		r.fail(err)
		return 0
	}
	return x
}

// Package decimal reads and writes decimal numbers exactly, as integers of a small unit.
package decimal

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"strings"
)

// A Number is one as it was written: its digits times 10^-Places. No float is
// involved, so sums are exact.
type Number struct {
	negative bool
	digits   []byte
	Places   int // below 0 for the likes of 5e3
}

// Parse reads the likes of 7, -.25 and 1.5e-05.
func Parse(text []byte) (d Number, ok bool) {
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		d.negative = text[0] == '-'
		text = text[1:]
	}
	d.digits, text = cutDigits(text)
	if bytes.HasPrefix(text, []byte(".")) {
		fraction, rest := cutDigits(text[1:])
		d.digits = append(d.digits, fraction...)
		d.Places = len(fraction)
		text = rest
	}
	if len(text) > 0 {
		exponent, err := strconv.ParseInt(string(text[1:]), 10, 16) // one that is out of range comes back as the limit
		if text[0] != 'e' && text[0] != 'E' || errors.Is(err, strconv.ErrSyntax) {
			return d, false
		}
		d.Places -= int(exponent)
	}
	return d, len(d.digits) > 0
}

// cutDigits splits text after its first digits. To append to those copies them.
func cutDigits(text []byte) (digits, rest []byte) {
	end := 0
	for end < len(text) && '0' <= text[end] && text[end] <= '9' {
		end++
	}
	return text[:end:end], text[end:]
}

// Shortest drops the zeros that end the fraction.
func (d Number) Shortest() Number {
	for d.Places > 0 && bytes.HasSuffix(d.digits, []byte("0")) {
		d.digits = d.digits[:len(d.digits)-1]
		d.Places--
	}
	if len(d.digits) == 0 {
		d.Places = 0
	}
	return d
}

// InUnits returns the number in units of 10^-places, with a half rounded away from zero.
// One that is too large comes back as ±math.MaxInt64.
func (d Number) InUnits(places int) (x int64) {
	kept := len(d.digits) + places - d.Places
	for i := 0; i < kept && i < len(d.digits); i++ {
		x = AppendDigit(x, d.digits[i]-'0')
	}
	for i := len(d.digits); i < kept && x != 0 && x != math.MaxInt64; i++ {
		x = AppendDigit(x, 0)
	}
	if 0 <= kept && kept < len(d.digits) && d.digits[kept] >= '5' && x != math.MaxInt64 {
		x++
	}
	if d.negative {
		return -x
	}
	return x
}

// AppendDigit returns 10x + digit, or math.MaxInt64 if that might overflow.
func AppendDigit(x int64, digit byte) int64 {
	if x >= math.MaxInt64/10 {
		return math.MaxInt64
	}
	return 10*x + int64(digit)
}

// Integer returns the value of an integer, which a table of floats may have saved as 1.0 or 1e+05.
func Integer(text []byte) (x int64, ok bool) {
	d, ok := Parse(text)
	d = d.Shortest()
	return d.InUnits(0), ok && d.Places <= 0
}

// Format spells x units of 10^-places.
func Format(x int64, places int) string {
	digits := strconv.FormatInt(x, 10)
	switch {
	case places == 0:
		return digits
	case x < 0:
		return "-" + Format(-x, places)
	case len(digits) <= places:
		digits = strings.Repeat("0", places+1-len(digits)) + digits
	}
	return digits[:len(digits)-places] + "." + digits[len(digits)-places:]
}

// IsNegative reports whether text is a number below 0, however it would be rounded.
func IsNegative(text []byte) bool {
	d, ok := Parse(text)
	return ok && d.negative && len(bytes.Trim(d.digits, "0")) > 0
}

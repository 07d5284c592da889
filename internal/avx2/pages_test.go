//go:build linux || darwin

package avx2

import (
	"strings"
	"testing"

	"pathsolvers/internal/check/fence"
)

func TestNothingOutsideTheSlicesIsTouched(t *testing.T) {
	needAssembly(t)
	textPage, endsPage, valuesPage := fence.Page[byte](t), fence.Page[uint16](t), fence.Page[int64](t)
	fieldsPage, taken := fence.Page[uint32](t), 0
	for _, pattern := range []string{"1 ", "1 -123456789012345678 ", "-1234567890123456 "} {
		for length := 0; length < 400; length++ {
			for slots := 1; slots < 120; slots++ {
				start := (length+slots)%2 == 0
				text, ends := fence.Against(textPage, length, start), fence.Against(endsPage, slots, start)
				values := fence.Against(valuesPage, (slots+length)%100, start)
				ends[0] = uint16(slots / 2 % 30)
				copy(text, strings.Repeat(" ", int(ends[0])+1)+strings.Repeat(pattern, 200))
				taken += ParseInts(text, ends, values)
				for i := range values {
					values[i] = []int64{-9999999999999999, 1}[i/(1+slots%9)%2]
				}
				checkFormat(t, text, values)
				clear(values)
				Pack(fence.Against(fieldsPage, length%50, start), values, NewLayout([]Range{{-1, 1}, {0, 1}, {0, 1}}[slots%3:]))
			}
		}
	}
	if taken == 0 {
		t.Error("nothing was parsed")
	}
}

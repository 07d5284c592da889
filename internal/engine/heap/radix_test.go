package heap

import (
	"testing"

	"pathsolvers/internal/check/gen"
)

// The order of keys is tested through shortest.Frontier, against brute force.
func TestRoundsAreShortAndBlocksAreUsedAgain(t *testing.T) {
	const waiting, turns = 1000, 10_000
	random := gen.NewRandom(1)
	var h Radix
	var least []Label
	for search := 0; search < 20; search++ {
		longest := int64(1) << (search + 1)
		for i := 0; i < waiting; i++ {
			h.Push(Label{Key: random.Between(0, longest)})
		}
		for done := 0; done < turns; done += len(least) {
			least = h.TakeLeast(least[:0])
			Sort(least, 0)
			last := least[len(least)-1].Key
			if len(least) >= 2*few && least[0].Key != last {
				t.Fatalf("%d labels, from %d to %d, are too many to sort", len(least), least[0].Key, last)
			}
			for range least {
				h.Push(Label{Key: last + random.Between(0, longest)})
			}
		}
		h.Clear()
	}
	blocks := 0
	for b := h.spare; b != nil; b = b.next {
		blocks++
	}
	// Keys so near use at most four levels, and each bucket has one block that is not full.
	if fewest := waiting / few; blocks < fewest || blocks > fewest+4*base {
		t.Errorf("%d blocks are spare after holding %d labels", blocks, waiting)
	}
}

package search

import (
	"math/bits"
	"sort"

	"pathsolvers/internal/engine/branchless"
)

// Any order within a round gives the same distances. A large round is worth reordering.

// isLargeRound reports whether the round is too much for the cache, and pays for a pass over the bitmap.
func (q *queue) isLargeRound() bool { return len(q.round) > 1024+len(q.bitmap)/4 }

// isScatteredRound samples the round, and reports whether it lies all over memory. On a
// grid it does not: it is a front, whose vertices have been given numbers that are close.
func (q *queue) isScatteredRound() bool {
	const cachedVertices = 1 << 15
	low, high := branchless.Ordered(q.round[0], q.round[len(q.round)-1])
	middle := q.round[len(q.round)/2]
	return branchless.Max(high, middle)-branchless.Min(low, middle) > cachedVertices
}

// sortRound puts the round in the order of memory.
func (q *queue) sortRound() {
	for _, v := range q.round {
		q.bitmap[v/64] |= 1 << (v % 64)
	}
	sorted := q.round[:0]
	for i, word := range q.bitmap {
		for ; word != 0; word = branchless.WithoutLowestBit(word) {
			sorted = append(sorted, uint32(64*i+bits.TrailingZeros64(word)))
		}
		q.bitmap[i] = 0
	}
}

// postponeHighLabels leaves about three quarters of the round for the next.
// Unless many arcs are negative, a low label is likelier to be final, so fewer
// scans are wasted. At least an eighth stays, which pays for the sifting.
func (d *Disassembly) postponeHighLabels() {
	limit, worthwhile := d.lowerQuartile()
	if !worthwhile {
		return
	}
	distance, round := d.Distance, d.round
	served := &d.lanes[d.serving]
	later := append(served.waiting, round...)
	// Each vertex is written to both lists, and then one of them grows to keep it.
	staying := 0
	for i, v := range later {
		round[staying] = v
		later[i-staying] = v
		staying += branchless.Bit(distance[v] <= limit)
	}
	later = later[:len(round)-staying]
	if staying < len(round)/8 || len(later) == 0 {
		copy(round[staying:], later) // all stay after all
		return
	}
	d.rest = round[:staying]
	served.waiting = later
	d.busy |= 1 << d.serving
}

// lowerQuartile samples the round. It estimates the label that a quarter are at or below,
// and whether negative arcs are rare enough for that to mean something.
func (d *Disassembly) lowerQuartile() (label int64, fewNegative bool) {
	var sample [32]int64
	negative := 0
	for i := range sample {
		v := d.round[len(d.round)/len(sample)*i]
		sample[i] = d.Distance[v]
		arcs := d.From(v)
		if len(arcs) > 0 && arcs[0].Weight() < 0 {
			negative++
		}
	}
	if negative > len(sample)/4 {
		return 0, false
	}
	sort.Slice(sample[:], func(i, j int) bool { return sample[i] < sample[j] })
	return sample[len(sample)/4], true
}

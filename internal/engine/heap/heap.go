// Package heap has the priority queues of Dijkstra's algorithm.
package heap

import (
	"pathsolvers/internal/engine/branchless"
	"pathsolvers/internal/sys"
)

// An entry is a vertex that waits, with its key.
type entry struct {
	key    int64
	vertex uint32
}

// A Heap is a binary heap of vertices, with the least key first. It takes any key at any time.
// Its operations move a hole, and put the travelling entry down once, where a textbook heap would swap.
type Heap struct {
	entries []entry  // no key is below that of its parent, at (i-1)/2
	place   []uint32 // each vertex's index plus 1, or 0 outside the heap
}

// New returns an empty heap for vertices below n.
func New(memory *sys.Workspace, n int) *Heap {
	return &Heap{sys.Room[entry](memory, n)[:0], sys.Make[uint32](memory, n)}
}

// Len returns the number of vertices in the heap.
func (h *Heap) Len() int { return len(h.entries) }

// Has reports whether a vertex is in the heap.
func (h *Heap) Has(v uint32) bool { return h.place[v] != 0 }

// LeastKey returns the key of the vertex that Pop would return.
func (h *Heap) LeastKey() int64 { return h.entries[0].key }

// Clear empties the heap.
func (h *Heap) Clear() {
	for _, e := range h.entries {
		h.place[e.vertex] = 0
	}
	h.entries = h.entries[:0]
}

// Lower adds a vertex, or gives it a lower key.
func (h *Heap) Lower(v uint32, key int64) {
	hole := int(h.place[v]) - 1
	if hole < 0 {
		hole = len(h.entries)
		h.entries = h.entries[:hole+1]
	}
	entries, place := h.entries, h.place
	for hole > 0 {
		parent := (hole - 1) >> 1
		if entries[parent].key <= key {
			break
		}
		put(entries, place, hole, entries[parent])
		hole = parent
	}
	put(entries, place, hole, entry{key, v})
}

// Pop removes and returns the vertex with the least key.
func (h *Heap) Pop() uint32 {
	entries, place := h.entries, h.place
	last := len(entries) - 1
	least := entries[0].vertex
	sinking := entries[last]
	hole := 0
	for child := 1; child < last; child = 2*hole + 1 {
		child += branchless.Bit(entries[child+1].key < entries[child].key)
		if entries[child].key >= sinking.key {
			break
		}
		put(entries, place, hole, entries[child])
		hole = child
	}
	put(entries, place, hole, sinking)
	h.entries = entries[:last]
	place[least] = 0
	return least
}

func put(entries []entry, place []uint32, i int, e entry) {
	entries[i] = e
	place[e.vertex] = uint32(i + 1)
}

package sys

import "unsafe"

// An Arena hands out the memory of a Workspace.
type Arena struct {
	// Reserve returns so many zeroed bytes, or nil if the system refuses.
	Reserve func(size int) []byte
	// Arrays of fewer bytes than Smallest are left to the collector.
	Smallest int
	// Freed, if set, is given the memory of each array that is freed.
	Freed  func([]byte)
	chunks []*chunk // what has been reserved
}

// Refused is the value with which Make panics when it gets no memory.
type Refused struct{}

func (Refused) Error() string { return "out of memory: the system refuses what this input needs" }

// An extent is where in its chunk an array lies.
type extent struct{ from, to int }

type chunk struct {
	memory  []byte
	inUse   []extent // in order of address
	touched int      // memory[touched:] is still zero
}

func (a *Arena) take(size int, zeroed bool) []byte {
	const cacheLine = 64
	if size < a.Smallest {
		return nil
	}
	size = (size + cacheLine - 1) / cacheLine * cacheLine
	// A new chunk leaves room for the arrays that a run of this size will ask for.
	ample := size + 32<<20
	if size < 4<<20 {
		ample = 8 * size
	}
	for _, c := range a.chunks {
		if block := c.take(size, zeroed); block != nil {
			return block
		}
		ample += len(c.memory)
	}
	c := &chunk{memory: a.Reserve(ample)}
	if c.memory == nil {
		c.memory = a.Reserve(size)
		if c.memory == nil {
			panic(Refused{})
		}
	}
	a.chunks = append(a.chunks, c)
	return c.take(size, zeroed)
}

// take returns the first gap of the given size, or nil.
func (c *chunk) take(size int, zeroed bool) []byte {
	from, i := 0, 0
	for ; i < len(c.inUse) && c.inUse[i].from-from < size; i++ {
		from = c.inUse[i].to
	}
	to := from + size
	if to > len(c.memory) {
		return nil
	}
	c.inUse = append(c.inUse, extent{})
	copy(c.inUse[i+1:], c.inUse[i:])
	c.inUse[i] = extent{from, to}

	stale := c.memory[from:to]
	if to > c.touched {
		stale = c.memory[from:c.touched]
		c.touched = to
	}
	if zeroed {
		for at := range stale {
			stale[at] = 0
		}
	}
	return c.memory[from:to]
}

// free frees the array at start, or all if that is nil.
func (a *Arena) free(start unsafe.Pointer) {
	for _, c := range a.chunks {
		kept := c.inUse[:0]
		for _, used := range c.inUse {
			if start != nil && start != unsafe.Pointer(&c.memory[used.from]) {
				kept = append(kept, used)
			} else if a.Freed != nil {
				a.Freed(c.memory[used.from:used.to])
			}
		}
		c.inUse = kept
	}
}

// Package sys is what the solvers ask of the system: memory, and the ways of pipes and
// terminals. It holds their only use of unsafe. Each call to Linux has a portable twin.
package sys

import "unsafe"

// A Workspace holds the large arrays of one run. At contest size, first touching
// memory costs as much as computing in it, so each phase reuses the pages that
// the last one freed. A nil Workspace is the collector's plain memory.
type Workspace struct {
	// Reserve returns so many zeroed bytes, or nil if the system refuses.
	Reserve func(size int) []byte
	// Arrays of fewer bytes than Smallest are left to the collector.
	Smallest int
	// Freed, if set, is given the memory of each array that is freed.
	Freed  func([]byte)
	chunks []*chunk // what has been reserved
}

// NewWorkspace returns a Workspace on huge pages, where the system has them.
func NewWorkspace() *Workspace { return &Workspace{Reserve: reservePages, Smallest: 32 << 10} }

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

// Make is make([]T, length) for a T that holds no pointers.
func Make[T any](w *Workspace, length int) []T { return allocate[T](w, length, true) }

// Room is Make for an array that is written before it is read, and so need not start as zeros.
func Room[T any](w *Workspace, length int) []T { return allocate[T](w, length, false) }

func allocate[T any](w *Workspace, length int, zeroed bool) []T {
	const cacheLine = 64
	var element T
	size := length * int(unsafe.Sizeof(element))
	if w == nil || size == 0 || size < w.Smallest {
		return Large[T](length)
	}
	block := w.take((size+cacheLine-1)/cacheLine*cacheLine, zeroed)
	return unsafe.Slice((*T)(unsafe.Pointer(&block[0])), length)
}

// Reuse gives an array's memory, with what it holds, a new type of the same size. Neither may hold pointers.
func Reuse[New, Old any](array []Old) []New { return *(*[]New)(unsafe.Pointer(&array)) }

func (w *Workspace) take(size int, zeroed bool) []byte {
	// A new chunk leaves room for the arrays that a run of this size will ask for.
	ample := size + 32<<20
	if size < 4<<20 {
		ample = 8 * size
	}
	for _, c := range w.chunks {
		if block := c.take(size, zeroed); block != nil {
			return block
		}
		ample += len(c.memory)
	}
	c := &chunk{memory: w.Reserve(ample)}
	if c.memory == nil {
		c.memory = w.Reserve(size)
		if c.memory == nil {
			panic(Refused{})
		}
	}
	w.chunks = append(w.chunks, c)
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

// Free gives back arrays from Make or Room, which must not be used again. It ignores
// any other slice.
func Free[T any](w *Workspace, arrays ...[]T) {
	for _, array := range arrays {
		if cap(array) > 0 {
			w.free(unsafe.Pointer(&array[:1][0]))
		}
	}
}

// FreeAll frees every array, so that the next test case reuses the same pages.
func (w *Workspace) FreeAll() { w.free(nil) }

// free frees the array at start, or all if that is nil.
func (w *Workspace) free(start unsafe.Pointer) {
	if w == nil {
		return
	}
	for _, c := range w.chunks {
		kept := c.inUse[:0]
		for _, used := range c.inUse {
			if start != nil && start != unsafe.Pointer(&c.memory[used.from]) {
				kept = append(kept, used)
			} else if w.Freed != nil {
				w.Freed(c.memory[used.from:used.to])
			}
		}
		c.inUse = kept
	}
}

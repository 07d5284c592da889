package sys

import (
	"runtime"
	"syscall"
	"unsafe"
)

const hugePage = 2 << 20

// Large is make([]T, length) for an array that may be large.
func Large[T any](length int) []T { return onHugePages(make([]T, length)) }

// onHugePages asks Linux for those, since first touching small pages costs as much as computing in them.
// This builds for every system, and asks only where it knows the call's number. A refusal is no error.
func onHugePages[T any](array []T) []T {
	const smallest = 256 << 10 // a tiny array would pay for the call, and for memory that it never uses
	size := uintptr(len(array)) * unsafe.Sizeof(array[0])
	if size < smallest || runtime.GOOS != "linux" {
		return array
	}
	const wantHugePages = 14
	madvise := map[string]uintptr{"amd64": 28, "386": 219, "arm64": 233}[runtime.GOARCH]
	// On Windows this function has another type.
	if call, ok := any(syscall.Syscall).(func(_, _, _, _ uintptr) (_, _ uintptr, _ syscall.Errno)); ok && madvise != 0 {
		start := uintptr(unsafe.Pointer(&array[0]))
		before := start % hugePage
		call(madvise, start-before, (before+size+hugePage-1)/hugePage*hugePage, wantHugePages)
	}
	return array
}

// fromHugePage skips to the start of a huge page. The part before that would get small ones.
func fromHugePage(memory []byte) []byte {
	address := uintptr(unsafe.Pointer(&memory[0]))
	toNextPage := (hugePage - address%hugePage) % hugePage
	return memory[toNextPage:]
}

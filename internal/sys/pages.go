package sys

import (
	"runtime"
	"syscall"
	"unsafe"
)

const hugePage = 2 << 20

// Large is make([]T, length) for an array that may be large. First touching memory costs as much as
// computing in it, and far less on huge pages, so it asks Linux for those. This builds for every
// system, and asks only where it knows the call's number. Small pages work too, so a refusal is no error.
func Large[T any](length int) []T {
	const smallest = 256 << 10 // a tiny array would pay for the call, and for memory that it never uses
	array := make([]T, length)
	size := uintptr(length) * unsafe.Sizeof(array[0])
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

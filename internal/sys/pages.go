package sys

import (
	"runtime"
	"syscall"
	"unsafe"
)

const hugePage = 2 << 20

// Large is make([]T, length) for an array that may be large. First touching memory costs as much as
// computing in it, and far less on huge pages, so it asks Linux for those.
func Large[T any](length int) []T {
	const smallest = 256 << 10 // tiny arrays would pay for the call, and for memory that they never use
	array := make([]T, length)
	if length > 0 {
		if size := uintptr(length) * unsafe.Sizeof(array[0]); size >= smallest {
			adviseHugePages(uintptr(unsafe.Pointer(&array[0])), size)
		}
	}
	return array
}

// adviseHugePages asks for them wherever some memory lies. It builds for every system, and
// does nothing unless it knows the call's number. Small pages work too, so a refusal is no error.
func adviseHugePages(address, size uintptr) {
	const wantHugePages = 14
	madvise := uintptr(0)
	switch runtime.GOOS + "/" + runtime.GOARCH {
	case "linux/amd64":
		madvise = 28
	case "linux/386":
		madvise = 219
	case "linux/arm64":
		madvise = 233
	}
	// On Windows this function has another type.
	call, ok := any(syscall.Syscall).(func(number, a, b, c uintptr) (uintptr, uintptr, syscall.Errno))
	if ok && madvise != 0 {
		from := address / hugePage * hugePage
		to := (address + size + hugePage - 1) / hugePage * hugePage
		call(madvise, from, to-from, wantHugePages)
	}
}

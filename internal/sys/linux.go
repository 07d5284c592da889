//go:build linux && !portable

package sys

import (
	"os"
	"syscall"
	"unsafe"
)

// reservePages returns zeroed memory that costs nothing until it is touched, on
// transparent huge pages if the system has them; or nil.
func reservePages(size int) []byte {
	// Go's runtime crashes when it gets no memory, so some must be left for it.
	spare, err := mapPages(size + 12<<20)
	if err == syscall.ENOMEM {
		return nil
	}
	_ = syscall.Munmap(spare) // it fails only if nothing was mapped
	memory, err := mapPages(size + hugePage)
	if err != nil {
		return make([]byte, size) // a judge may forbid the call
	}
	_ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) // small pages work too
	return fromHugePage(memory)
}

func mapPages(size int) ([]byte, error) {
	return syscall.Mmap(-1, 0, size, syscall.PROT_READ|syscall.PROT_WRITE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
}

// IsTerminal reports whether file is a terminal.
func IsTerminal(file *os.File) bool {
	var settings syscall.Termios
	_, _, errno := syscall.Syscall(syscall.SYS_IOCTL, file.Fd(), syscall.TCGETS, uintptr(unsafe.Pointer(&settings)))
	return errno == 0
}

// WidenPipe lets a pipe hold 1 MiB, so that its two ends take turns less often.
// It does nothing to any other file.
func WidenPipe(file *os.File) {
	const setPipeSize = 1031
	_, _, _ = syscall.Syscall(syscall.SYS_FCNTL, file.Fd(), setPipeSize, 1<<20)
}

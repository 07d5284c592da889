//go:build !linux || portable

package sys

import (
	"os"
	"runtime"
	"syscall"
	"unsafe"
)

// reservePages returns zeroed memory that costs nothing until it is touched. It maps that itself
// where it knows how, since so large a make would start the collector for nothing.
func reservePages(size int) []byte {
	const readWrite, privateAnonymous, noFile = 3, 0x22, ^uintptr(0)
	mmap := map[string]uintptr{"amd64": 9, "386": 192, "arm64": 222}[runtime.GOARCH]
	call, ok := any(syscall.Syscall6).(func(_, _, _, _, _, _, _ uintptr) (_, _ uintptr, _ syscall.Errno))
	if !ok || mmap == 0 || runtime.GOOS != "linux" {
		return make([]byte, size)
	}
	padded := size + 2*hugePage // so that both ends lie on whole pages
	address, _, errno := call(mmap, 0, uintptr(padded), readWrite, privateAnonymous, noFile, 0)
	if errno != 0 {
		return Large[byte](size)
	}
	memory := unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), padded)
	return onHugePages(fromHugePage(memory)[:size])
}

// IsTerminal reports whether file is a character device other than the null one.
func IsTerminal(file *os.File) bool {
	info, err := file.Stat()
	if err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return false
	}
	null, err := os.Stat(os.DevNull)
	return err != nil || !os.SameFile(info, null)
}

// WidenPipe does nothing: only Linux can resize a pipe.
func WidenPipe(*os.File) {}

//go:build linux || darwin

// Package fence gives tests of assembly some memory beyond which a load or a store crashes.
package fence

import (
	"os"
	"syscall"
	"testing"
	"unsafe"
)

// Page returns a page between two that crash the test if they are touched.
func Page[T any](t *testing.T) []T {
	size := os.Getpagesize()
	pages, err := syscall.Mmap(-1, 0, 3*size, syscall.PROT_NONE, syscall.MAP_PRIVATE|syscall.MAP_ANON)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { syscall.Munmap(pages) })
	if err := syscall.Mprotect(pages[size:2*size], syscall.PROT_READ|syscall.PROT_WRITE); err != nil {
		t.Fatal(err)
	}
	var item T
	length := size / int(unsafe.Sizeof(item))
	spare := size % int(unsafe.Sizeof(item)) // left at the start, so that the last item ends the page
	return unsafe.Slice((*T)(unsafe.Pointer(&pages[size+spare])), length)
}

// Against returns so many items at the start of a page, or else at its end.
func Against[T any](page []T, length int, start bool) []T {
	if start {
		return page[:length:length]
	}
	return page[len(page)-length:]
}

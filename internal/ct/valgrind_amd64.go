//go:build valgrind

package ct

import (
	"slices"
	"unsafe"
)

// Memcheck follows undefined bits through a program and reports each branch
// and address that depends on one. Here "undefined" stands for "secret".

// Client requests, from valgrind.h and memcheck.h.
const (
	runningOnValgrind = 0x1001
	countErrors       = 0x1201
	makeUndefined     = 0x4d430001
	makeDefined       = 0x4d430002
	getValidityBits   = 0x4d430008
)

// request makes a client request. Outside valgrind it returns 0.
//
//go:noescape
func request(code uintptr, addr unsafe.Pointer, arg2, arg3 uintptr) uintptr

func declassify(m Mask) Mask {
	request(makeDefined, unsafe.Pointer(&m), unsafe.Sizeof(m), 0)
	return m
}

// Tainting reports whether the program runs under the taint check.
func Tainting() bool { return request(runningOnValgrind, nil, 0, 0) != 0 }

// Taint marks the contents of a slice as secret.
func Taint(b []byte) {
	request(makeUndefined, unsafe.Pointer(unsafe.SliceData(b)), uintptr(len(b)), 0)
}

// Untaint hides the contents of a slice from the taint check. Like Declassify,
// each call has a comment that says why what follows leaks nothing.
func Untaint(b []byte) {
	request(makeDefined, unsafe.Pointer(unsafe.SliceData(b)), uintptr(len(b)), 0)
}

// validity receives memcheck's answer. It is global so that it cannot move
// while its address is an integer.
var validity [64]byte

// IsTainted reports whether any bit of a slice depends on a secret. It is not
// safe for concurrent use.
func IsTainted(b []byte) bool {
	for part := range slices.Chunk(b, len(validity)) {
		clear(validity[:])
		request(getValidityBits, unsafe.Pointer(&part[0]), uintptr(unsafe.Pointer(&validity)), uintptr(len(part)))
		if validity != [len(validity)]byte{} {
			return true
		}
	}
	return false
}

// Leaks returns how often a branch or an address has depended on a secret.
func Leaks() int { return int(request(countErrors, nil, 0, 0)) }

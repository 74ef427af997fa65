// Package ct holds secret conditions as masks, which need no branch, and the
// hooks of the taint check.
package ct

import "math/bits"

// A Mask is a secret condition: all ones if it holds, zero if it does not.
// Combine masks with &, |, &^ and ^.
type Mask uint64

// The two values of a Mask.
const (
	False Mask = 0
	True  Mask = 1<<64 - 1
)

// FromBit returns True if the lowest bit of b is set.
func FromBit(b uint64) Mask { return Mask(-(b & 1)) }

// Bit returns 1 if m is True and 0 if it is False.
func (m Mask) Bit() int { return int(m & 1) }

// IsZero returns True if x is 0.
func IsZero(x uint64) Mask {
	_, borrow := bits.Sub64(x, 1, 0)
	return Mask(-borrow)
}

// Select returns x if m is True and y if it is False.
func Select(x, y uint64, m Mask) uint64 { return y ^ (x^y)&uint64(m) }

// Declassify makes a condition public. Each call has a comment that says why the
// condition is no secret.
//
// A Mask is an integer, so m != False compiles too. Package audit refuses such a
// comparison anywhere else in this module.
func Declassify(m Mask) bool { return declassify(m) != False }

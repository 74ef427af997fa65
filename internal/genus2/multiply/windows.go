// Package multiply is scalar multiplication on any genus-2 Jacobian, given its group law:
//
//	windows.go  any class, by a secret scalar;
//	base.go     one public class, by a secret scalar;
//	vartime.go  a sum of many, with nothing secret.
//
// Scalars are big-endian.
package multiply

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
)

// A Law is the group law of one curve: a genus2.Curve, or kernels compiled from one.
// Classes go by value, because a pointer passed through an interface would move its
// target to the heap.
type Law[E field.Element[E]] interface {
	Add(p, q genus2.Class[E]) genus2.Class[E]
	// DoubleTimes returns 2^n p.
	DoubleTimes(p genus2.Class[E], n int) genus2.Class[E]
}

// window is the number of bits in a digit of a scalar.
const window = 5

// multiples holds p, 2p, ..., 16p.
type multiples[E field.Element[E]] [1 << (window - 1)]genus2.Class[E]

func (t *multiples[E]) fill(g Law[E], p genus2.Class[E]) {
	t[0] = p
	for n := 2; n <= len(t); n++ {
		if n%2 == 0 {
			t[n-1] = g.DoubleTimes(t[n/2-1], 1)
		} else {
			t[n-1] = g.Add(t[n-2], p)
		}
	}
}

// times returns digit i of the secret k times p. It reads every entry.
func (t *multiples[E]) times(k []byte, i int) (p genus2.Class[E]) {
	size, negative := boothDigit(k, i)
	for j := range t {
		p = t[j].Select(p, ct.IsZero(size^uint64(j+1)))
	}
	p.W = p.W.Neg().Select(p.W, negative)
	return p
}

// digitCount returns how many digits a scalar of the given number of bits has.
func digitCount(bits int) int { return bits/window + 1 }

// boothDigit returns the size, from 0 to 16, and the sign of digit i of k. In Booth's
// recoding a digit borrows from the next when its top bit is set, so it depends on six
// bits of k and on no carry.
func boothDigit(k []byte, i int) (size uint64, negative field.Mask) {
	var w uint64 // the bits of the digit, with the top bit of the one before below them
	for j := range window + 1 {
		if bit := window*i + j - 1; bit >= 0 && bit>>3 < len(k) {
			w |= uint64(k[len(k)-1-bit>>3]>>(bit&7)&1) << j
		}
	}
	negative = ct.FromBit(w >> window)
	w = (w ^ uint64(negative)) & (1<<window - 1)
	return (w + 1) >> 1, negative
}

// ByWindows returns k p, for a k below 2^bits. It costs about one doubling for each bit,
// and one addition for each five.
func ByWindows[E field.Element[E]](g Law[E], p genus2.Class[E], k []byte, bits int) genus2.Class[E] {
	var t multiples[E]
	t.fill(g, p)
	top := digitCount(bits) - 1
	sum := t.times(k, top)
	for i := top - 1; i >= 0; i-- {
		sum = g.Add(g.DoubleTimes(sum, window), t.times(k, i))
	}
	return sum
}

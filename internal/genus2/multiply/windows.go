// Package multiply is scalar multiplication on any genus-2 Jacobian, given its group law:
//
//	windows.go  any class, by a secret scalar;
//	base.go     one public class, by a secret scalar;
//	vartime.go  a sum of many, with nothing secret.
//
// Scalars are big-endian. J127 and GS127 each have a faster way than the first, beside their
// curves.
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

// fillMultiples sets t to p, 2p, 3p and so on.
func fillMultiples[E field.Element[E]](g Law[E], t []genus2.Class[E], p genus2.Class[E]) {
	t[0] = p
	for n := 2; n <= len(t); n++ {
		if n%2 == 0 {
			t[n-1] = g.DoubleTimes(t[n/2-1], 1)
		} else {
			t[n-1] = g.Add(t[n-2], p)
		}
	}
}

// ByWindows returns k p, for a k below 2^length. It costs about one doubling for each bit,
// and one addition for each five.
func ByWindows[E field.Element[E]](g Law[E], p genus2.Class[E], k []byte, length int) genus2.Class[E] {
	var multiples [1 << (window - 1)]genus2.Class[E]
	fillMultiples(g, multiples[:], p)
	// term returns digit i times p. The digit is secret, so it reads every multiple.
	term := func(i int) (q genus2.Class[E]) {
		size, negative := boothDigit(k, window, i)
		for j := range multiples {
			q = multiples[j].Select(q, ct.IsZero(size^uint64(j+1)))
		}
		q.W = q.W.Neg().Select(q.W, negative)
		return q
	}
	top := digitCount(length, window) - 1
	sum := term(top)
	for i := top - 1; i >= 0; i-- {
		sum = g.Add(g.DoubleTimes(sum, window), term(i))
	}
	return sum
}

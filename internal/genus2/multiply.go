package genus2

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
)

// Window is the number of bits in a digit of a scalar.
const Window = 5

// A Table holds p, 2p, ..., 16p.
type Table[E field.Element[E]] [1 << (Window - 1)]Class[E]

// A Group is the group law of one curve: a Curve, or kernels compiled from it.
// Classes go by value, because a pointer passed through an interface would move
// its target to the heap.
type Group[E field.Element[E]] interface {
	Add(p, q Class[E]) Class[E]
	// Shift returns 2^n p.
	Shift(p Class[E], n int) Class[E]
}

// Shift implements Group.
func (f *Curve[E]) Shift(p Class[E], n int) Class[E] {
	for range n {
		p = f.Double(p)
	}
	return p
}

// Lookup returns t[n-1], or the identity if n is 0. n is secret.
func (t *Table[E]) Lookup(n uint64) Class[E] {
	var p Class[E]
	for i := range t {
		p = t[i].Select(p, ct.IsZero(n^uint64(i+1)))
	}
	return p
}

// Fill sets t to the multiples of p.
func (t *Table[E]) Fill(g Group[E], p Class[E]) {
	t[0] = p
	for n := 2; n <= len(t); n++ {
		if n%2 == 0 {
			t[n-1] = g.Shift(t[n/2-1], 1)
		} else {
			t[n-1] = g.Add(t[n-2], p)
		}
	}
}

// Digits returns how many digits a scalar of the given number of bits has.
func Digits(bits int) int { return bits/Window + 1 }

// Digit returns the size, from 0 to 16, and the sign of the i-th digit of the
// big-endian integer k. This is Booth's recoding: a digit borrows from the next
// when its top bit is set, so it depends on six bits of k and no carry.
func Digit(k []byte, i int) (size uint64, negative field.Mask) {
	var w uint64
	for j := range Window + 1 {
		if bit := Window*i + j - 1; bit >= 0 && bit>>3 < len(k) {
			w |= uint64(k[len(k)-1-bit>>3]>>(bit&7)&1) << j
		}
	}
	negative = ct.FromBit(w >> Window)
	w = (w ^ uint64(negative)) & (1<<Window - 1)
	return (w + 1) >> 1, negative
}

// Term returns the i-th digit of k times a class, given a Lookup of its multiples.
func Term[E field.Element[E]](lookup func(uint64) Class[E], k []byte, i int) Class[E] {
	size, negative := Digit(k, i)
	p := lookup(size)
	p.W = p.W.Neg().Select(p.W, negative)
	return p
}

// Multiply returns k p, for a big-endian k below 2^bits. It costs about one
// doubling for each bit and one addition for each digit.
func (f *Curve[E]) Multiply(p Class[E], k []byte, bits int) Class[E] {
	var t Table[E]
	t.Fill(f, p)
	top := Digits(bits) - 1
	sum := Term(t.Lookup, k, top)
	for i := top - 1; i >= 0; i-- {
		sum = f.Add(f.Shift(sum, Window), Term(t.Lookup, k, i))
	}
	return sum
}

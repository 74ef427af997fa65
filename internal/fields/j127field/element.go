// Package j127field is J127's field, of the prime p = 2^64 q - 1 with
// q = 2^63 - 4045559. Package fields has its contract.
//
// Elements are in Montgomery form with R = 2^192, one limb more than p has. Since
// p = -1 mod 2^64, each of the three reduction steps is one multiplication by q. The
// extra step takes any product to below p + 2^64, so exponentiations need no
// conditional subtraction between their steps, and the compiled kernels reduce a whole
// sum of products at once.
package j127field

//go:generate go -C ../../_gen run ./cmd/narrow j127field

import (
	"math/bits"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/seal"
)

const q = 1<<63 - 4045559

// An Element is an integer modulo p. The zero value is 0.
type Element struct {
	seal.Mark
	Lo, Hi uint64 // x R mod p, below p; only compiled kernels use them
}

// One returns 1, whose limbs are R mod p.
func One() Element { return Element{Lo: 0xf6ebdc, Hi: 0x3b8a89076946} }

// rSquared returns R² mod p, the factor that takes an integer to Montgomery form.
func rSquared() Element { return Element{Lo: 0xdfc7ae4eb7199f2d, Hi: 0x750b040d0bfe248d} }

// rSquaredShifted returns 2^128 R² mod p.
func rSquaredShifted() Element { return Element{Lo: 0x56488e7ee988e179, Hi: 0x55dd5fd89925a346} }

// canonical takes limbs below 2p to below p.
func (x Element) canonical() Element { return x.Sub(Element{Lo: 1<<64 - 1, Hi: q - 1}) }

// Add returns x + y.
func (x Element) Add(y Element) Element {
	// -p is 1 - 2^64 q: the 1 is the carry in.
	lo, c := bits.Add64(x.Lo, y.Lo, 1)
	hi, _ := bits.Add64(x.Hi, y.Hi-q, c)
	return plusPIfNegative(lo, hi)
}

// Sub returns x - y.
func (x Element) Sub(y Element) Element {
	lo, b := bits.Sub64(x.Lo, y.Lo, 0)
	hi, _ := bits.Sub64(x.Hi, y.Hi, b)
	return plusPIfNegative(lo, hi)
}

// plusPIfNegative reduces a signed integer in [-p, p).
func plusPIfNegative(lo, hi uint64) Element {
	negative := uint64(int64(hi) >> 63) // all ones, like the low limb of p, or 0
	lo, c := bits.Add64(lo, negative, 0)
	return Element{Lo: lo, Hi: hi + negative&(q-1) + c}
}

// Neg returns -x.
func (x Element) Neg() Element { return Element{}.Sub(x) }

// Mul returns x y. The limbs of x may be any, and need not be below p.
func (x Element) Mul(y Element) Element {
	// The product of the limbs has four, t3 to t0:
	//
	//	       t3     t2     t1     t0
	//	    [ x.Hi y.Hi ] [ x.Lo y.Lo ]
	//	 +         [ x.Lo y.Hi ]
	//	 +         [ x.Hi y.Lo ]
	t1, t0 := bits.Mul64(x.Lo, y.Lo)
	t3, t2 := bits.Mul64(x.Hi, y.Hi)
	t1, t2, t3 = addProduct(t1, t2, t3, x.Lo, y.Hi)
	t1, t2, t3 = addProduct(t1, t2, t3, x.Hi, y.Lo)

	// Three Montgomery steps divide it by R. The first still needs three limbs.
	t1, t2, t3 = addProduct(t1, t2, t3, t0, q)
	t2, t3 = montgomeryStep(t1, t2, t3)
	t3, t4 := montgomeryStep(t2, t3, 0)
	return Element{Lo: t3, Hi: t4}.canonical()
}

// Square returns x².
func (x Element) Square() Element { return x.Mul(x) }

// addProduct adds x y to the three limbs of t.
func addProduct(t0, t1, t2, x, y uint64) (_, _, _ uint64) {
	hi, lo := bits.Mul64(x, y)
	t0, c := bits.Add64(t0, lo, 0)
	t1, c = bits.Add64(t1, hi, c)
	t2, _ = bits.Add64(t2, 0, c)
	return t0, t1, t2
}

// montgomeryStep divides t by 2^64 modulo p. Adding t0 p = 2^64 t0 q - t0 clears the low
// limb, so the quotient is the upper limbs plus t0 q. It must fit in two.
func montgomeryStep(t0, t1, t2 uint64) (_, _ uint64) {
	t1, t2, _ = addProduct(t1, t2, 0, t0, q)
	return t1, t2
}

// IsZero reports whether x is 0.
func (x Element) IsZero() ct.Mask { return ct.IsZero(x.Lo | x.Hi) }

// Select returns x if m holds, and y if it does not.
func (x Element) Select(y Element, m ct.Mask) Element {
	return Element{Lo: ct.Select(x.Lo, y.Lo, m), Hi: ct.Select(x.Hi, y.Hi, m)}
}

// integer returns the limbs of x out of Montgomery form.
func (x Element) integer() (lo, hi uint64) {
	// Each step stays below p: t1 + t0 q reaches p only if t is p.
	lo, hi = montgomeryStep(x.Lo, x.Hi, 0)
	lo, hi = montgomeryStep(lo, hi, 0)
	return montgomeryStep(lo, hi, 0)
}

// FromBytes returns the big-endian integer b modulo p, and whether b is below p.
func FromBytes(b *[Size]byte) (x Element, canonical ct.Mask) {
	x = read(b[:])
	_, borrow := bits.Sub64(x.Lo, 1<<64-1, 0)
	_, borrow = bits.Sub64(x.Hi, q-1, borrow)
	return x.Mul(rSquared()), ct.FromBit(borrow)
}

// FromWide returns the big-endian integer b modulo p.
func FromWide(b *[2 * Size]byte) Element {
	return read(b[:]).Mul(rSquaredShifted()).Add(read(b[Size:]).Mul(rSquared()))
}

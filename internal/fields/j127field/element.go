// Package j127field is J127's field, of the prime p = 2^64 q - 1 with
// q = 2^63 - 4045559.
//
// Elements are in Montgomery form with R = 2^192, one limb more than p has.
// Since p = -1 mod 2^64, each of the three reduction steps is one
// multiplication by q. The extra step takes any product to below p + 2^65, so
// exponentiations need no conditional subtraction between their steps, and the
// kernels in j127 reduce a whole sum of products at once.
package j127field

//go:generate go -C ../../_gen run ./cmd/kernels j127field

import (
	"encoding/binary"
	"math/bits"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/narrow"
	"example.com/hash2jac/internal/seal"
)

const q = 1<<63 - 4045559

// Size is the length of an encoded element in bytes.
const Size = narrow.Size

// An Element is an integer modulo p. The zero value is 0.
type Element struct {
	seal.Mark
	lo, hi uint64 // x R mod p, below p
}

// One returns 1.
func One() Element { return Element{lo: 0xf6ebdc, hi: 0x3b8a89076946} }

// rSquared returns R² mod p, the factor that takes an integer to Montgomery form.
func rSquared() Element { return Element{lo: 0xdfc7ae4eb7199f2d, hi: 0x750b040d0bfe248d} }

// rSquaredShifted returns 2^128 R² mod p.
func rSquaredShifted() Element { return Element{lo: 0x56488e7ee988e179, hi: 0x55dd5fd89925a346} }

// FromLimbs returns the element whose Montgomery form is lo + 2^64 hi, which
// must be below 2p.
func FromLimbs(lo, hi uint64) Element { return Element{lo: lo, hi: hi}.canonical() }

// Const is FromLimbs for limbs below p. It costs nothing.
func Const(lo, hi uint64) Element { return Element{lo: lo, hi: hi} }

// canonical takes limbs below 2p to below p.
func (x Element) canonical() Element { return x.Sub(Element{lo: 1<<64 - 1, hi: q - 1}) }

// Add returns x + y.
func (x Element) Add(y Element) Element {
	// -p is 1 - 2^64 q: the 1 is the carry in.
	lo, c := bits.Add64(x.lo, y.lo, 1)
	hi, _ := bits.Add64(x.hi, y.hi-q, c)
	return plusPIfNegative(lo, hi)
}

// Sub returns x - y.
func (x Element) Sub(y Element) Element {
	lo, b := bits.Sub64(x.lo, y.lo, 0)
	hi, _ := bits.Sub64(x.hi, y.hi, b)
	return plusPIfNegative(lo, hi)
}

// plusPIfNegative reduces a signed integer in [-p, p).
func plusPIfNegative(lo, hi uint64) Element {
	m := uint64(int64(hi) >> 63)
	lo, c := bits.Add64(lo, m, 0)
	return Element{lo: lo, hi: hi + m&(q-1) + c}
}

// Neg returns -x.
func (x Element) Neg() Element { return Element{}.Sub(x) }

// Mul returns x y.
func (x Element) Mul(y Element) Element { return mul(x, y).canonical() }

// Square returns x².
func (x Element) Square() Element { return square(x).canonical() }

// IsZero reports whether x is 0.
func (x Element) IsZero() ct.Mask { return ct.IsZero(x.lo | x.hi) }

// Select returns x if m holds, and y if it does not.
func (x Element) Select(y Element, m ct.Mask) Element {
	return Element{lo: ct.Select(x.lo, y.lo, m), hi: ct.Select(x.hi, y.hi, m)}
}

// mul returns x y/R, below p + 2^64, for any limbs x and for y below 2^127.
func mul(x, y Element) Element {
	t1, t0 := bits.Mul64(x.lo, y.lo)
	t3, t2 := bits.Mul64(x.hi, y.hi)
	h, l := bits.Mul64(x.lo, y.hi)
	t1, t2, t3 = addMiddle(t1, t2, t3, l, h)
	h, l = bits.Mul64(x.hi, y.lo)
	t1, t2, t3 = addMiddle(t1, t2, t3, l, h)
	h, l = bits.Mul64(t0, q)
	t1, t2, t3 = addMiddle(t1, t2, t3, l, h)
	t2, t3 = shiftOut(t1, t2, t3)
	t3, t4 := shiftOut(t2, t3, 0)
	return Element{lo: t3, hi: t4}
}

// square is mul(x, x) with one multiplication less.
func square(x Element) Element {
	t1, t0 := bits.Mul64(x.lo, x.lo)
	t3, t2 := bits.Mul64(x.hi, x.hi)
	h, l := bits.Mul64(x.lo, 2*x.hi)
	t1, t2, t3 = addMiddle(t1, t2, t3, l, h)
	h, l = bits.Mul64(t0, q)
	t1, t2, t3 = addMiddle(t1, t2, t3, l, h)
	t2, t3 = shiftOut(t1, t2, t3)
	t3, t4 := shiftOut(t2, t3, 0)
	return Element{lo: t3, hi: t4}
}

// addMiddle adds the two limbs l and h to the three of t.
func addMiddle(t0, t1, t2, l, h uint64) (_, _, _ uint64) {
	t0, c := bits.Add64(t0, l, 0)
	t1, c = bits.Add64(t1, h, c)
	t2, _ = bits.Add64(t2, 0, c)
	return t0, t1, t2
}

// shiftOut is a Montgomery step: it returns (t + t0 p)/2^64, which is
// t1 + 2^64 t2 + t0 q and must fit in two limbs.
func shiftOut(t0, t1, t2 uint64) (_, _ uint64) {
	h, l := bits.Mul64(t0, q)
	t1, c := bits.Add64(t1, l, 0)
	t2, _ = bits.Add64(t2, h, c)
	return t1, t2
}

// integer returns the limbs of x out of Montgomery form.
func (x Element) integer() (lo, hi uint64) {
	// Each step stays below p: t1 + t0 q reaches p only if t is p.
	lo, hi = shiftOut(x.lo, x.hi, 0)
	lo, hi = shiftOut(lo, hi, 0)
	return shiftOut(lo, hi, 0)
}

// Bytes returns x, big-endian.
func (x Element) Bytes() (b [Size]byte) {
	lo, hi := x.integer()
	binary.BigEndian.PutUint64(b[:8], hi)
	binary.BigEndian.PutUint64(b[8:], lo)
	return b
}

// read returns the limbs of the first 16 bytes of b, unreduced.
func read(b []byte) Element {
	return Element{lo: binary.BigEndian.Uint64(b[8:Size]), hi: binary.BigEndian.Uint64(b)}
}

// FromBytes returns the big-endian integer b modulo p, and whether b is below p.
func FromBytes(b *[Size]byte) (x Element, canonical ct.Mask) {
	x = read(b[:])
	_, borrow := bits.Sub64(x.lo, 1<<64-1, 0)
	_, borrow = bits.Sub64(x.hi, q-1, borrow)
	return x.Mul(rSquared()), ct.FromBit(borrow)
}

// FromWide returns the big-endian integer b modulo p.
func FromWide(b *[2 * Size]byte) Element {
	return read(b[:]).Mul(rSquaredShifted()).Add(read(b[Size:]).Mul(rSquared()))
}

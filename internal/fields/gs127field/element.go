// Package gs127field is GS127's field, of the Mersenne prime p = 2^127 - 1. Package fields
// has its contract.
//
// Since 2^127 is 1, a number is reduced by adding its bits from 127 up to those below. So
// elements need no Montgomery form.
package gs127field

//go:generate go -C ../../_gen run ./cmd/narrow gs127field

import (
	"math/bits"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/seal"
)

const (
	q     = 1 << 63 // p is 2^64 q - 1
	low63 = q - 1
)

// An Element is an integer modulo p. The zero value is 0.
type Element struct {
	seal.Mark
	Lo, Hi uint64 // below p; only compiled kernels use them
}

// One returns 1.
func One() Element { return Element{Lo: 1} }

// canonical takes limbs below 2p to below p.
func (x Element) canonical() Element {
	// x + 1 reaches 2^127 exactly if x reaches p. Then x - p is x + 1 without that bit.
	_, c := bits.Add64(x.Lo, 1, 0)
	lo, c := bits.Add64(x.Lo, (x.Hi+c)>>63, 0)
	return Element{Lo: lo, Hi: (x.Hi + c) & low63}
}

// Add returns x + y.
func (x Element) Add(y Element) Element {
	lo, c := bits.Add64(x.Lo, y.Lo, 0)
	return Element{Lo: lo, Hi: x.Hi + y.Hi + c}.canonical()
}

// Sub returns x - y, as x + (p - y). p is all ones, so p - y flips each bit.
func (x Element) Sub(y Element) Element { return x.Add(Element{Lo: ^y.Lo, Hi: y.Hi ^ low63}) }

// Neg returns -x.
func (x Element) Neg() Element { return Element{}.Sub(x) }

// Mul returns x y.
func (x Element) Mul(y Element) Element {
	// The product of the limbs has four, t3 to t0. The top limbs have 63 bits, so the two
	// products in the middle add up within two limbs.
	//
	//	       t3     t2     t1     t0
	//	    [ x.Hi y.Hi ] [ x.Lo y.Lo ]
	//	 +  [ x.Lo y.Hi + x.Hi y.Lo ] 2^64
	t1, t0 := bits.Mul64(x.Lo, y.Lo)
	t3, t2 := bits.Mul64(x.Hi, y.Hi)
	h, l := bits.Mul64(x.Lo, y.Hi)
	h2, l2 := bits.Mul64(x.Hi, y.Lo)
	l, c := bits.Add64(l, l2, 0)
	h, _ = bits.Add64(h, h2, c)
	t1, c = bits.Add64(t1, l, 0)
	t2, c = bits.Add64(t2, h, c)
	t3, _ = bits.Add64(t3, 0, c)

	// Add the bits from 127 up to those below.
	t0, c = bits.Add64(t0, t2<<1|t1>>63, 0)
	t1, _ = bits.Add64(t1&low63, t3<<1|t2>>63, c)
	return Element{Lo: t0, Hi: t1}.canonical()
}

// Square returns x².
func (x Element) Square() Element { return x.Mul(x) }

// IsZero reports whether x is 0.
func (x Element) IsZero() ct.Mask { return ct.IsZero(x.Lo | x.Hi) }

// Select returns x if m holds, and y if it does not.
func (x Element) Select(y Element, m ct.Mask) Element {
	return Element{Lo: ct.Select(x.Lo, y.Lo, m), Hi: ct.Select(x.Hi, y.Hi, m)}
}

// integer returns the limbs of x.
func (x Element) integer() (lo, hi uint64) { return x.Lo, x.Hi }

// FromBytes returns the big-endian integer b modulo p, and whether b is below p.
func FromBytes(b *[Size]byte) (x Element, canonical ct.Mask) {
	n := read(b[:])
	lo, c := bits.Add64(n.Lo, n.Hi>>63, 0)
	x = Element{Lo: lo, Hi: n.Hi&low63 + c}.canonical()
	return x, ct.IsZero((x.Lo ^ n.Lo) | (x.Hi ^ n.Hi))
}

// FromWide returns the big-endian integer b modulo p, by 2^128 = 2.
func FromWide(b *[2 * Size]byte) Element {
	high, low := read(b[:]), read(b[Size:])
	// low + 2 high has 130 bits. Those from 127 up are then added to those below.
	lo, c := bits.Add64(low.Lo, high.Lo<<1, 0)
	hi, c := bits.Add64(low.Hi, high.Hi<<1|high.Lo>>63, c)
	lo, c = bits.Add64(lo, 2*(high.Hi>>63+c)+hi>>63, 0)
	return Element{Lo: lo, Hi: hi&low63 + c}.canonical()
}

// Package gs127field is GS127's field, of the Mersenne prime p = 2^127 - 1.
package gs127field

//go:generate go -C ../../_gen run ./cmd/kernels gs127field

import (
	"encoding/binary"
	"math/bits"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/fields/narrow"
	"example.com/hash2jac/internal/seal"
)

// Size is the length of an encoded element in bytes.
const Size = narrow.Size

const low63 = 1<<63 - 1

// An Element is an integer modulo p. The zero value is 0.
type Element struct {
	seal.Mark
	lo, hi uint64 // below p
}

// One returns 1.
func One() Element { return Element{lo: 1} }

// reduce takes limbs below 2p to below p.
func reduce(lo, hi uint64) Element {
	// x + 1 reaches 2^127 exactly if x reaches p.
	_, c := bits.Add64(lo, 1, 0)
	lo, c = bits.Add64(lo, (hi+c)>>63, 0)
	return Element{lo: lo, hi: (hi + c) & low63}
}

// Add returns x + y.
func (x Element) Add(y Element) Element {
	lo, c := bits.Add64(x.lo, y.lo, 0)
	return reduce(lo, x.hi+y.hi+c)
}

// Sub returns x - y, as x + (p - y).
func (x Element) Sub(y Element) Element { return x.Add(Element{lo: ^y.lo, hi: y.hi ^ low63}) }

// Neg returns -x.
func (x Element) Neg() Element { return Element{}.Sub(x) }

// Mul returns x y.
func (x Element) Mul(y Element) Element {
	t1, t0 := bits.Mul64(x.lo, y.lo)
	t3, t2 := bits.Mul64(x.hi, y.hi)
	h, l := bits.Mul64(x.lo, y.hi)
	h2, l2 := bits.Mul64(x.hi, y.lo)
	l, c := bits.Add64(l, l2, 0)
	h, _ = bits.Add64(h, h2, c)
	t1, c = bits.Add64(t1, l, 0)
	t2, c = bits.Add64(t2, h, c)
	t3, _ = bits.Add64(t3, 0, c)

	// Add the bits from 127 up to those below.
	t0, c = bits.Add64(t0, t2<<1|t1>>63, 0)
	t1, _ = bits.Add64(t1&low63, t3<<1|t2>>63, c)
	return reduce(t0, t1)
}

// Square returns x².
func (x Element) Square() Element { return x.Mul(x) }

// IsZero reports whether x is 0.
func (x Element) IsZero() ct.Mask { return ct.IsZero(x.lo | x.hi) }

// Select returns x if m holds, and y if it does not.
func (x Element) Select(y Element, m ct.Mask) Element {
	return Element{lo: ct.Select(x.lo, y.lo, m), hi: ct.Select(x.hi, y.hi, m)}
}

// Invert returns 1/x, or 0 if x is 0.
func (x Element) Invert() Element {
	xs := [1]Element{x}
	Field{}.Exp(xs[:], []byte("\x7f\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xfd"))
	return xs[0]
}

// Sqrt returns x^((p+1)/4), a square root of x if x has one.
func (x Element) Sqrt() Element { return arithmetic{}.SquareMul(group{x}, group{One()}, 125, 1)[0] }

// Bytes returns x, big-endian.
func (x Element) Bytes() (b [Size]byte) {
	binary.BigEndian.PutUint64(b[:8], x.hi)
	binary.BigEndian.PutUint64(b[8:], x.lo)
	return b
}

// FromBytes returns the big-endian integer b modulo p, and whether b is below p.
func FromBytes(b *[Size]byte) (x Element, canonical ct.Mask) {
	hi, lo := binary.BigEndian.Uint64(b[:]), binary.BigEndian.Uint64(b[8:])
	folded, c := bits.Add64(lo, hi>>63, 0)
	x = reduce(folded, hi&low63+c)
	return x, ct.IsZero((x.lo ^ lo) | (x.hi ^ hi))
}

// FromWide returns the big-endian integer b modulo p, by 2^128 = 2.
func FromWide(b *[2 * Size]byte) Element {
	high, _ := FromBytes((*[Size]byte)(b[:]))
	low, _ := FromBytes((*[Size]byte)(b[Size:]))
	return high.Add(high).Add(low)
}

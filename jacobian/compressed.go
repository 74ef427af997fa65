package jacobian

// This file is the compressed encoding, which docs/custom-curves.md specifies. It is taken on
// the inert model, where every class but the identity has a monic u of degree 2.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
	"example.com/hash2jac/internal/seal"
)

// The bits of the first byte.
const (
	negativeBit = iota // the sign of v
	oddNormBit         // the parity of the norm of v
	identityBit        // if it is set, no other bit of the encoding is
	flagBits
)

// CompressedBytes returns the one short encoding of a: a byte that holds three
// bits, and two field elements. It costs an inversion, and fails only if a
// belongs to no curve.
//
// The elements are not Mumford coordinates in the curve's own equation, unless that
// has degree 6 and a leading coefficient that is not a square.
func (a Class[E]) CompressedBytes() ([]byte, error) {
	if a.curve == nil {
		return nil, errNoClass
	}
	c, identity := a.curve, a.p.IsIdentity()
	p := genus2.Class[signed[E]]{
		U1: c.signed(a.p.U1), U0: c.signed(a.p.U0), V1: c.signed(a.p.V1), V0: c.signed(a.p.V0), Z: c.signed(a.p.Z), W: c.signed(a.p.W),
	}
	// The inverse is 0 for the identity, which makes both elements and both bits 0.
	short := codec.Compress(p, c.signed(c.invert(a.p.Z.Mul(a.p.W))))
	u1, err1 := c.field.Encode(short.U1.x)
	u0, err0 := c.field.Encode(short.U0.x)
	if err := errors.Join(err1, err0); err != nil {
		return nil, fmt.Errorf("jacobian: %w", err)
	}
	flags := short.Negative.Bit()<<negativeBit | short.OddNorm.Bit()<<oddNormBit | identity.Bit()<<identityBit
	return slices.Concat([]byte{byte(flags)}, u1, u0), nil
}

// FromCompressedBytes returns the class that b encodes. It accepts exactly what
// [Class.CompressedBytes] can return on c, and so does not check the order of the
// class. It costs two square roots and two inversions.
func (c *Curve[E]) FromCompressedBytes(b []byte) (Class[E], error) {
	if c == nil || c.field == nil {
		return Class[E]{}, errNoCurve
	}
	size := c.field.Size()
	if len(b) != 1+2*size {
		return Class[E]{}, fmt.Errorf("jacobian: a compressed class has %d bytes, got %d", 1+2*size, len(b))
	}
	u1, err := c.field.Decode(b[1:][:size])
	if err != nil {
		return Class[E]{}, fmt.Errorf("jacobian: coordinate 0: %w", err)
	}
	u0, err := c.field.Decode(b[1+size:])
	if err != nil {
		return Class[E]{}, fmt.Errorf("jacobian: coordinate 1: %w", err)
	}
	flags := uint64(b[0])
	short := codec.Compressed[signed[E]]{
		U1: c.signed(u1), U0: c.signed(u0), OddNorm: ct.FromBit(flags >> oddNormBit), Negative: ct.FromBit(flags >> negativeBit),
	}
	d, identity := c.decompress(short), ct.FromBit(flags>>identityBit)
	switch {
	case refused(ct.IsZero(flags >> flagBits)):
		return Class[E]{}, errors.New("jacobian: the first byte has a bit set above its lowest three")
	case refused(^identity | u1.IsZero()&u0.IsZero()&^(short.OddNorm|short.Negative)):
		return Class[E]{}, errors.New("jacobian: the identity's only encoding is the byte 4, and then zeros")
	case refused(identity | d.OnCurve):
		return Class[E]{}, errors.New("jacobian: no v exists for this u and this parity of the norm")
	case refused(identity | d.Canonical):
		return Class[E]{}, errors.New("jacobian: the encoding is not canonical: it has a parity bit set for a value of 0")
	}
	p := genus2.Affine[E]{U1: u1, U0: u0, V1: d.P.V1.x, V0: d.P.V0.x}.Class(c.model.One)
	return Class[E]{curve: c, p: genus2.Class[E]{}.Select(p, identity)}, nil
}

// refused reports whether a condition on an input fails.
func refused(ok field.Mask) bool {
	// Declassified: whether an input is refused is public, and so is the cause.
	return !ct.Declassify(ok)
}

// decompress takes short through the formulas of package codec.
func (c *Curve[E]) decompress(short codec.Compressed[signed[E]]) codec.Decompressed[signed[E]] {
	var f genus2.Curve[signed[E]]
	for i, coefficient := range c.model.Inert {
		f[i] = c.signed(coefficient)
	}
	// The formulas want the inverse of either square root, and 0 for 0. What is no square gets
	// 0 too, and leads to a class that is not on the curve.
	inverseRoot := func(x signed[E]) signed[E] {
		root, _ := c.sqrt.Of(x.x)
		return c.signed(c.invert(root))
	}
	d := codec.StartDecompression(&f, short)
	d = d.Continue(short, inverseRoot(d.Radicand))
	return d.Finish(&f, short, inverseRoot(d.Radicand))
}

// A signed element carries its field, and so knows its parity, as package codec needs.
type signed[E field.Element[E]] struct {
	seal.Mark
	k field.Field[E] // nil only in the zero value
	x E
}

func (c *Curve[E]) signed(x E) signed[E] { return signed[E]{k: c.field, x: x} }

// with returns x in the field of a and b.
func (a signed[E]) with(b signed[E], x E) signed[E] { return signed[E]{k: cmp.Or(a.k, b.k), x: x} }

func (a signed[E]) Add(b signed[E]) signed[E] { return a.with(b, a.x.Add(b.x)) }
func (a signed[E]) Sub(b signed[E]) signed[E] { return a.with(b, a.x.Sub(b.x)) }
func (a signed[E]) Mul(b signed[E]) signed[E] { return a.with(b, a.x.Mul(b.x)) }
func (a signed[E]) Neg() signed[E]            { return a.with(a, a.x.Neg()) }
func (a signed[E]) Square() signed[E]         { return a.with(a, a.x.Square()) }
func (a signed[E]) IsZero() field.Mask        { return a.x.IsZero() }

func (a signed[E]) Select(b signed[E], m field.Mask) signed[E] { return a.with(b, a.x.Select(b.x, m)) }

func (a signed[E]) IsOdd() field.Mask {
	if a.k == nil {
		return ct.False
	}
	return a.k.IsOdd(a.x)
}

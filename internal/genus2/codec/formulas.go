package codec

// A class is fixed by its u and two bits. Modulo u there are at most four square roots v of
// f, one for each choice of sign at the two points. The norm of v, which is the product of
// the two y, tells v and -v from the other two. One coefficient then tells v from -v.
//
// To get v back, let n be its norm and T its trace. Modulo u, v² - T v + n = 0, so
//
//	n² = Norm(f),  T² = Trace(f) + 2n,  T v = f + n.
//
// That takes two square roots, one after the other. Each formula below stops at a root, so
// that it can be compiled. The root of x is always r = x^((p-3)/4): if x is a square, x r
// is a square root of it, and r the inverse of that.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// A Signed element has a parity, which tells x from -x.
type Signed[E Signed[E]] interface {
	field.Element[E]
	IsOdd() field.Mask
}

// Compressed is a class other than the identity, as its encoding holds it.
type Compressed[E Signed[E]] struct {
	U1, U0   E
	OddNorm  field.Mask // the parity of the norm of v
	Negative field.Mask // that of v0 or, if v0 is 0, of v1
}

func isNegative[E Signed[E]](p genus2.Affine[E]) field.Mask {
	return p.V1.Select(p.V0, p.V0.IsZero()).IsOdd()
}

// Compress returns the Compressed form of any class but the identity, given the inverse of
// its Denominator.
func Compress[E Signed[E]](p genus2.Class[E], inverse E) Compressed[E] {
	a := p.Affine(inverse)
	return Compressed[E]{a.U1, a.U0, a.Norm(a.V1, a.V0).IsOdd(), isNegative(a)}
}

// A Decompression is stopped at the root of its Radicand. Before the first root, V1 x + V0
// is f modulo u. Before the second, it is v over that root.
type Decompression[E Signed[E]] struct {
	V1, V0, Radicand E
	BadNorm          field.Mask // the norm is 0, but was said to be odd
}

// StartDecompression goes as far as the root for n.
func StartDecompression[E Signed[E]](f *genus2.Curve[E], c Compressed[E]) (d Decompression[E]) {
	u := genus2.Affine[E]{U1: c.U1, U0: c.U0}
	d.V1, d.V0 = u.Remainder(f[:])
	d.Radicand = u.Norm(d.V1, d.V0)
	d.BadNorm = d.Radicand.IsZero() & c.OddNorm
	return d
}

// Continue goes from the root for n to that for T.
//
// If T is 0, then v is some constant k times 2x + u1, whose square is the discriminant
// u1² - 4 u0. So f is the constant f0 = k² discriminant, and k = f0/√(f0 discriminant).
func (d Decompression[E]) Continue(c Compressed[E], root E) Decompression[E] {
	f1, f0 := d.V1, d.V0
	n := d.Radicand.Mul(root)
	n = n.Neg().Select(n, n.IsOdd()^c.OddNorm)

	sum, twiceU0 := f0.Add(n), c.U0.Add(c.U0)
	traceSquared := sum.Add(sum).Sub(c.U1.Mul(f1))
	traceless := traceSquared.IsZero()
	discriminant := c.U1.Square().Sub(twiceU0).Sub(twiceU0)
	d.V1, d.V0 = f0.Add(f0).Select(f1, traceless), f0.Mul(c.U1).Select(sum, traceless)
	d.Radicand = f0.Mul(discriminant).Select(traceSquared, traceless)
	return d
}

// Decompressed is the class of an encoding, if both masks hold.
type Decompressed[E Signed[E]] struct {
	P         genus2.Affine[E]
	OnCurve   field.Mask // v exists
	Canonical field.Mask // neither bit calls 0 odd
}

// Finish goes from the root for T to the class. If either radicand was no square, what it
// finds is not on the curve.
func (d Decompression[E]) Finish(f *genus2.Curve[E], c Compressed[E], root E) Decompressed[E] {
	p := genus2.Affine[E]{U1: c.U1, U0: c.U0, V1: d.V1.Mul(root), V0: d.V0.Mul(root)}
	badSign := p.V1.IsZero() & p.V0.IsZero() & c.Negative
	return Decompressed[E]{p.NegateIf(isNegative(p) ^ c.Negative), f.Contains(p), ^(d.BadNorm | badSign)}
}

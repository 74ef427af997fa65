// Package bls12381 hashes to the groups G1 and G2 of BLS12-381, as in RFC 9380, section 8.8.
package bls12381

//go:generate go -C ../../_gen run ./cmd/bls12381

import (
	"math/bits"
	"slices"

	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/elliptic/standard"
	"example.com/hash2jac/internal/expand"
	"example.com/hash2jac/internal/fields/bls12381field"
	"example.com/hash2jac/internal/maps"
)

// Element is a coordinate in G1.
type Element = bls12381field.Element

// Quadratic is a coordinate in G2.
type Quadratic = bls12381field.Quadratic

const (
	length       = 64 // L for the field
	scalarLength = 48 // L for the order

	// minusZ is -z, for the parameter z from which the curve's p and order follow.
	minusZ = 0xd201000000010000
)

var (
	g1 standard.Lazy[standard.Method[Element]]
	g2 standard.Lazy[standard.Method[Quadratic]]
)

func newField() *standard.Field[Element] {
	f := standard.NewField(bls12381field.Field{}, func(x Element) []byte { b := x.Bytes(); return b[:] })
	f.InverseRoots = inverseSquareRoots
	return f
}

// G1 returns the Method of G1, on y² = x³ + 4.
func G1() *standard.Method[Element] {
	return g1.Get(func() *standard.Method[Element] {
		f := newField()
		// h_eff is 1 - z (section 8.8.1).
		clearCofactor := func(p maps.Plane[Element]) maps.Plane[Element] { return multiplyG1(p, 1+minusZ) }
		encode := func(p standard.Point[Element]) []byte { return withFlags(f.Bytes(p.X), p.IsZero(), isLarger(p.Y)) }
		return standard.NewWeierstrass(f, length, &isogenousG1, f.Int(11), clearCofactor, encode)
	})
}

// G2 returns the Method of G2, on y² = x³ + 4(1 + i).
func G2() *standard.Method[Quadratic] {
	return g2.Get(func() *standard.Method[Quadratic] {
		base := newField()
		z := Quadratic{Re: base.Int(-2), Im: base.Int(-1)}
		f := &standard.Field[Quadratic]{
			Modulus: base.Modulus, Degree: 2, One: Quadratic{Re: base.One},
			NonSquare: z, InverseRoots: newRoots(base, z).invert,
			Reduce: func(b []byte) Quadratic {
				return Quadratic{Re: base.Reduce(b[:len(b)/2]), Im: base.Reduce(b[len(b)/2:])}
			},
			Bytes: func(x Quadratic) []byte { re, im := x.Re.Bytes(), x.Im.Bytes(); return slices.Concat(im[:], re[:]) },
		}
		encode := func(p standard.Point[Quadratic]) []byte {
			// The imaginary part says which y is the larger, unless it is 0.
			return withFlags(f.Bytes(p.X), p.IsZero(), isLarger(p.Y.Re.Select(p.Y.Im, p.Y.Im.IsZero())))
		}
		c := f.Constants(psiFactors...)
		return standard.NewWeierstrass(f, length, &isogenousG2, z, psi{c[0], c[1]}.clearCofactor, encode)
	})
}

// multiply returns k p, for a public k that is not 0, by doubling and adding from the
// highest bit of k down. doubles doubles a point a number of times: doublesG1 or doublesG2.
func multiply[E standard.Element[E]](p maps.Plane[E], k uint64, doubles func(maps.Jacobian[E], int) maps.Jacobian[E]) maps.Plane[E] {
	var law maps.Elliptic[E] // a is 0
	product, pending := p, 0
	for i := bits.Len64(k) - 2; i >= 0; i-- {
		// Doublings wait for the next addition, or for the end, and then run together.
		pending++
		add := k>>i&1 == 1
		if add || i == 0 {
			product, pending = doubles(maps.ToJacobian(product), pending).Plane(), 0
		}
		if add {
			product = law.Add(product, p)
		}
	}
	return product
}

// psi is the endomorphism ψ of G2's curve: it conjugates each coordinate, and multiplies
// it by one of these.
type psi struct{ x, y Quadratic }

func (e psi) apply(p maps.Plane[Quadratic]) maps.Plane[Quadratic] {
	return maps.Plane[Quadratic]{X: p.X.Conjugate().Mul(e.x), Y: p.Y.Conjugate().Mul(e.y), Z: p.Z.Conjugate()}
}

// clearCofactor returns h_eff p by the method of Budroni and Pintore (appendix G.3):
//
//	(z - 1)(z p + ψ(p)) + ψ²(2p) - p.
func (e psi) clearCofactor(p maps.Plane[Quadratic]) maps.Plane[Quadratic] {
	var law maps.Elliptic[Quadratic]
	minusP := p
	minusP.Y = p.Y.Neg()
	// The first term is (1 - z)(-z p - ψ(p)), in which both numbers are positive.
	first := multiplyG2(law.Add(multiplyG2(p, minusZ), e.apply(minusP)), 1+minusZ)
	return law.Add(law.Add(first, e.apply(e.apply(multiplyG2(p, 2)))), minusP)
}

// isLarger reports whether y is above -y as an integer. Then 2y is above p, and what is
// left of it after subtracting p is odd.
func isLarger(y Element) ct.Mask { return y.Add(y).IsOdd() }

// withFlags turns x into ZCash's compressed form. Its first three bits say that it is
// compressed, whether it is the identity, and whether its y is the larger of the two.
func withFlags(x []byte, identity, larger ct.Mask) []byte {
	x[0] |= 0x80 | 0x40&byte(identity) | 0x20&byte(larger)
	return x
}

// HashToScalar is hash_to_field modulo the order of both groups.
func HashToScalar(msg, dst []byte) ([]byte, error) {
	return order.HashToField(expand.XMDSHA256, scalarLength, msg, dst)
}

// Package genus2 holds the complete group law of a genus-2 Jacobian, as
// straight-line formulas over any field. docs/group-law.md derives it.
//
// The curve is an inert sextic: y² = f(x), where the leading coefficient of f
// is not a square. It has no rational point at infinity, so every class but the
// identity is D - K for one effective divisor D of degree 2 with finite points.
//
// The formulas of this package and of package maps are also compiled into
// the kernels of J127, by running them on symbols. For that to work, a Mask
// goes from IsZero to Select as it is, and is never combined with another.
//
// Costs count multiplications (M) and squarings (S) for a general f.
package genus2

import "example.com/hash2jac/field"

// A Curve holds the coefficients of f, constant term first.
type Curve[E field.Element[E]] [7]E

// A Class is an element of the Jacobian. It is the identity if Z is 0, so the
// zero value is the identity. Otherwise W is not 0, and the Mumford coordinates
// are
//
//	u = x² + U1/Z x + U0/Z²,  v = V1/(Z² W) x + V0/(Z³ W).
//
// Put another way, (x² + U1 x + U0, V1 x + V0) is an affine Mumford pair on the
// isomorphic curve y² = W² Z⁶ f(x/Z), which is how the formulas see it. These
// are the Jacobian coordinates of Hisil and Costello (Asiacrypt 2014).
type Class[E field.Element[E]] struct{ U1, U0, V1, V0, Z, W E }

// Neg returns -p.
func (p Class[E]) Neg() Class[E] {
	p.W = p.W.Neg()
	return p
}

// Select returns p if m holds, and q if it does not.
func (p Class[E]) Select(q Class[E], m field.Mask) Class[E] {
	return Class[E]{
		p.U1.Select(q.U1, m), p.U0.Select(q.U0, m),
		p.V1.Select(q.V1, m), p.V0.Select(q.V0, m),
		p.Z.Select(q.Z, m), p.W.Select(q.W, m),
	}
}

// IsIdentity reports whether p is the identity.
func (p Class[E]) IsIdentity() field.Mask { return p.Z.IsZero() }

// Equal reports whether p and q are the same class. Cost: 14M + 2S.
func (p Class[E]) Equal(q Class[E]) field.Mask {
	a, b := align(p, q)
	same := a.U1.Sub(b.U1).IsZero() & a.U0.Sub(b.U0).IsZero() &
		a.V1.Sub(b.V1).IsZero() & a.V0.Sub(b.V0).IsZero()
	return same&^a.IsIdentity() | p.IsIdentity()&q.IsIdentity()
}

// Denominator returns Z W, or one for the identity: the value, never 0, whose
// inverse Affine needs. Cost: 1M.
func (p Class[E]) Denominator(one E) E { return one.Select(p.Z.Mul(p.W), p.IsIdentity()) }

// Affine returns p with Z = W = 1, given the inverse of its Denominator. The
// identity becomes the zero value. Cost: 7M + 1S.
func (p Class[E]) Affine(inverse, one E) Class[E] {
	q := p.divide(inverse)
	q.Z, q.W = one, one
	return Class[E]{}.Select(q, p.IsIdentity())
}

// divide returns the u and v of Affine, for any class but the identity.
func (p Class[E]) divide(inverse E) Class[E] {
	z := inverse.Mul(p.W)
	zw := z.Mul(inverse)
	return Class[E]{U1: p.U1.Mul(z), U0: p.U0.Mul(z.Square()), V1: p.V1.Mul(zw), V0: p.V0.Mul(zw.Mul(z))}
}

// Compressed holds an affine u, and two values whose parities determine v: its
// norm modulo u, and v0 or, if that is 0, v1.
type Compressed[E field.Element[E]] struct{ U1, U0, Norm, Sign E }

// Compress returns the Compressed form of any class but the identity, given the
// inverse of its Denominator. Cost: 11M + 1S.
func (p Class[E]) Compress(inverse E) Compressed[E] {
	p = p.divide(inverse)
	return Compressed[E]{p.U1, p.U0, p.Norm(p.V1, p.V0), p.V1.Select(p.V0, p.V0.IsZero())}
}

// align rescales p and q to the same Z and W. Cost: 14M + 2S.
func align[E field.Element[E]](p, q Class[E]) (a, b Class[E]) {
	z, w := p.Z.Mul(q.Z), p.W.Mul(q.W)
	scale := func(p, by Class[E]) Class[E] {
		zz := by.Z.Square()
		zzw := zz.Mul(by.W)
		return Class[E]{p.U1.Mul(by.Z), p.U0.Mul(zz), p.V1.Mul(zzw), p.V0.Mul(zzw.Mul(by.Z)), z, w}
	}
	return scale(p, q), scale(q, p)
}

// scaled returns the coefficients of Z⁶ f(x/Z) from x^low up.
func (f *Curve[E]) scaled(z E, low int) Curve[E] {
	var powers [7]E
	g := Curve[E]{6: f[6]}
	powers[1] = z
	for i := 1; i <= 6-low; i++ {
		if i > 1 {
			powers[i] = powers[i/2].Mul(powers[i-i/2])
		}
		g[6-i] = f[6-i].Mul(powers[i])
	}
	return g
}

func twice[E field.Element[E]](x E) E { return x.Add(x) }

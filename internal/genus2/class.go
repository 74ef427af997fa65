// Package genus2 holds the complete group law of a genus-2 Jacobian, as straight-line
// formulas over any field. docs/group-law.md derives it.
//
// An element of the Jacobian, a class, is in effect an unordered pair of points on the
// curve y² = f(x). Mumford's coordinates write the pair as two polynomials: the roots of
// the quadratic u are the two x, and the line y = v(x) passes through both points.
//
// The curve is an inert sextic: the leading coefficient of f is not a square. It has no
// rational point at infinity, so every class but the identity is such a pair, with u of
// degree exactly 2. [Model] takes any other curve to an inert one.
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
// Put another way, (x² + U1 x + U0, V1 x + V0) are plain Mumford coordinates on the
// scaled curve y² = W² Z⁶ f(x/Z), which is how the formulas see them. These are the
// Jacobian coordinates of Hisil and Costello (Asiacrypt 2014).
type Class[E field.Element[E]] struct{ U1, U0, V1, V0, Z, W E }

// u returns the u of p on its scaled curve, without the leading term.
func (p Class[E]) u() linear[E] { return linear[E]{p.U1, p.U0} }

// v returns the v of p on its scaled curve.
func (p Class[E]) v() linear[E] { return linear[E]{p.V1, p.V0} }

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
	same := a.u().sub(b.u()).isZero() & a.v().sub(b.v()).isZero()
	return same&^a.IsIdentity() | p.IsIdentity()&q.IsIdentity()
}

// align rescales p and q to the same Z and W, and so to the same scaled curve.
// Cost: 14M + 2S.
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

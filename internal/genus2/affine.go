package genus2

import "example.com/hash2jac/field"

// An Affine is a class other than the identity, with no denominators:
// u = x² + U1 x + U0 and v = V1 x + V0.
type Affine[E field.Element[E]] struct{ U1, U0, V1, V0 E }

// Denominator returns Z W, or one for the identity: the value, never 0, whose inverse
// Affine needs. Cost: 1M.
func (p Class[E]) Denominator(one E) E { return one.Select(p.Z.Mul(p.W), p.IsIdentity()) }

// Affine returns the coordinates of p, given the inverse of its Denominator. Those of the
// identity mean nothing. Cost: 7M + 1S.
func (p Class[E]) Affine(inverse E) Affine[E] {
	z := inverse.Mul(p.W) // 1/Z
	zzw := z.Mul(inverse) // 1/(Z² W)
	return Affine[E]{p.U1.Mul(z), p.U0.Mul(z.Square()), p.V1.Mul(zzw), p.V0.Mul(zzw.Mul(z))}
}

// Class returns p as a Class.
func (p Affine[E]) Class(one E) Class[E] { return Class[E]{p.U1, p.U0, p.V1, p.V0, one, one} }

// Select returns p if m holds, and q if it does not.
func (p Affine[E]) Select(q Affine[E], m field.Mask) Affine[E] {
	return Affine[E]{p.U1.Select(q.U1, m), p.U0.Select(q.U0, m), p.V1.Select(q.V1, m), p.V0.Select(q.V0, m)}
}

// NegateIf returns -p if m holds, and p if it does not.
func (p Affine[E]) NegateIf(m field.Mask) Affine[E] {
	p.V1, p.V0 = p.V1.Neg().Select(p.V1, m), p.V0.Neg().Select(p.V0, m)
	return p
}

// Norm returns the norm of c1 x + c0 modulo u: the product of its values at the two roots
// of u. Cost: 4M.
func (p Affine[E]) Norm(c1, c0 E) E {
	return newEquation(linear[E]{c1, c0}, linear[E]{}, linear[E]{p.U1, p.U0}).norm
}

// Remainder returns the polynomial c modulo u. c has its constant term first.
func (p Affine[E]) Remainder(c []E) (c1, c0 E) {
	// Horner's rule, where x² is -U1 x - U0.
	c1, c0 = c[len(c)-1], c[len(c)-2]
	for i := len(c) - 3; i >= 0; i-- {
		c1, c0 = c0.Sub(c1.Mul(p.U1)), c[i].Sub(c1.Mul(p.U0))
	}
	return c1, c0
}

// Contains reports whether both points of p are on the curve: whether u divides f - v².
func (f *Curve[E]) Contains(p Affine[E]) field.Mask {
	f1, f0 := p.Remainder(f[:])
	s1, s0 := p.Remainder([]E{p.V0.Square(), twice(p.V0).Mul(p.V1), p.V1.Square()})
	return linear[E]{f1, f0}.sub(linear[E]{s1, s0}).isZero()
}

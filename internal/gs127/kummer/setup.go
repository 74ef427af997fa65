package kummer

// This file is set-up on public data.

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// Parameters define a Surface.
type Parameters[E field.Element[E]] struct {
	// The curve is y² = x (x - 1)(x - Lambda)(x - Mu)(x - Nu).
	Lambda, Mu, Nu E
	// Place is the x that moves to infinity, for the inert model.
	Place E
	// These are as in a Surface. The identity (a : b : c : d) must go with the curve as in Renes,
	// Schwabe, Smith and Batina, "μKummer" (2016): λ = ac/bd and μ/ν = bc/ad, among other things.
	Identity, IdentityInverses, DualInverses [4]E
}

// Quintic returns the coefficients of the curve, constant term first.
func (c *Parameters[E]) Quintic(one E) (f genus2.Curve[E]) {
	f[1] = one
	for _, root := range []E{one, c.Lambda, c.Mu, c.Nu} {
		timesLinear(f[:], root.Neg(), one)
	}
	return f
}

// timesLinear multiplies the polynomial f, whose last coefficient is 0, by c0 + c1 x.
func timesLinear[E field.Element[E]](f []E, c0, c1 E) {
	var below E
	for i, c := range f {
		f[i], below = c.Mul(c0).Add(below.Mul(c1)), c
	}
}

// New returns the surface with the parameters c.
func New[E field.Element[E]](c *Parameters[E], one E, invert func(E) E) *Surface[E] {
	var zero E
	s := &Surface[E]{
		Model:    genus2.Move(c.Quintic(one), c.Place, one),
		Identity: c.Identity, IdentityInverses: c.IdentityInverses, DualInverses: c.DualInverses,
	}

	// On the inert model, the factor x - e of the quintic becomes 1 + (Place - e) x, and the
	// Weierstrass point at infinity brings the factor x.
	const atZero, atOne, atLambda, atMu, atNu, atInfinity = 0, 1, 2, 3, 4, 5
	factors := [6][2]E{atInfinity: {zero, one}}
	for i, e := range []E{zero, one, c.Lambda, c.Mu, c.Nu} {
		factors[i], s.Roots[i] = [2]E{one, c.Place.Sub(e)}, invert(e.Sub(c.Place))
	}
	s.Detour.U1 = s.Roots[atOne].Neg() // the points at 1 and at infinity

	// Each coordinate is 0 on a plane that touches the surface along a conic. Such a plane comes
	// from writing the sextic as a product of two cubics g and h (Cassels and Flynn, section 3.7).
	// It is scaled to have the right value at the identity, which is (0 : 0 : 0 : 1) there.
	for i, order := range [4][6]int{
		{atZero, atLambda, atNu, atOne, atMu, atInfinity},
		{atZero, atOne, atMu, atLambda, atNu, atInfinity},
		{atZero, atLambda, atMu, atOne, atNu, atInfinity},
		{atZero, atOne, atNu, atLambda, atMu, atInfinity},
	} {
		g, h := [4]E{one}, [4]E{one}
		for j := range 3 {
			timesLinear(g[:], factors[order[j]][0], factors[order[j]][1])
			timesLinear(h[:], factors[order[3+j]][0], factors[order[3+j]][1])
		}
		cross := func(a, b int) E { return g[a].Mul(h[b]).Add(g[b].Mul(h[a])) }
		scale := c.Identity[i]
		s.ToTheta[i] = times([4]E{cross(0, 2), cross(0, 3), cross(1, 3), one}, [4]E{scale, scale, scale, scale})
	}
	s.FromTheta = adjugate(&s.ToTheta)
	return s
}

// adjugate returns the inverse of m, times its determinant.
func adjugate[E field.Element[E]](m *[4][4]E) (a [4][4]E) {
	for i := range m {
		for j := range m {
			// The minor without row i and column j. Taking the others in cyclic order keeps its sign.
			at := func(row, column int) E { return m[(i+1+row)%4][(j+1+column%3)%4] }
			for c := range 3 {
				a[j][i] = a[j][i].Add(at(0, c).Mul(at(1, c+1).Mul(at(2, c+2)).Sub(at(1, c+2).Mul(at(2, c+1)))))
			}
			if (i+j)%2 == 1 {
				a[j][i] = a[j][i].Neg()
			}
		}
	}
	return a
}

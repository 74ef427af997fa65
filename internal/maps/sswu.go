package maps

import "example.com/hash2jac/field"

// SSWU is the simplified Shallue-van de Woestijne-Ulas map of RFC 9380, section
// 6.6.2, to y² = g(x) = x³ + a x + b. An input u gives two candidates for x,
//
//	x1 = (-b/a)(1 + 1/(z² u⁴ + z u²)),  x2 = z u² x1,
//
// for which g(x2) = z³ u⁶ g(x1). Since z is not a square, one of them lies under
// a point.
//
// The formula follows appendix F.2, but gets the division by the denominator of x
// from the same exponentiation as the square root. So its images are affine. A
// curve with a b = 0 is reached by this map to an isogenous curve, and then the
// isogeny (section 6.6.3).
type SSWU[E field.Element[E]] struct {
	f            field.Field[E] // for the signs of u and y
	one, a, b, z E
	rootOfMinusZ E
}

// NewSSWU returns the map to y² = x³ + a x + b, given a z as in section 6.6.2 and
// r = (-z)^((p-3)/4). It needs p = 3 mod 4, a b ≠ 0, and a curve of odd order.
func NewSSWU[E field.Element[E]](f field.Field[E], a, b, z, r E) SSWU[E] {
	// Neither -1 nor z is a square, so -z is one, and r is the inverse of a root.
	return SSWU[E]{f: f, one: field.Int(f, 1), a: a, b: b, z: z, rootOfMinusZ: z.Neg().Mul(r)}
}

// Candidates is the SSWU map of one input, stopped at its square root.
type Candidates[E field.Element[E]] struct {
	u, zu2   E // the input, and z u²
	n, d     E // x1 = n/d
	gn, gnd2 E // g(x1) = gn/d³, and gn d²
}

// Start goes from u to the radicand gn d³, which is g(x1) times a square. It is
// not 0, because d is not, and a curve of odd order has no point with y = 0.
// Cost: 9M + 4S.
func (m *SSWU[E]) Start(u E) (c Candidates[E], radicand E) {
	// x1 = b (w + 1)/(-a w), with w = z² u⁴ + z u². Where w is 0, the RFC has
	// x1 = b/(a z).
	c.u, c.zu2 = u, m.z.Mul(u.Square())
	w := c.zu2.Square().Add(c.zu2)
	c.n = m.b.Mul(w.Add(m.one))
	c.d = m.a.Mul(m.z.Select(w.Neg(), w.IsZero()))

	// gn = n³ + a n d² + b d³.
	d2 := c.d.Square()
	c.gn = c.n.Square().Add(m.a.Mul(d2)).Mul(c.n).Add(m.b.Mul(d2).Mul(c.d))
	c.gnd2 = c.gn.Mul(d2)
	return c, c.gnd2.Mul(c.d)
}

// Finish returns the image, given r = radicand^((p-3)/4). That is the inverse of
// a square root of the radicand, or of its negative. Cost: 8M + 1S.
func (m *SSWU[E]) Finish(c Candidates[E], r E) (x, y E) {
	// By Euler's criterion, gn d³ r² is χ, which is 1 if g(x1) is a square and -1
	// if it is not. So gn d² r² is χ/d.
	inverse := c.gnd2.Mul(r.Square())
	isSquare := inverse.Mul(c.d).Sub(m.one).IsZero()

	// Now x = χ x1 and y² = χ g(x1), which is a point if χ is 1.
	x, y = c.n.Mul(inverse), c.gn.Mul(r)

	// Otherwise x2 = -z u² x, and g(x2) = -z (z u³ y)².
	x = x.Select(x.Mul(c.zu2).Neg(), isSquare)
	y = y.Select(y.Mul(m.rootOfMinusZ).Mul(c.u).Mul(c.zu2), isSquare)

	// Of y and -y, take the one with the sign (sgn0) of u.
	return x, y.Neg().Select(y, m.f.IsOdd(c.u)^m.f.IsOdd(y))
}

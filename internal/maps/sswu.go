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
	Squares[E]
	A, B E
}

// Squares is what SSWU and Elligator2 need to know about square roots.
//
// Their Finish takes the inverse root of a radicand w: an r for which w r² is 1 if w is
// a square, and otherwise is ν, a non-square that is fixed for the field. If p is 3 mod
// 4, then ν is -1 and r is w^((p-3)/4).
type Squares[E field.Element[E]] struct {
	One   E
	Z     E                  // the non-square that RFC 9380 names for the suite
	Root  E                  // a square root of Z/ν
	IsOdd func(E) field.Mask // sgn0 of RFC 9380, section 4.1
}

// Candidates is SSWU or Elligator2 of one input, stopped at its square root. Each has
// two candidates for x, which are x1 and z u² x1.
type Candidates[E field.Element[E]] struct {
	u, zu2   E // the input, and z u²
	n, d     E // x1 = n/d
	gn, gnd2 E // g(x1) = gn/d³, and gn d²
}

// choose returns the candidate x that lies under a point, and whether that is x1. y is a
// root of g(x1) if so, and otherwise of z u² g(x1). r is the inverse root of gn d³.
func (s *Squares[E]) choose(c *Candidates[E], r E) (x, y E, first field.Mask) {
	// gn d³ r² is χ, which is 1 if g(x1) is a square and ν if it is not. So gn d² r² is χ/d.
	inverse := c.gnd2.Mul(r.Square())
	first = inverse.Mul(c.d).Sub(s.One).IsZero()

	// Now x = χ x1 and y² = χ g(x1), which is a point if χ is 1.
	x, y = c.n.Mul(inverse), c.gn.Mul(r)

	// Otherwise t² = z u²/ν turns the factor ν into z u².
	t := s.One.Select(s.Root.Mul(c.u), first)
	return x.Mul(t.Square()), y.Mul(t), first
}

// Start goes from u to the radicand gn d³, which is g(x1) times a square. It needs
// a b ≠ 0 and a curve of odd order. The radicand is then not 0, because d is not, and no
// point has y = 0. Cost: 9M + 4S.
func (m *SSWU[E]) Start(u E) (c Candidates[E], radicand E) {
	// x1 = b (w + 1)/(-a w), with w = z² u⁴ + z u². Where w is 0, the RFC has
	// x1 = b/(a z).
	c.u, c.zu2 = u, m.Z.Mul(u.Square())
	w := c.zu2.Square().Add(c.zu2)
	c.n = m.B.Mul(w.Add(m.One))
	c.d = m.A.Mul(m.Z.Select(w.Neg(), w.IsZero()))

	// gn = n³ + a n d² + b d³.
	d2 := c.d.Square()
	c.gn = c.n.Square().Add(m.A.Mul(d2)).Mul(c.n).Add(m.B.Mul(d2).Mul(c.d))
	c.gnd2 = c.gn.Mul(d2)
	return c, c.gnd2.Mul(c.d)
}

// Finish returns the image, given the inverse root of the radicand. Cost: 8M + 2S.
func (m *SSWU[E]) Finish(c Candidates[E], r E) (x, y E) {
	// g(x2) is z u² g(x1) times the square of z u².
	x, y, first := m.choose(&c, r)
	y = y.Select(y.Mul(c.zu2), first)

	// Of y and -y, take the one with the sign of u.
	return x, y.Neg().Select(y, m.IsOdd(c.u)^m.IsOdd(y))
}

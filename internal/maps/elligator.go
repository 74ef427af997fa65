package maps

import "example.com/hash2jac/field"

// Elligator2 is the map of RFC 9380, section 6.7.1, to the Montgomery curve
// y² = g(x) = x³ + J x² + x, where J ≠ 0 and J² - 4 is not a square. An input u gives
// two candidates for x,
//
//	x1 = -J/(1 + z u²),  x2 = z u² x1,
//
// for which g(x2) = z u² g(x1). Since z is not a square, one of them lies under a point.
// As in SSWU, the root also gives the division, so the images are affine.
type Elligator2[E field.Element[E]] struct {
	Squares[E]
	J E
}

// Start goes from u to the radicand gn d³, which is g(x1) times a square. It is not 0,
// because x1 is not, and g has no other root. Cost: 5M + 3S.
func (m *Elligator2[E]) Start(u E) (c Candidates[E], radicand E) {
	// Where 1 + z u² is 0, the RFC has x1 = -J and x2 = 0, as it does for u = 0.
	var zero E
	d := m.One.Add(m.Z.Mul(u.Square()))
	exceptional := d.IsZero()
	c.u, c.n, c.d = zero.Select(u, exceptional), m.J.Neg(), m.One.Select(d, exceptional)

	// gn = n³ + J n² d + n d², and J is -n.
	d2 := c.d.Square()
	c.gn = c.n.Square().Mul(m.One.Sub(c.d)).Add(d2).Mul(c.n)
	c.gnd2 = c.gn.Mul(d2)
	return c, c.gnd2.Mul(c.d)
}

// Finish returns the image, given the inverse root of the radicand. Cost: 7M + 2S.
func (m *Elligator2[E]) Finish(c Candidates[E], r E) (x, y E) {
	// y is odd above x1, and even above x2.
	x, y, first := m.choose(&c, r)
	return x, y.Neg().Select(y, first^m.IsOdd(y))
}

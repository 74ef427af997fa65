package maps

import "example.com/hash2jac/field"

// Edwards is the group law of A x² + y² = 1 + D x² y², where A is a square and D is not.
// Its identity is (0, 1).
type Edwards[E field.Element[E]] struct{ A, D, One E }

// An Extended is a point of an Edwards curve: x = X/Z, y = Y/Z and x y = T/Z. Z is never 0.
type Extended[E field.Element[E]] struct{ X, Y, Z, T E }

// Point returns (xn/xd, yn/yd). If a denominator is 0 it returns the identity, as RFC
// 9380 asks of a rational map (section 6.8.1). Cost: 4M.
func (g *Edwards[E]) Point(xn, xd, yn, yd E) Extended[E] {
	var zero E
	z := xd.Mul(yd)
	undefined := z.IsZero()
	xn = zero.Select(xn, undefined)
	return Extended[E]{X: xn.Mul(yd), Y: g.One.Select(yn.Mul(xd), undefined), Z: g.One.Select(z, undefined), T: xn.Mul(yn)}
}

// Add returns p + q for every two points, by section 3.1 of Hisil, Wong, Carter and
// Dawson, "Twisted Edwards curves revisited" (2008). Cost: 11M.
func (g *Edwards[E]) Add(p, q Extended[E]) Extended[E] {
	xx, yy, zz, dtt := p.X.Mul(q.X), p.Y.Mul(q.Y), p.Z.Mul(q.Z), g.D.Mul(p.T).Mul(q.T)

	// x = (x1 y2 + y1 x2)/(1 + D x1 x2 y1 y2) and y = (y1 y2 - A x1 x2)/(1 - D x1 x2 y1 y2).
	// Neither denominator can be 0, because D is not a square.
	xn, xd := p.X.Add(p.Y).Mul(q.X.Add(q.Y)).Sub(xx).Sub(yy), zz.Add(dtt)
	yn, yd := yy.Sub(g.A.Mul(xx)), zz.Sub(dtt)
	return Extended[E]{X: xn.Mul(yd), Y: yn.Mul(xd), Z: xd.Mul(yd), T: xn.Mul(yn)}
}

package genus2

import "example.com/hash2jac/field"

// A Point is a point of a curve y² = f(x) of genus g in weighted projective
// coordinates: x = X/Z and y = Y/Z^(g+1). Z is 0 at infinity.
type Point[E field.Element[E]] struct{ X, Y, Z E }

// Select returns p if m holds, and q if it does not.
func (p Point[E]) Select(q Point[E], m field.Mask) Point[E] {
	return Point[E]{p.X.Select(q.X, m), p.Y.Select(q.Y, m), p.Z.Select(q.Z, m)}
}

// A Change is an isomorphism between two models of a curve:
// (X, Y, Z) goes to (A X + B Z, E Y, C X + D Z).
type Change[E field.Element[E]] struct{ A, B, C, D, E E }

// Apply returns the image of p. Cost: 5M.
func (c *Change[E]) Apply(p Point[E]) Point[E] {
	return Point[E]{
		X: c.A.Mul(p.X).Add(c.B.Mul(p.Z)),
		Y: c.E.Mul(p.Y),
		Z: c.C.Mul(p.X).Add(c.D.Mul(p.Z)),
	}
}

package genus2

import "example.com/hash2jac/field"

// A Point is a point of a curve y² = f(x) of genus g in weighted projective
// coordinates: x = X/Z and y = Y/Z^(g+1). Z is 0 at infinity.
//
// It is an alias of a struct with no name, which jacobian.Point is declared as
// too. So a value of either type is assignable to the other, while the public
// type stays in its own package, where its documentation shows its fields.
type Point[E field.Element[E]] = struct{ X, Y, Z E }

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

package maps

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
)

// A Plane is a point of an elliptic curve in plain projective coordinates:
// x = X/Z and y = Y/Z, where a genus2.Point has y = Y/Z². If Z is 0 it is the
// identity, whatever X and Y are.
type Plane[E field.Element[E]] struct {
	_       struct{} // keeps it from being assignable to a genus2.Point
	X, Y, Z E
}

// Select returns p if m holds, and q if it does not.
func (p Plane[E]) Select(q Plane[E], m field.Mask) Plane[E] {
	return Plane[E]{X: p.X.Select(q.X, m), Y: p.Y.Select(q.Y, m), Z: p.Z.Select(q.Z, m)}
}

// selectPoint returns p if m holds, and q if it does not.
func selectPoint[E field.Element[E]](p, q genus2.Point[E], m field.Mask) genus2.Point[E] {
	return genus2.Point[E]{X: p.X.Select(q.X, m), Y: p.Y.Select(q.Y, m), Z: p.Z.Select(q.Z, m)}
}

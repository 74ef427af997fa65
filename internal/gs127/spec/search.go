package spec

// These are the steps of package search, for a prime where the test for a square gives its root
// for nothing: modulo 2^127 - 1, a square v has the root v^(2^125).

import (
	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/genus2"
	"example.com/hash2jac/internal/genus2/codec"
)

// Points is the number of points that a hash adds up.
const Points = 4

// RightSide returns f(x) for a quintic f, by Horner's rule.
func RightSide[E field.Element[E]](f *genus2.Curve[E], x E) (value E) {
	for i := 5; i >= 0; i-- {
		value = value.Mul(x).Add(f[i])
	}
	return value
}

// Found holds the first candidates that lie under a point. Its zero value has the point (0, 0) in
// each place, which is what the search gives if they run out.
type Found[E field.Element[E]] struct{ X, Y [Points]E }

// IsRoot reports whether y² is value.
func IsRoot[E field.Element[E]](y, value E) field.Mask { return y.Square().Sub(value).IsZero() }

// Push takes the candidates from the last to the first. If (x, y) is good, it enters at the front
// and pushes the others along, so that no secret counter is needed.
func (f Found[E]) Push(x, y E, good field.Mask) Found[E] {
	for i := range Points {
		f.X[i], x = x.Select(f.X[i], good), f.X[i]
		f.Y[i], y = y.Select(f.Y[i], good), f.Y[i]
	}
	return f
}

// WithSign returns the point (x, ±y) whose y has the parity of sign, or is 0.
func WithSign[E codec.Signed[E]](one, x, y, sign E) genus2.Point[E] {
	return genus2.Point[E]{X: x, Y: y.Neg().Select(y, y.IsOdd()^sign.IsOdd()), Z: one}
}

package jacobian

import (
	"errors"

	"example.com/hash2jac/field"
	"example.com/hash2jac/internal/ct"
	"example.com/hash2jac/internal/genus2"
)

// A Class is an element of the Jacobian of a [Curve]. It is immutable.
//
// The zero value belongs to no curve, and neither does the result of combining
// classes of different curves. Such a class equals nothing, passes its state on
// to whatever is computed from it, and is refused by [Class.Mumford].
type Class[E field.Element[E]] struct {
	_     [0]func() // == would compare representations
	curve *Curve[E]
	p     genus2.Class[E]
}

var errNoClass = errors.New("jacobian: the class has no curve: it comes from a zero Class, or from classes of different curves")

// sameCurve reports whether a and b belong to the same curve.
func (a Class[E]) sameCurve(b Class[E]) bool {
	return a.curve != nil && b.curve != nil && a.curve.id == b.curve.id
}

// Add returns a + b.
func (a Class[E]) Add(b Class[E]) Class[E] {
	if !a.sameCurve(b) {
		return Class[E]{}
	}
	a.curve.add(&a.p, &b.p)
	return a
}

// Sub returns a - b.
func (a Class[E]) Sub(b Class[E]) Class[E] { return a.Add(b.Neg()) }

// Neg returns -a.
func (a Class[E]) Neg() Class[E] {
	a.p = a.p.Neg()
	return a
}

// Double returns a + a, for less than Add costs.
func (a Class[E]) Double() Class[E] {
	if a.curve != nil {
		a.curve.double(&a.p)
	}
	return a
}

// ScalarMult returns k a, for a big-endian integer k of any length. Its time
// depends on the length of k only.
//
// For scalars modulo a prime order r, make their field with [field.New], and pass
// what its Encode returns. h2c.HashToField on that field is hash_to_scalar.
func (a Class[E]) ScalarMult(k []byte) Class[E] {
	if a.curve != nil {
		a.curve.scalarMult(&a.p, k)
	}
	return a
}

// Select returns a if m holds, and b if it does not. Any m but 0 holds.
func (a Class[E]) Select(b Class[E], m field.Mask) Class[E] {
	if !a.sameCurve(b) {
		return Class[E]{}
	}
	a.p = a.p.Select(b.p, m)
	return a
}

// Equal reports whether a and b are the same element.
func (a Class[E]) Equal(b Class[E]) field.Mask {
	if !a.sameCurve(b) {
		return ct.False
	}
	return a.p.Equal(b.p)
}

// IsIdentity reports whether a is the identity.
func (a Class[E]) IsIdentity() field.Mask {
	if a.curve == nil {
		return ct.False
	}
	return a.p.IsIdentity()
}

// Mumford returns the coordinates of a. It costs one or two inversions.
func (a Class[E]) Mumford() (Mumford[E], error) {
	if a.curve == nil {
		return Mumford[E]{}, errNoClass
	}
	return Mumford[E](a.curve.model.Mumford(a.p, a.curve.invert)), nil
}

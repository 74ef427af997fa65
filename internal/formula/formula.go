// Package formula holds the constant-time formulas of the maps that package
// radical does not: sections 3, 5 and 6 of Couveignes and Lercier, and the group
// law of an elliptic curve. Package derive computes their constants, and
// docs/maps.md derives them.
//
// As in package radical, Start goes as far as a radicand, and Finish goes on
// from the inverse of its root. Costs count multiplications (M) and squarings
// (S).
package formula

import "example.com/hash2jac/field"

// A Form is a binary form of degree len - 1. The coefficient of x⁰ comes first.
type Form[E field.Element[E]] []E

// At returns the value of f at (x, z). Cost: (3d - 1)M for a degree d > 0.
func (f Form[E]) At(x, z E) E {
	value, power := f[len(f)-1], z
	for i := len(f) - 2; i >= 0; i-- {
		value = value.Mul(x).Add(f[i].Mul(power))
		if i > 0 {
			power = power.Mul(z)
		}
	}
	return value
}
